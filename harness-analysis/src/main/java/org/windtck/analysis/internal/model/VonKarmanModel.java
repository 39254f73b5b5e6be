package org.windtck.analysis.internal.model;

import org.windtck.api.Component;

/**
 * The isotropic von Kármán model of IEC 61400-1, edition 2, with that edition's coherence of u.
 *
 * @param sigma of each component, m/s
 * @param lengthScale L, m
 */
public record VonKarmanModel(double sigma, double lengthScale, ExponentialCoherence uCoherence)
    implements ExponentialModel {
  /** L over the turbulence scale parameter Λ₁. */
  public static final double LENGTH_SCALE_PER_LAMBDA = 3.5;

  @Override
  public double speed() {
    return uCoherence.speed();
  }

  @Override
  public double sigma(Component component) {
    return sigma;
  }

  @Override
  public double coherenceScale() {
    return uCoherence.lengthScale();
  }

  @Override
  public double spectrum(Component component, double frequency) {
    double timeScale = lengthScale / speed();
    double square = Math.pow(frequency * timeScale, 2);
    double along = 4 * sigma * sigma * timeScale / Math.pow(1 + 71 * square, 5.0 / 6);
    return component == Component.U ? along : along * (1 + 189 * square) / (2 * (1 + 71 * square));
  }

  @Override
  public double decay(double frequency) {
    return uCoherence.decay(frequency);
  }
}
