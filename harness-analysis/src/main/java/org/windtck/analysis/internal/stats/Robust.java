package org.windtck.analysis.internal.stats;

import java.util.Arrays;

/** A middle and a scatter that a few wild values do not move. */
public final class Robust {
  /** The median absolute deviation of a normal distribution, in standard deviations. */
  private static final double NORMAL_DEVIATION = 0.6745;

  private Robust() {}

  /** Returns the median, or NaN of no values. */
  public static double median(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted.length == 0
        ? Double.NaN
        : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  /** Returns the standard deviation that the median absolute deviation implies. */
  public static double scatter(double[] values) {
    double middle = median(values);
    return median(Arrays.stream(values).map(value -> Math.abs(value - middle)).toArray())
        / NORMAL_DEVIATION;
  }
}
