package org.windtck.cli.internal;

import org.jspecify.annotations.Nullable;
import org.windtck.api.Options;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say how one file is read. */
final class ReadFlags {
  @Option(
      names = "--speed",
      paramLabel = "U",
      description = "Mean speed in m/s, for a file that lacks it.")
  private @Nullable String speed;

  @Option(
      names = "--hub-height",
      paramLabel = "Z",
      description = "Hub height in m, for a file that lacks it.")
  private @Nullable String hubHeight;

  @Mixin private SourceOptions options = new SourceOptions();

  Options toOptions() {
    return options
        .flags()
        .put("speed", "--speed", speed)
        .put("hub-height", "--hub-height", hubHeight)
        .toOptions();
  }
}
