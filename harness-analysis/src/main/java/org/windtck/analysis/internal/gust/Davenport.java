package org.windtck.analysis.internal.gust;

import org.apache.commons.math3.special.Gamma;

/**
 * Davenport's asymptotic gust factor of a Gaussian process.
 *
 * @param crossings ν₀T, the expected number of upward crossings of the mean in a record
 */
public record Davenport(double crossings) {

  /** A running mean over ΔT halves the power at this number over ΔT. */
  public static final double CUTOFF_TIMES_AVERAGING = 0.44;

  /**
   * Takes ν₀ = √(λ₂/λ₀) from a Kaimal spectrum cut off at 0.44/ΔT.
   *
   * @param timeScale L/U, s
   * @param averagingTime ΔT, s
   * @param duration T, s
   */
  public static Davenport ofKaimal(double timeScale, double averagingTime, double duration) {
    double root = Math.cbrt(1 + 6 * CUTOFF_TIMES_AVERAGING / averagingTime * timeScale);
    double zeroth = 1 - 1 / (root * root);
    double second =
        (0.75 * Math.pow(root, 4) - 6 * root - 1.5 / (root * root) + 6.75)
            / (54 * timeScale * timeScale);
    return new Davenport(Math.sqrt(second / zeroth) * duration);
  }

  /** Returns the mean k_p = a + γ/a, with a = √(2 ln ν₀T). */
  public double mean() {
    return level() + Gamma.GAMMA / level();
  }

  /** Returns the coefficient of variation of k_p, from σ(k_p) = π/(√6 a). */
  public double coefficientOfVariation() {
    return Math.PI / (Math.sqrt(6) * level()) / mean();
  }

  private double level() {
    return Math.sqrt(2 * Math.log(crossings));
  }

  /**
   * Solves the short forms k_p ≈ 1.1 √(2 ln ν₀T) and ν₀ ≈ 0.39 f_c^(2/3) (U/L)^(1/3) for L in
   * metres. Times are in seconds, the speed in m/s.
   */
  public static double lengthScale(
      double gustFactor, double speed, double averagingTime, double duration) {
    double rate = Math.exp(gustFactor * gustFactor / (2 * 1.21)) / duration;
    double cutoff = CUTOFF_TIMES_AVERAGING / averagingTime;
    return speed * cutoff * cutoff * Math.pow(0.39 / rate, 3);
  }

  /** Moves a k_p to another mean speed by the short forms: k'² = k² + 1.21 · ⅔ ln(U'/U). */
  public static double moved(double gustFactor, double speed, double newSpeed) {
    return Math.sqrt(
        Math.max(0, gustFactor * gustFactor + 1.21 * 2 / 3 * Math.log(newSpeed / speed)));
  }
}
