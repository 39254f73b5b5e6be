package org.windtck.analysis.internal.literature;

import org.windtck.api.Component;

/**
 * The root coherence of Simiu and Scanlan (1986) for lateral separations, exp(−c f Δy/U), with c =
 * 16 for u and 8 for w. It is equation 21 of Mann, Kristensen and Jensen, <i>Uncertainties of
 * extreme winds, spectra, and coherences</i>.
 */
public final class SimiuScanlanCoherence {
  private SimiuScanlanCoherence() {}

  /**
   * Returns the root coherence of u or w.
   *
   * @param frequency Hz
   * @param meanSpeed m/s
   * @param separation metres across the wind
   */
  public static double lateral(
      Component component, double frequency, double meanSpeed, double separation) {
    double decay =
        switch (component) {
          case U -> 16;
          case W -> 8;
          case V -> throw new IllegalArgumentException("Simiu–Scanlan has no coherence of v");
        };
    return Math.exp(-decay * frequency * Math.abs(separation) / meanSpeed);
  }
}
