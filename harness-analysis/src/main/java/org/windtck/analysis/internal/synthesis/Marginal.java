package org.windtck.analysis.internal.synthesis;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * A rising map from a standard Gaussian value x to one of mean 0 and variance 1, with a given
 * skewness and kurtosis.
 *
 * <p>It is the sinh-arcsinh form (1 + b) t^p − (1 − b) t^(−p) with t = x + √(1 + x²), where b leans
 * the distribution and p weights its tails. Unlike a cubic, it rises everywhere, also for a
 * kurtosis under 3.
 */
public final class Marginal {
  /** Beyond this, the corrections no longer keep the coherence well. */
  public static final double LARGEST_SKEWNESS = 1;

  /** Likewise. */
  public static final double LARGEST_KURTOSIS = 6;

  private static final double LEAST_POWER = 0.3;
  private static final double LARGEST_POWER = 2.5;
  private static final int HERMITE_TERMS = 12;

  /** The trapezoidal rule converges exponentially under a Gaussian weight. */
  private static final double STEP = 0.125;

  private static final int NODES = 80;

  private final double lean;
  private final double power;
  private final double mean;
  private final double sigma;

  private Marginal(double lean, double power) {
    this.lean = lean;
    this.power = power;
    this.mean = expectation(this::raw);
    this.sigma = Math.sqrt(expectation(x -> Math.pow(raw(x) - mean, 2)));
  }

  /** Returns the map with a skewness whose tails both stay Gaussian in form. */
  public static Marginal ofSkewness(double skewness) {
    return withPower(skewness, 1);
  }

  /** Returns the map for a kurtosis from {@link #leastKurtosis} to {@link #LARGEST_KURTOSIS}. */
  public static Marginal of(double skewness, double kurtosis) {
    return withPower(
        skewness,
        root(
            power -> withPower(skewness, power).moment(4) - kurtosis,
            leastPower(skewness),
            LARGEST_POWER));
  }

  /** Returns the least kurtosis that goes with a skewness, rounded up to two decimals. */
  public static double leastKurtosis(double skewness) {
    return Math.ceil(100 * withPower(skewness, leastPower(skewness)).moment(4)) / 100;
  }

  private static double leastPower(double skewness) {
    return root(
        power -> new Marginal(1, power).moment(3) - Math.abs(skewness), LEAST_POWER, LARGEST_POWER);
  }

  private static Marginal withPower(double skewness, double power) {
    double lean = root(b -> new Marginal(b, power).moment(3) - Math.abs(skewness), 0, 1);
    return new Marginal(Math.copySign(lean, skewness), power);
  }

  /** Returns where a rising function is zero, or the end that is nearest to that. */
  private static double root(DoubleUnaryOperator rising, double low, double high) {
    if (rising.applyAsDouble(low) >= 0) {
      return low;
    }
    return rising.applyAsDouble(high) <= 0
        ? high
        : new BrentSolver(1e-9).solve(200, rising::applyAsDouble, low, high);
  }

  /** Maps a standard Gaussian value. */
  public double at(double x) {
    return (raw(x) - mean) / sigma;
  }

  /** Returns the skewness for 3, and the kurtosis for 4. */
  public double moment(int order) {
    return expectation(x -> Math.pow(at(x), order));
  }

  /**
   * Returns what the map does to a correlation ρ, by Mehler's formula: Σ c_n² ρⁿ, where c_n are its
   * coefficients in the normalised Hermite polynomials.
   */
  DoubleUnaryOperator correlationMap() {
    double[] squares = new double[HERMITE_TERMS + 1];
    Arrays.setAll(squares, n -> Math.pow(expectation(x -> at(x) * hermite(n, x)), 2));
    return correlation -> {
      double sum = 0;
      for (int n = HERMITE_TERMS; n > 0; n--) {
        sum = (sum + squares[n]) * correlation;
      }
      return sum;
    };
  }

  private static double hermite(int order, double x) {
    double previous = 0;
    double value = 1;
    for (int n = 0; n < order; n++) {
      double next = (x * value - Math.sqrt(n) * previous) / Math.sqrt(n + 1.0);
      previous = value;
      value = next;
    }
    return value;
  }

  private double raw(double x) {
    double grown = Math.pow(x + Math.sqrt(1 + x * x), power);
    return (1 + lean) * grown - (1 - lean) / grown;
  }

  private static double expectation(DoubleUnaryOperator function) {
    double sum = 0;
    for (int node = -NODES; node <= NODES; node++) {
      double x = node * STEP;
      sum += function.applyAsDouble(x) * Math.exp(-x * x / 2);
    }
    return sum * STEP / Math.sqrt(2 * Math.PI);
  }
}
