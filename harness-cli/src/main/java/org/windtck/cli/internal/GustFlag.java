package org.windtck.cli.internal;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that says what a logger's maximum is. */
final class GustFlag {
  @Option(
      names = "--gust-time",
      paramLabel = "S",
      description = "Seconds that the maximum of ten-minute statistics is averaged over.")
  private @Nullable String seconds;

  Flags addTo(Flags options) {
    return options.put("gust-time", "--gust-time", seconds);
  }
}
