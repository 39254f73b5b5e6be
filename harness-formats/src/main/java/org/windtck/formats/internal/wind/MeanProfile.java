package org.windtck.formats.internal.wind;

import java.nio.file.Path;
import java.util.OptionalDouble;

/**
 * The mean wind that a simulator adds to stored turbulence.
 *
 * @param parameter the exponent, the roughness length in metres, or the gradient in 1/s
 */
record MeanProfile(Law law, double parameter) {
  static final MeanProfile CONSTANT = new MeanProfile(Law.CONSTANT, 0);

  enum Law {
    CONSTANT,
    LOGARITHMIC,
    POWER,
    LINEAR
  }

  static MeanProfile of(Path file, Law law, double parameter) {
    return new MeanProfile(
        law,
        law == Law.LOGARITHMIC
            ? Plausible.between(file, "roughness length", parameter, 1e-9, 10, "m")
            : Plausible.between(file, "shear", parameter, -10, 10, ""));
  }

  /** Returns m/s at each point, for a speed in m/s at a reference height in metres. */
  double[] on(RegularGrid grid, double speed, double height) {
    return grid.points().stream().mapToDouble(point -> at(point.z(), speed, height)).toArray();
  }

  private double at(double z, double speed, double height) {
    if (law == Law.CONSTANT || height <= 0) {
      return speed;
    }
    if (z <= 0) {
      return 0;
    }
    return switch (law) {
      case POWER -> speed * Math.pow(z / height, parameter);
      case LOGARITHMIC ->
          height > parameter ? speed * Math.log(z / parameter) / Math.log(height / parameter) : 0;
      default -> speed + parameter * (z - height);
    };
  }

  /** Returns the exponent of a power law that holds over a whole grid. */
  OptionalDouble exponentOver(RegularGrid grid) {
    return law == Law.POWER && grid.bottom() > 0
        ? OptionalDouble.of(parameter)
        : OptionalDouble.empty();
  }
}
