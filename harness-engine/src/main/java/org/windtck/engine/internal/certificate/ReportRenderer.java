package org.windtck.engine.internal.certificate;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * Makes the files that go beside a certificate. The runner finds renderers through {@code
 * ServiceLoader}.
 */
public interface ReportRenderer {
  /** Hints that {@link #render} will follow, so that slow set-up can start in the background. */
  default void prepare() {}

  /** Makes the files for a folder, from which it may read what earlier runs have left. */
  Rendering render(Certificate certificate, Path folder);

  /**
   * Files that are yet to be written.
   *
   * @param files their texts, by paths in the folder
   * @param replaced by subfolder, a glob for the files of earlier runs that these replace
   * @param fault why not all could be made, if so
   */
  record Rendering(
      Map<String, String> files, Map<String, String> replaced, Optional<String> fault) {}
}
