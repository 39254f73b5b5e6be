package org.windtck.analysis.internal.gust;

/**
 * The Weibull distribution of a site's ten-minute mean speeds.
 *
 * @param scale A, m/s
 * @param shape k
 */
public record SpeedClimate(double scale, double shape) {
  private static final double RECORDS_PER_YEAR = 365 * 144;

  /** Returns how many ten-minute records of a year have a mean between two speeds in m/s. */
  public double recordsPerYear(double from, double to) {
    return RECORDS_PER_YEAR * (shareAbove(from) - shareAbove(to));
  }

  private double shareAbove(double speed) {
    return Math.exp(-Math.pow(Math.max(0, speed) / scale, shape));
  }
}
