package org.windtck.cli.internal;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.windtck.api.Options;

/** Collects command-line values under a plan's keys, so that errors name the flag. */
final class Flags {
  private final Map<String, Options.Entry> entries = new LinkedHashMap<>();

  /** Adds a value, unless the flag was not given. */
  Flags put(String key, String flag, @Nullable Object value) {
    if (value != null
        && !(value instanceof Collection<?> values && values.isEmpty())
        && !(value instanceof Options group && group.entries().isEmpty())) {
      entries.put(key, new Options.Entry(value, flag, Path.of("")));
    }
    return this;
  }

  Options toOptions() {
    return Options.located(entries, "");
  }
}
