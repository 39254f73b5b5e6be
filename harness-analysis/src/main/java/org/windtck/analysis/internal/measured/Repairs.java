package org.windtck.analysis.internal.measured;

import java.util.Arrays;

/** Checks and repairs of an evenly sampled series, in which NaN marks a missing sample. */
public final class Repairs {
  private Repairs() {}

  /** Counts the missing samples. */
  public static int missing(double[] series) {
    int count = 0;
    for (double value : series) {
      count += Double.isNaN(value) ? 1 : 0;
    }
    return count;
  }

  /** Returns the most samples missing in a row. */
  public static int longestGap(double[] series) {
    int longest = 0;
    int run = 0;
    for (double value : series) {
      run = Double.isNaN(value) ? run + 1 : 0;
      longest = Math.max(longest, run);
    }
    return longest;
  }

  /** Fills gaps with straight lines, and those at the ends with the nearest value. */
  public static void fillGaps(double[] series) {
    int last = -1;
    for (int i = 0; i < series.length; i++) {
      if (!Double.isNaN(series[i])) {
        for (int k = last + 1; k < i; k++) {
          series[k] =
              last < 0
                  ? series[i]
                  : series[last] + (series[i] - series[last]) * (k - last) / (i - last);
        }
        last = i;
      }
    }
    if (last >= 0) {
      Arrays.fill(series, last + 1, series.length, series[last]);
    }
  }

  /** Removes the least-squares slope from a series without gaps, and keeps its mean. */
  public static void detrend(double[] series) {
    double count = series.length;
    double middle = (count - 1) / 2;
    double moment = 0;
    for (int i = 0; i < series.length; i++) {
      moment += (i - middle) * series[i];
    }
    double slope = count < 2 ? 0 : moment / (count * (count * count - 1) / 12);
    for (int i = 0; i < series.length; i++) {
      series[i] -= slope * (i - middle);
    }
  }
}
