package org.windtck.engine.internal.plan;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.windtck.api.Options;

/** Lays options over one another: a source's over the plan's, and the command line's over both. */
public final class Layers {
  private static final Set<String> MERGED_GROUPS =
      Set.of("limits", "grid", "options", "mast-options", "reference-options");

  /** Keys that say the same in different ways, so that one in an upper layer replaces all. */
  private static final Set<String> ALTERNATIVES = Set.of("class", "intensity");

  /** Keys whose values are files, wherever they stand. */
  private static final Set<String> PATHS =
      Set.of("baseline", "profile", "masts", "path", "paths", "reference");

  private Layers() {}

  public static Options over(Options lower, Options upper) {
    Map<String, Options.Entry> merged = new LinkedHashMap<>(lower.entries());
    if (ALTERNATIVES.stream().anyMatch(upper::has)) {
      merged.keySet().removeAll(ALTERNATIVES);
    }
    upper
        .entries()
        .forEach(
            (key, entry) -> {
              boolean both = MERGED_GROUPS.contains(key) && lower.has(key);
              merged.put(
                  key,
                  both
                      ? new Options.Entry(
                          over(lower.section(key), upper.section(key)),
                          entry.place(),
                          entry.folder())
                      : entry);
            });
    return located(merged);
  }

  static Options without(Options options, Set<String> keys) {
    Map<String, Options.Entry> kept = new LinkedHashMap<>(options.entries());
    kept.keySet().removeAll(keys);
    return located(kept);
  }

  private static Options located(Map<String, Options.Entry> entries) {
    return Options.located(
        entries, entries.values().stream().map(Options.Entry::place).findFirst().orElse(""));
  }

  /** Returns plain values for a plan file in a folder, from which relative paths then start. */
  static Map<String, Object> toPlain(Options options, Path folder) {
    Map<String, Object> plain = new LinkedHashMap<>();
    options
        .entries()
        .forEach(
            (key, entry) ->
                plain.put(
                    key,
                    plainValue(
                        entry.value(), PATHS.contains(key) ? entry.folder() : folder, folder)));
    return plain;
  }

  private static Object plainValue(Object value, Path givenIn, Path folder) {
    if (value instanceof Options options) {
      return toPlain(options, folder);
    }
    if (value instanceof List<?> list) {
      return list.stream().map(item -> plainValue(item, givenIn, folder)).toList();
    }
    Object plain = value instanceof Path ? value.toString() : value;
    return plain instanceof String name && !givenIn.equals(folder)
        ? seenFrom(folder, givenIn, name)
        : plain;
  }

  /** A name that is no file, such as that of a built-in profile, stays as it is. */
  private static String seenFrom(Path folder, Path givenIn, String name) {
    Path file = givenIn.resolve(name).toAbsolutePath().normalize();
    Path start = folder.toAbsolutePath().normalize();
    return Path.of(name).isAbsolute()
            || !Files.exists(file)
            || !Objects.equals(file.getRoot(), start.getRoot())
        ? name
        : start.relativize(file).toString();
  }
}
