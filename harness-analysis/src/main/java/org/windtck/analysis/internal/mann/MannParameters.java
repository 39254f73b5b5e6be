package org.windtck.analysis.internal.mann;

/**
 * The three parameters of the Mann tensor.
 *
 * @param alphaEpsilon the spectral level αε^(2/3), m^(4/3)/s²
 * @param lengthScale L, m
 * @param gamma the anisotropy Γ; 0 is isotropic von Kármán turbulence
 */
public record MannParameters(double alphaEpsilon, double lengthScale, double gamma) {
  /** Γ of IEC 61400-1. */
  public static final double IEC_GAMMA = 3.9;

  /** L over the turbulence scale parameter Λ₁ in IEC 61400-1. */
  public static final double IEC_LENGTH_PER_LAMBDA = 0.8;

  /** The largest Γ for which the quadrature is checked. */
  public static final double MAX_GAMMA = 8;

  /** σ_iso² / (αε^(2/3) L^(2/3)), which is (9/55) B(1/2, 1/3). */
  private static final double ISOTROPIC_VARIANCE = 0.688344;

  /** Checks the ranges. */
  public MannParameters {
    if (!(alphaEpsilon > 0 && lengthScale > 0 && Double.isFinite(alphaEpsilon * lengthScale))) {
      throw new IllegalArgumentException(
          "level and length scale must be positive, but are "
              + alphaEpsilon
              + " and "
              + lengthScale);
    }
    if (!(gamma >= 0 && gamma <= MAX_GAMMA)) {
      throw new IllegalArgumentException(
          "gamma must be from 0 to " + MAX_GAMMA + ", but is " + gamma);
    }
  }

  /**
   * Returns the parameters of IEC 61400-1: Γ = 3.9, L = 0.8 Λ₁ and σ_iso = 0.55 σ₁. The tensor's
   * σ_u is then 0.987 σ₁.
   *
   * @param sigma σ₁, m/s
   * @param hubHeight m
   */
  public static MannParameters iec(double sigma, double hubHeight) {
    double length = IEC_LENGTH_PER_LAMBDA * Math.min(0.7 * hubHeight, 42);
    double isotropic = 0.55 * sigma;
    double level = isotropic * isotropic / (ISOTROPIC_VARIANCE * Math.cbrt(length * length));
    return new MannParameters(level, length, IEC_GAMMA);
  }

  /** Returns αε^(2/3) L^(2/3) in m²/s², the unit of the dimensionless tensor's variances. */
  public double varianceScale() {
    return alphaEpsilon * Math.cbrt(lengthScale * lengthScale);
  }
}
