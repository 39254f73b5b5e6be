package org.windtck.cli.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** The flag that passes options to a source or a reader. */
final class SourceOptions {
  @Option(
      names = {"-O", "--option"},
      paramLabel = "KEY=VALUE",
      description =
          "An option of the source or of the file's reader, such as length-scale=300 or sector=[330,30]. Repeatable.")
  private Map<String, String> given = new LinkedHashMap<>();

  Flags flags() {
    Flags flags = new Flags();
    given.forEach((key, value) -> flags.put(key, "--option", listOrText(value)));
    return flags;
  }

  private static Object listOrText(String value) {
    return value.matches("\\[[^\\[\\]{}\"']*]")
        ? List.of(value.substring(1, value.length() - 1).strip().split("\\s*,\\s*"))
        : value;
  }
}
