package org.windtck.formats.internal.table;

import java.util.Arrays;

/** What a sensor can give. Anything else is a logger's code for no value, or a fault. */
public enum Measurand {
  /** A mean or a gust in m/s. Loggers' codes start at 99. */
  SPEED(0, 99),
  /** One sample of a cup, whose calibration may put a calm just below zero. */
  CUP_SAMPLE(-0.99, 99),
  /** The wind along an axis or a beam. */
  COMPONENT(-98.99, 99),
  /** The standard deviation of a speed, in m/s. */
  SIGMA(0, 30),
  /** As a fraction. */
  INTENSITY(0, 5),
  /** A mean in degrees. Some vanes count from −180. */
  DIRECTION(-180, 360.01),
  /** One sample of a vane, which may overlap up to 540°. */
  VANE_SAMPLE(-180.99, 541);

  /** In m/s. Below it, 99 km/h or 999 cm/s is a storm and no code. */
  private static final double STORM = 40;

  private static final double[] NINES = {9.99, 9.999, 99, 99.9, 99.99, 99.999, 999, 999.9, 9999};

  private final double least;
  private final double below;

  Measurand(double least, double below) {
    this.least = least;
    this.below = below;
  }

  static boolean isNines(double written) {
    return Arrays.binarySearch(NINES, Math.abs(written)) >= 0;
  }

  /** Returns a number as written times its unit's factor, or NaN for a code or the impossible. */
  public double screen(double written, double factor) {
    double value = written * factor;
    return value >= least && value < below && !(isNines(written) && isCode(written, value))
        ? value
        : Double.NaN;
  }

  private boolean isCode(double written, double value) {
    return switch (this) {
      case SPEED, CUP_SAMPLE, COMPONENT -> Math.abs(value) > STORM || Math.abs(written) == 99.99;
      case SIGMA -> value > 9;
      case INTENSITY -> written >= 99;
      case DIRECTION, VANE_SAMPLE -> written < 0;
    };
  }
}
