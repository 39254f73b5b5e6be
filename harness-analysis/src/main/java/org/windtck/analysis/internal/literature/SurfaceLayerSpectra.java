package org.windtck.analysis.internal.literature;

import org.windtck.api.Component;

/**
 * Neutral surface-layer spectra, with n = fz/U: f S/u*² = a n/(1 + b n)^(5/3) for u and v, and c
 * n/(1 + d n^(5/3)) for w.
 *
 * <p>Those of u and w are equations 12–15 of Mann, Kristensen and Jensen, <i>Uncertainties of
 * extreme winds, spectra, and coherences</i>. The constants are for two-sided spectra; {@link #at}
 * doubles them.
 */
public enum SurfaceLayerSpectra {
  /** Kaimal, Wyngaard, Izumi and Coté (1972). */
  KAIMAL_1972(new double[] {52.5, 8.5, 1.05}, new double[] {33, 9.5, 5.3}),
  /** Simiu and Scanlan (1986). */
  SIMIU_SCANLAN(new double[] {100, 7.5, 1.68}, new double[] {50, 9.5, 10});

  @SuppressWarnings("ImmutableEnumChecker") // Never written.
  private final double[] levels;

  @SuppressWarnings("ImmutableEnumChecker")
  private final double[] knees;

  SurfaceLayerSpectra(double[] levels, double[] knees) {
    this.levels = levels;
    this.knees = knees;
  }

  /** Returns the friction velocity u* at which the spectrum of u has the given σ, both in m/s. */
  public double frictionVelocity(double sigmaU) {
    return sigmaU / Math.sqrt(3 * levels[0] / knees[0]);
  }

  /** Returns the spectra for a mean speed in m/s, a height in metres and u* in m/s. */
  public PointSpectra at(double speed, double height, double frictionVelocity) {
    return (component, frequency) -> {
      double n = frequency * height / speed;
      double knee = knees[component.ordinal()];
      double fall =
          component == Component.W
              ? 1 + knee * Math.pow(n, 5.0 / 3)
              : Math.pow(1 + knee * n, 5.0 / 3);
      return 2
          * frictionVelocity
          * frictionVelocity
          * height
          / speed
          * levels[component.ordinal()]
          / fall;
    };
  }
}
