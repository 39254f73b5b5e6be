package org.windtck.analysis.internal.mann;

import org.windtck.api.Component;

/** One-point spectra of the Mann tensor, interpolated from a table to 0.1 %. Immutable. */
public final class MannSpectra {
  private final SpectralShape shape;
  private final double length;
  private final double varianceScale;

  MannSpectra(MannParameters parameters, SpectralShape shape) {
    this.shape = shape;
    this.length = parameters.lengthScale();
    this.varianceScale = parameters.varianceScale();
  }

  /** Returns the two-sided spectrum F_ij in m³/s², at k₁ in rad/m. */
  public double twoSided(ComponentPair pair, double k1) {
    return varianceScale * length * shape.at(pair, Math.abs(k1) * length);
  }

  /**
   * Returns the one-sided spectrum in (m/s)²/Hz that a fixed point sees: S(f) = (4π/U) F(2πf/U).
   *
   * @param frequency Hz
   * @param meanSpeed m/s
   */
  public double oneSided(ComponentPair pair, double frequency, double meanSpeed) {
    return 4 * Math.PI / meanSpeed * twoSided(pair, 2 * Math.PI * frequency / meanSpeed);
  }

  /** Returns the variance or covariance over all wavenumbers, in m²/s². */
  public double covariance(ComponentPair pair) {
    return varianceScale * shape.covariance(pair);
  }

  /** Returns the standard deviation over all wavenumbers, in m/s. */
  public double sigma(Component component) {
    return Math.sqrt(covariance(ComponentPair.of(component)));
  }
}
