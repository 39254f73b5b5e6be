package org.windtck.cli.internal;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.engine.internal.plan.Plan;
import org.windtck.engine.internal.runner.Plans;
import org.windtck.engine.internal.source.SourceCatalog;
import org.windtck.recorded.internal.logger.Contents;

/** Turns the targets of {@code certify} into entries of a plan. */
final class Targets {
  private static final String FILES = "files";
  private static final String EXTREMES = Plans.EXTREMES.id();

  private Targets() {}

  /**
   * Returns an entry for each id, and one for all files and folders of each kind.
   *
   * @param claims options for files that do not state their own speed or height
   * @param given the options for all sources, which may say how a table is read
   */
  static List<Options> resolve(
      List<String> targets, Plan plan, SourceCatalog catalog, Flags claims, Options given) {
    List<Options> entries = new ArrayList<>();
    List<String> paths = new ArrayList<>();
    for (String target : targets.stream().distinct().toList()) {
      Optional<SourceCatalog.Plugin> plugin = catalog.find(target);
      boolean exists = exists(target);
      if (plan.hasSource(target)
          || (!exists && (plugin.isPresent() || catalog.problemOf(target).isPresent()))) {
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
    Map<String, List<String>> bySource =
        paths.stream()
            .collect(
                Collectors.groupingBy(
                    path -> sourceOf(path, given), LinkedHashMap::new, Collectors.toList()));
    bySource.forEach((id, files) -> entries.addAll(entriesOf(id, files, claims.toOptions())));
    return entries;
  }

  private static String sourceOf(String path, Options given) {
    return Contents.of(Path.of(path), given)
        .map(
            kind ->
                switch (kind) {
                  case HIGH_RATE -> "logger";
                  case TEN_MINUTE -> "ten-minute";
                  case LIDAR -> "lidar";
                  case LONG_SERIES -> EXTREMES;
                  case SECTORS ->
                      throw new InputException(
                          path
                              + ": holds masts by direction, which models are scored against; use windtck score --masts "
                              + path);
                })
        .orElse(FILES);
  }

  private static List<Options> entriesOf(String id, List<String> paths, Options claims) {
    if (id.equals(EXTREMES)) {
      return paths.stream()
          .map(
              path ->
                  Options.of(
                      Map.of(
                          "id",
                          id,
                          "name",
                          paths.size() == 1 ? id : path,
                          "options",
                          Map.of("path", path))))
          .toList();
    }
    Map<String, Options.Entry> options = new LinkedHashMap<>(claims.entries());
    if (!id.equals(FILES)) { // Measured wind has the speed that it has.
      options.remove("speed");
    }
    options.put("paths", new Options.Entry(paths, "", Path.of("")));
    return List.of(Options.of(Map.of("id", id, "options", Options.located(options, ""))));
  }

  static boolean exists(String target) {
    try {
      return !target.isEmpty() && Files.exists(Path.of(target));
    } catch (InvalidPathException e) {
      return false;
    }
  }
}
