package org.windtck.cli.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Option;

/** The flag that passes options to a source or a reader. */
final class SourceOptions {
  @Option(
      names = {"-O", "--option"},
      paramLabel = "KEY=VALUE",
      description =
          "An option of the source or of the file's reader, such as length-scale=300. Repeatable.")
  private Map<String, String> given = new LinkedHashMap<>();

  Flags flags() {
    Flags flags = new Flags();
    given.forEach((key, value) -> flags.put(key, "--option", value));
    return flags;
  }
}
