package org.windtck.analysis.internal.measured;

/** Directions in degrees clockwise from north. */
public final class Compass {
  private Compass() {}

  /** Returns the same direction from 0 up to 360. */
  public static double wrap(double degrees) {
    return (degrees % 360 + 360) % 360;
  }

  /** Returns the direction of the mean unit vector, passing over NaN; NaN if nothing is left. */
  public static double mean(double[] degrees) {
    double east = 0;
    double north = 0;
    for (double value : degrees) {
      if (!Double.isNaN(value)) {
        east += Math.sin(Math.toRadians(value));
        north += Math.cos(Math.toRadians(value));
      }
    }
    return east == 0 && north == 0 ? Double.NaN : wrap(Math.toDegrees(Math.atan2(east, north)));
  }

  /**
   * Returns where a wind comes from.
   *
   * @param x its speed along an axis that points towards {@code bearing}
   * @param y its speed to the left of that axis
   */
  public static double origin(double x, double y, double bearing) {
    return wrap(bearing - Math.toDegrees(Math.atan2(y, x)) + 180);
  }

  /** Says whether a direction lies clockwise from {@code from}, included, up to {@code to}. */
  public static boolean inSector(double direction, double from, double to) {
    double width = wrap(to - from);
    return wrap(direction - from) < (width == 0 ? 360 : width);
  }
}
