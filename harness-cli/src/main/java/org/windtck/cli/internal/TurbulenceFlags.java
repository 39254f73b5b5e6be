package org.windtck.cli.internal;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how strong the turbulence is. */
final class TurbulenceFlags {
  @Option(
      names = "--class",
      paramLabel = "CLASS",
      description =
          "IEC class: A+, A, B or C, with or without the turbine class, as in IIB. Default: what files claim, or B.")
  private @Nullable String turbulenceClass;

  @Option(
      names = "--intensity",
      paramLabel = "TI",
      description =
          "Turbulence intensity in place of a class, as 0.12 or 12%%, or by speed as 4=30%%,24=14%%.")
  private @Nullable String intensity;

  @Option(
      names = "--dlc",
      paramLabel = "DLC",
      description =
          "A design load case, such as 1.2. It gives the wind type and the number of seeds.")
  private @Nullable String loadCase;

  @Option(
      names = "--wind-type",
      paramLabel = "TYPE",
      description = "ntm, etm, ewm1 or ewm50. Default: what files claim, or ntm.")
  private @Nullable String windType;

  @Option(
      names = "--edition",
      paramLabel = "N",
      description = "The edition of IEC 61400-1: 2, 3 or 4. Default: what files claim, or 3.")
  private @Nullable String edition;

  @Option(names = "--etm-c", paramLabel = "C", description = "The c of the ETM in m/s. Default: 2.")
  private @Nullable String etmC;

  @Option(names = "--offshore", description = "IEC 61400-3, whose normal shear is 0.14.")
  private boolean offshore;

  Flags flags() {
    return new Flags()
        .put("dlc", "--dlc", loadCase)
        .put("wind-type", "--wind-type", windType)
        .put("edition", "--edition", edition)
        .put("etm-c", "--etm-c", etmC)
        .put("offshore", "--offshore", offshore ? "true" : null)
        .put("class", "--class", turbulenceClass)
        .put("intensity", "--intensity", intensity);
  }
}
