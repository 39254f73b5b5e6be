package org.windtck.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what a set of fields must have, beyond the strength of its turbulence. */
final class OrderFlags {
  @Option(
      names = "--seeds",
      paramLabel = "N",
      description =
          "Distinct ten-minute records that each speed must have. Default: those of the --dlc.")
  private @Nullable String seeds;

  @Option(
      names = "--shear",
      paramLabel = "ALPHA",
      description =
          "The exponent of the mean wind's power law. Default: what files claim, or not judged.")
  private @Nullable String shear;

  @Option(
      names = "--upflow",
      paramLabel = "DEGREES",
      description = "By how much the mean wind rises. Default: as --shear.")
  private @Nullable String upflow;

  @Option(
      names = "--yaw",
      paramLabel = "DEGREES",
      description = "By how much it lies to the left, looking downwind. Default: as --shear.")
  private @Nullable String yaw;

  @Option(
      names = "--hub",
      split = ",",
      paramLabel = "Y,Z",
      description = "Judge a farm-sized field at this hub, in m, and not at its header's.")
  private List<String> hub = new ArrayList<>();

  @Option(
      names = "--load-band",
      paramLabel = "HZ",
      description = "Up to where spectra and coherence are judged band by band. Default: 2.")
  private @Nullable String loadBand;

  Flags addTo(Flags flags) {
    return flags
        .put("seeds", "--seeds", seeds)
        .put("shear", "--shear", shear)
        .put("upflow", "--upflow", upflow)
        .put("yaw", "--yaw", yaw)
        .put("hub", "--hub", hub)
        .put("load-band", "--load-band", loadBand);
  }
}
