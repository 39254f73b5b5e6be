package org.windtck.cli.internal;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how strong the turbulence is. */
final class TurbulenceFlags {
  @Option(
      names = "--class",
      paramLabel = "CLASS",
      description = "IEC turbulence class: A+, A, B or C. Default: B.")
  private @Nullable String turbulenceClass;

  @Option(
      names = "--intensity",
      paramLabel = "TI",
      description = "Turbulence intensity in place of a class, as 0.12 or 12%%.")
  private @Nullable String intensity;

  Flags flags() {
    return new Flags()
        .put("class", "--class", turbulenceClass)
        .put("intensity", "--intensity", intensity);
  }
}
