package org.windtck.analysis.internal.model;

/**
 * The one-sided Kaimal spectrum of IEC 61400-1: S(f) = 4σ² (L/U) / (1 + 6 f L/U)^(5/3).
 *
 * @param sigma standard deviation over all frequencies, m/s
 * @param lengthScale integral length scale L, m
 * @param speed mean speed U, m/s
 */
public record KaimalSpectrum(double sigma, double lengthScale, double speed) {

  /** Returns the density in m²/s²/Hz at a frequency in Hz. */
  public double density(double frequency) {
    double timeScale = lengthScale / speed;
    return 4 * sigma * sigma * timeScale / Math.pow(1 + 6 * frequency * timeScale, 5.0 / 3);
  }
}
