package org.windtck.cli.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.windtck.engine.internal.plan.YamlFile;
import picocli.CommandLine.Option;

/** The flag that passes options to a source or a reader. */
final class SourceOptions {
  private static final Pattern STRUCTURE =
      Pattern.compile("(?s)(\\[\\s*)?\\{[^{}]*:\\s.*[]}]|\\[[^{}]*]");

  @Option(
      names = {"-O", "--option"},
      paramLabel = "KEY=VALUE",
      description =
          "An option of the source or of the file's reader, such as length-scale=300, sector=[330,30] or 'sensors=[{speed: ws, height: 80}]'. Repeatable.")
  private Map<String, String> given = new LinkedHashMap<>();

  Flags flags() {
    return flags(given, "--option");
  }

  /** Reads the values of a repeatable KEY=VALUE flag as text, lists and groups. */
  static Flags flags(Map<String, String> given, String flag) {
    Flags flags = new Flags();
    given.forEach((key, value) -> flags.put(key, flag, parse(value, flag + " " + key)));
    return flags;
  }

  /** A program's placeholder, such as {seed}, has no colon and stays text. */
  private static Object parse(String value, String name) {
    if (value.matches("\\[[^\\[\\]{}\"']*]")) {
      return List.of(value.substring(1, value.length() - 1).strip().split("\\s*,\\s*"));
    }
    return STRUCTURE.matcher(value).matches() ? YamlFile.value(value, name) : value;
  }
}
