package org.windtck.analysis.internal.literature;

import org.windtck.api.Component;

/**
 * The neutral spectrum of u by Højstrup, Larsen and Madsen (1990): Kaimal's, with a second peak for
 * the large eddies of the boundary layer. Its constants are second-hand, and so decide no verdict.
 *
 * @param speed m/s
 * @param height metres
 */
public record HojstrupSpectrum(double speed, double height) {
  /** The scale of the large eddies in metres. */
  private static final double LARGE = 3000;

  /** Returns the one-sided density in m²/s²/Hz at a frequency in Hz, for u* in m/s. */
  public double density(double frequency, double frictionVelocity) {
    double large =
        2 * 2.5 * LARGE / speed / (1 + 2.2 * Math.pow(frequency * LARGE / speed, 5.0 / 3));
    double small =
        SurfaceLayerSpectra.KAIMAL_1972.at(speed, height, 1).spectrum(Component.U, frequency);
    return frictionVelocity * frictionVelocity * (large + small) / damping();
  }

  /** Returns the friction velocity u* that gives a σ_u, both in m/s. */
  public double frictionVelocity(double sigmaU) {
    double large = 2 * 2.5 * Math.pow(2.2, -0.6) * 0.6 * Math.PI / Math.sin(0.6 * Math.PI);
    double small = Math.pow(SurfaceLayerSpectra.KAIMAL_1972.frictionVelocity(1), -2);
    return sigmaU / Math.sqrt((large + small) / damping());
  }

  private double damping() {
    return 1 + 7.4 * Math.pow(height / LARGE, 2.0 / 3);
  }
}
