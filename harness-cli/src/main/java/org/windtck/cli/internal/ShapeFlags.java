package org.windtck.cli.internal;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what is done to a generator's wind before it is written. */
final class ShapeFlags {
  @Option(
      names = "--shear",
      paramLabel = "ALPHA",
      description = "The exponent of the power law. Default: the wind type's.")
  private @Nullable String shear;

  @Option(
      names = "--veer",
      paramLabel = "DEG/M",
      description = "Degrees by which the wind turns clockwise with each metre of height.")
  private @Nullable String veer;

  @Option(names = "--upflow", paramLabel = "DEG", description = "Degrees by which the wind rises.")
  private @Nullable String upflow;

  @Option(
      names = "--yaw",
      paramLabel = "DEG",
      description = "Degrees by which the wind at the hub blows to the left, looking downwind.")
  private @Nullable String yaw;

  @Option(
      names = "--scale",
      paramLabel = "WHERE",
      description = "Scale each field to exactly σ₁: none, hub or all. Default: none.")
  private @Nullable String scale;

  @Option(
      names = "--grid-centre",
      paramLabel = "Z",
      description = "The height of the grid's centre in m. Default: the hub's.")
  private @Nullable String centre;

  @Option(names = "--tower", description = "Add tower points below the grid of a .bts.")
  private boolean tower;

  @Option(
      names = "--usable-time",
      paramLabel = "S",
      description = "Write a field that is not periodic, and lasts a simulation of these seconds.")
  private @Nullable String usableTime;

  Flags addTo(Flags flags) {
    return flags
        .put("shear", "--shear", shear)
        .put("veer", "--veer", veer)
        .put("upflow", "--upflow", upflow)
        .put("yaw", "--yaw", yaw)
        .put("scale", "--scale", scale)
        .put("grid-centre", "--grid-centre", centre)
        .put("tower", "--tower", tower ? "true" : null)
        .put("usable-time", "--usable-time", usableTime);
  }
}
