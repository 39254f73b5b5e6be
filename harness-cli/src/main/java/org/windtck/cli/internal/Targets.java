package org.windtck.cli.internal;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.engine.internal.plan.Plan;
import org.windtck.engine.internal.run.SourceCatalog;

/** Turns the targets of {@code certify} into entries of a plan. */
final class Targets {
  private static final String FILES = "files";

  private Targets() {}

  /**
   * Returns an entry for each id, and one for all files and folders together.
   *
   * @param claims options for files that do not state their own speed or height
   */
  static List<Options> resolve(
      List<String> targets, Plan plan, SourceCatalog catalog, Flags claims) {
    List<Options> entries = new ArrayList<>();
    List<String> paths = new ArrayList<>();
    for (String target : targets.stream().distinct().toList()) {
      Optional<SourceCatalog.Plugin> plugin = catalog.find(target);
      boolean exists = exists(target);
      if (plan.hasSource(target) || (plugin.isPresent() && !exists)) {
        entries.add(Options.of(Map.of("id", target)));
      } else if (exists && plugin.isPresent() && !plugin.get().needsOptions()) {
        throw new InputException(
            "'"
                + target
                + "' is both a source and a path here; write ./"
                + target
                + " for the path, or run from another folder for the source");
      } else if (exists) {
        paths.add(target);
      } else if (target.matches(".*[./\\\\].*")) {
        throw new InputException(target + ": no such file or folder");
      } else {
        throw new InputException(
            "unknown source '"
                + target
                + "', and no file or folder has that name; "
                + catalog.describe());
      }
    }
    if (!paths.isEmpty()) {
      entries.add(
          Options.of(Map.of("id", FILES, "options", claims.put("paths", "", paths).toOptions())));
    }
    return entries;
  }

  static boolean exists(String target) {
    try {
      return !target.isEmpty() && Files.exists(Path.of(target));
    } catch (InvalidPathException e) {
      return false;
    }
  }
}
