package org.windtck.formats.internal.wind;

import java.nio.file.Path;
import org.windtck.api.InputException;

/** Bounds on what a header may claim. They are far beyond real use, and catch damage. */
final class Plausible {
  private Plausible() {}

  static double length(Path file, String name, double metres) {
    return between(file, name, metres, 1e-6, 1e5, "m");
  }

  static double height(Path file, String name, double metres) {
    return between(file, name, metres, -1e5, 1e5, "m");
  }

  static double timeStep(Path file, double seconds) {
    return between(file, "time step", seconds, 1e-6, 1e5, "s");
  }

  static double speed(Path file, double speed) {
    return between(file, "mean speed", speed, 1e-3, 1e3, "m/s");
  }

  static double between(
      Path file, String name, double value, double least, double most, String unit) {
    if (!(value >= least && value <= most)) {
      throw InputException.of(
          file,
          "its "
              + name
              + " is "
              + Decimals.text(value)
              + ", but must be from "
              + Decimals.text(least)
              + " to "
              + (Decimals.text(most) + " " + unit).strip());
    }
    return value;
  }
}
