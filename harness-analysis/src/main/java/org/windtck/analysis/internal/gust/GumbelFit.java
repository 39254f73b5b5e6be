package org.windtck.analysis.internal.gust;

import java.util.Arrays;

/**
 * A maximum-likelihood fit of the Gumbel distribution F(x) = exp(−exp(−α (x − u))).
 *
 * <p>Both fields are NaN where the values are too few or all equal.
 */
public record GumbelFit(double alpha, double mode) {

  private static final GumbelFit NONE = new GumbelFit(Double.NaN, Double.NaN);

  /** Fits all the values. */
  public static GumbelFit of(double[] values) {
    return fit(values, 0, Arrays.stream(values).min().orElse(0));
  }

  /** Fits the largest values; of the others it uses only that they are smaller (censoring). */
  public static GumbelFit ofLargest(double[] values, int count) {
    if (count < 2) {
      return NONE;
    }
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    int censored = Math.max(0, values.length - count);
    return fit(Arrays.copyOfRange(sorted, censored, sorted.length), censored, sorted[censored]);
  }

  /** Returns the level u + ln(N)/α that one of N records is expected to exceed. */
  public double level(double records) {
    return mode + Math.log(records) / alpha;
  }

  /** Values are measured from {@code least}, where the censored ones count as well. */
  private static GumbelFit fit(double[] values, int censored, double least) {
    int count = values.length;
    double mean = Arrays.stream(values).sum() / count - least;
    if (count < 2 || !(mean > 0)) {
      return NONE;
    }
    // Newton's method on the scale 1/α; its equation rises with a slope of at least 1.
    double scale = mean / 2;
    double[] sums = weightedSums(values, censored, least, scale);
    for (int iteration = 0; iteration < 100; iteration++) {
      double centre = sums[1] / sums[0];
      double spread = sums[2] / sums[0] - centre * centre;
      double step = (scale - mean + centre) / (1 + spread / (scale * scale));
      if (Math.abs(step) < 1e-9 * scale) {
        break;
      }
      scale = Math.max(scale - step, scale / 4);
      sums = weightedSums(values, censored, least, scale);
    }
    double mode = -scale * Math.log(sums[0] / count);
    return new GumbelFit(1 / scale, least + mode);
  }

  private static double[] weightedSums(double[] values, int censored, double least, double scale) {
    double[] sums = {censored, 0, 0};
    for (double value : values) {
      double excess = value - least;
      double weight = Math.exp(-excess / scale);
      sums[0] += weight;
      sums[1] += weight * excess;
      sums[2] += weight * excess * excess;
    }
    return sums;
  }
}
