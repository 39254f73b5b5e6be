package org.windtck.engine.internal.turbulence.summary;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * How much the mean square of a component's changes scatters by chance. It is read from the record
 * itself, so it holds for wind of any spectrum.
 *
 * @param freedomPerStep the degrees of freedom that one step at one point brings
 * @param independentPoints how many such points the whole grid is worth, at least
 */
public record StepNoise(double freedomPerStep, double independentPoints) {
  /**
   * Standard deviations that chance exceeds once in 10¹² times: never, in all points and records of
   * a run.
   */
  public static final double NEVER = 7;

  private static final int MOST_SERIES = 4;
  private static final double FORGOTTEN = 0.1;

  /** Reads it from the probes' series. */
  static StepNoise of(double[][] series, int samples) {
    double[] mean = new double[samples];
    double energy = 0;
    for (double[] values : series) {
      Totals.addScaled(mean, values, 1.0 / series.length);
      energy += covariance(values, samples, 0) / series.length;
    }
    List<double[]> some = List.of(series).subList(0, Math.min(MOST_SERIES, series.length));
    IntToDoubleFunction atLag =
        lag -> some.stream().mapToDouble(values -> covariance(values, samples, lag)).sum();
    double variance = atLag.applyAsDouble(0);
    double squares = 1;
    for (int lag = 1, quiet = 0; quiet < 2 + lag / 4 && lag < samples / 8 && variance > 0; lag++) {
      double correlation = atLag.applyAsDouble(lag) / variance;
      squares += 2 * correlation * correlation;
      quiet = Math.abs(correlation) < FORGOTTEN ? quiet + 1 : 0;
    }
    double points = energy / covariance(mean, samples, 0);
    return new StepNoise(1 / squares, points > 1 ? Math.min(points, series.length) : 1);
  }

  /** Returns the mean product of changes that lie some steps apart. */
  static double covariance(double[] series, int samples, int lag) {
    // Two sums, since each addition must wait for the one before it.
    double even = 0;
    double odd = 0;
    int step = 1 + lag;
    for (; step + 1 < samples; step += 2) {
      even += product(series, step, lag);
      odd += product(series, step + 1, lag);
    }
    return (even + odd + (step < samples ? product(series, step, lag) : 0)) / (samples - 1);
  }

  private static double product(double[] series, int step, int lag) {
    return (series[step] - series[step - 1]) * (series[step - lag] - series[step - lag - 1]);
  }

  /**
   * Returns the standard deviation of the logarithm of the changes' σ, over so many steps at one
   * point.
   */
  public double logError(double steps) {
    return Math.sqrt(0.5 / (freedomPerStep * steps));
  }

  /**
   * Says whether a ratio of σ lies beyond both a tolerated factor and chance (Wilson and Hilferty's
   * χ²).
   */
  boolean excludes(double ratio, double tolerated, double steps) {
    double variance = 2 / (9 * freedomPerStep * steps);
    double reach = NEVER * Math.sqrt(variance);
    return ratio > tolerated * Math.pow(1 - variance + reach, 1.5)
        || ratio < Math.pow(Math.max(0, 1 - variance - reach), 1.5) / tolerated;
  }
}
