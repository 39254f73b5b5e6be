package org.windtck.analysis.internal.literature;

import org.windtck.api.Component;

/**
 * Neutral surface-layer spectra of u and w, with n = fz/U: f S_u/u*² = a n/(1 + b n)^(5/3) and f
 * S_w/u*² = c n/(1 + d n^(5/3)).
 *
 * <p>The constants are from Mann, Kristensen and Jensen, <i>Uncertainties of extreme winds,
 * spectra, and coherences</i>, equations 12–15. They are for two-sided spectra; {@link #oneSided}
 * doubles them.
 */
public enum SurfaceLayerSpectra {
  /** Kaimal, Wyngaard, Izumi and Coté (1972). */
  KAIMAL_1972("Kaimal 1972", 52.5, 33, 1.05, 5.3),
  /** Simiu and Scanlan (1986). */
  SIMIU_SCANLAN("Simiu–Scanlan", 100, 50, 1.68, 10);

  private final String label;
  private final double levelU;
  private final double kneeU;
  private final double levelW;
  private final double kneeW;

  SurfaceLayerSpectra(String label, double levelU, double kneeU, double levelW, double kneeW) {
    this.label = label;
    this.levelU = levelU;
    this.kneeU = kneeU;
    this.levelW = levelW;
    this.kneeW = kneeW;
  }

  /** Returns the name for a legend. */
  public String label() {
    return label;
  }

  /** Says whether there is a spectrum for the component: v has none. */
  public boolean covers(Component component) {
    return component != Component.V;
  }

  /** Returns the friction velocity u* at which the spectrum of u has the given σ, both in m/s. */
  public double frictionVelocity(double sigmaU) {
    return sigmaU / Math.sqrt(3 * levelU / kneeU);
  }

  /**
   * Returns the one-sided spectrum of u or w in (m/s)²/Hz.
   *
   * @param frequency Hz
   * @param meanSpeed m/s
   * @param height metres above ground
   * @param frictionVelocity u*, m/s
   */
  public double oneSided(
      Component component,
      double frequency,
      double meanSpeed,
      double height,
      double frictionVelocity) {
    double n = frequency * height / meanSpeed;
    double shape =
        switch (component) {
          case U -> levelU / Math.pow(1 + kneeU * n, 5.0 / 3);
          case W -> levelW / (1 + kneeW * Math.pow(n, 5.0 / 3));
          case V -> throw new IllegalArgumentException(label + " has no spectrum of v");
        };
    return 2 * frictionVelocity * frictionVelocity * height / meanSpeed * shape;
  }
}
