package org.windtck.engine.internal.plan;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.windtck.api.Options;

/** Lays options over one another: a source's over the plan's, and the command line's over both. */
final class Layers {
  private static final Set<String> MERGED_GROUPS =
      Set.of("limits", "grid", "options", "mast-options");

  private Layers() {}

  static Options over(Options lower, Options upper) {
    Map<String, Options.Entry> merged = new LinkedHashMap<>(lower.entries());
    if (upper.has(Turbulence.CLASS) || upper.has(Turbulence.INTENSITY)) {
      merged.remove(Turbulence.CLASS);
      merged.remove(Turbulence.INTENSITY);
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

  static Map<String, Object> toPlain(Options options) {
    Map<String, Object> plain = new LinkedHashMap<>();
    options.entries().forEach((key, entry) -> plain.put(key, plainValue(entry.value())));
    return plain;
  }

  private static Object plainValue(Object value) {
    if (value instanceof Options options) {
      return toPlain(options);
    }
    if (value instanceof List<?> list) {
      return list.stream().map(Layers::plainValue).toList();
    }
    return value instanceof Path ? value.toString() : value;
  }
}
