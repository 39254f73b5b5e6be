package org.windtck.analysis.internal.model;

import org.windtck.api.Component;

/** Kaimal spectra for u, v and w, with exponential coherence of u and none of v and w. */
public record KaimalModel(
    KaimalSpectrum u, KaimalSpectrum v, KaimalSpectrum w, ExponentialCoherence uCoherence)
    implements ExponentialModel {

  /** L_u over the turbulence scale parameter Λ₁. */
  public static final double LENGTH_SCALE_PER_LAMBDA = 8.1;

  /** Returns the turbulence scale parameter Λ₁ = min(0.7 z, 42 m) of IEC 61400-1. */
  public static double lambda(double hubHeight) {
    return Math.min(0.7 * hubHeight, 42);
  }

  /** Returns the standard's L_u = 8.1 Λ₁ in metres. */
  public static double iecLengthScale(double hubHeight) {
    return LENGTH_SCALE_PER_LAMBDA * lambda(hubHeight);
  }

  /** Returns the model of IEC 61400-1 for a speed in m/s, a hub height in m and σ₁ in m/s. */
  public static KaimalModel iec(double speed, double hubHeight, double sigma) {
    return of(
        speed,
        sigma,
        iecLengthScale(hubHeight),
        ExponentialCoherence.IEC_C1,
        ExponentialCoherence.IEC_C2);
  }

  /** Returns a model with its own L_u, C1 and C2; v and w keep the standard's ratios to u. */
  public static KaimalModel of(
      double speed, double sigma, double lengthScale, double c1, double c2) {
    double lambda = lengthScale / LENGTH_SCALE_PER_LAMBDA;
    return new KaimalModel(
        new KaimalSpectrum(sigma, lengthScale, speed),
        new KaimalSpectrum(0.8 * sigma, 2.7 * lambda, speed),
        new KaimalSpectrum(0.5 * sigma, 0.66 * lambda, speed),
        new ExponentialCoherence(c1, c2, lengthScale, speed));
  }

  private KaimalSpectrum spectrumOf(Component component) {
    return switch (component) {
      case U -> u;
      case V -> v;
      case W -> w;
    };
  }

  @Override
  public double speed() {
    return u.speed();
  }

  @Override
  public double sigma(Component component) {
    return spectrumOf(component).sigma();
  }

  @Override
  public double coherenceScale() {
    return uCoherence.lengthScale();
  }

  @Override
  public double spectrum(Component component, double frequency) {
    return spectrumOf(component).density(frequency);
  }

  @Override
  public double decay(double frequency) {
    return uCoherence.decay(frequency);
  }
}
