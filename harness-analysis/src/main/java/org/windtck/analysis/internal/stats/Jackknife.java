package org.windtck.analysis.internal.stats;

import java.util.ArrayList;
import java.util.List;

/** Standard errors from leaving out one group of records at a time. */
public final class Jackknife {
  private Jackknife() {}

  /**
   * Returns an estimate for each element of a vector of statistics. With fewer than two groups the
   * errors are NaN.
   *
   * @param whole the statistics of all records
   * @param replicates the statistics without each group in turn
   */
  public static List<Estimate> of(double[] whole, List<double[]> replicates) {
    int groups = replicates.size();
    List<Estimate> estimates = new ArrayList<>();
    for (int i = 0; i < whole.length; i++) {
      double sum = 0;
      double squares = 0;
      for (double[] replicate : replicates) {
        double shift = replicate[i] - whole[i];
        sum += shift;
        squares += shift * shift;
      }
      double variance =
          groups < 2 ? Double.NaN : (squares - sum * sum / groups) * (groups - 1) / groups;
      estimates.add(
          new Estimate(
              whole[i],
              Math.sqrt(Math.max(0, variance)),
              Math.max(1, groups - 1),
              groups < 2 ? 0 : sum * (groups - 1) / groups));
    }
    return estimates;
  }
}
