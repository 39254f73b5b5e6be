package org.windtck.engine.internal.result;

import java.io.IOException;
import java.nio.file.Path;

/** Stores a run's outcome. The engine finds writers through {@code ServiceLoader}. */
public interface ReportWriter {

  /** Hints that {@link #write} will follow, so that slow set-up can start in the background. */
  default void prepare() {}

  /** Writes into a folder, which is created if need be. */
  void write(Certificate certificate, Path folder) throws IOException;
}
