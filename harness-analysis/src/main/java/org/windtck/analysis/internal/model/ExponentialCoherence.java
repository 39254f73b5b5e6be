package org.windtck.analysis.internal.model;

/**
 * The root coherence of IEC 61400-1: exp(−C1 √((f r/U)² + (C2 r/L)²)).
 *
 * @param lengthScale L, m
 * @param speed mean speed U, m/s
 */
public record ExponentialCoherence(double c1, double c2, double lengthScale, double speed) {

  /** The standard's decay constant. */
  public static final double IEC_C1 = 12;

  /** The standard's weight of the length scale. */
  public static final double IEC_C2 = 0.12;

  /** Returns the decay per metre of separation at a frequency in Hz. */
  public double decay(double frequency) {
    double byFrequency = frequency / speed;
    double byScale = c2 / lengthScale;
    return c1 * Math.sqrt(byFrequency * byFrequency + byScale * byScale);
  }

  /** Returns the coherence at a frequency in Hz and a separation in metres. */
  public double at(double frequency, double separation) {
    return Math.exp(-decay(frequency) * separation);
  }
}
