package org.windtck.analysis.internal.extremes;

/**
 * The speed that is exceeded once in a return period, on average.
 *
 * @param years the return period
 * @param level m/s
 * @param sigma the standard error of the level, m/s
 */
public record ReturnLevel(double years, double level, double sigma) {
  private static final double NORMAL_95 = 1.959964;

  /** Returns the lower end of the 95 % interval. */
  public double lower() {
    return level - NORMAL_95 * sigma;
  }

  /** Returns the upper end of the 95 % interval. */
  public double upper() {
    return level + NORMAL_95 * sigma;
  }
}
