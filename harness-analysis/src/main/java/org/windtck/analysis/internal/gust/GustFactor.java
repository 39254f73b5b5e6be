package org.windtck.analysis.internal.gust;

import org.apache.commons.math3.stat.StatUtils;

/** The gust factor k_p = (max − mean)/σ, all three taken after a running mean. */
public final class GustFactor {
  private GustFactor() {}

  /** Returns how many samples a running mean of the given seconds spans; at least one. */
  public static int window(double averagingTime, double timeStep) {
    return (int) Math.max(1, Math.round(averagingTime / timeStep));
  }

  /**
   * Returns k_p, or NaN for a series that is constant or no longer than the window.
   *
   * @param samples how many values of the array belong to the series
   * @param window samples in the running mean; only whole windows count
   */
  public static double of(double[] series, int samples, int window) {
    if (samples <= window) {
      return Double.NaN;
    }
    // Window sums are taken relative to the first one, which keeps the variance exact.
    double running = 0;
    double sum = 0;
    double squares = 0;
    double largest = 0;
    for (int step = window; step < samples; step++) {
      running += series[step] - series[step - window];
      sum += running;
      squares += running * running;
      if (running > largest) {
        largest = running;
      }
    }
    int count = samples - window + 1;
    double mean = sum / count;
    return (largest - mean) / Math.sqrt(squares / count - mean * mean);
  }

  /** As {@link #of}, but over the σ of the raw samples, which is all that a logger keeps. */
  public static double overRawSigma(double[] series, int samples, int window) {
    double running = StatUtils.sum(series, 0, Math.min(window, samples));
    double largest = running;
    for (int step = window; step < samples; step++) {
      running += series[step] - series[step - window];
      largest = Math.max(largest, running);
    }
    return (largest / window - StatUtils.mean(series, 0, samples))
        / Math.sqrt(StatUtils.populationVariance(series, 0, samples));
  }
}
