package org.windtck.analysis.internal.lidar;

/**
 * The optics of a continuous-wave lidar.
 *
 * @param wavelength of the laser, m
 * @param beamRadius at the telescope, m
 */
public record Optics(double wavelength, double beamRadius) {
  /** The short-range WindScanner of the paper. */
  public static final Optics WINDSCANNER = new Optics(1.565e-6, 0.028);

  /** Returns the probe's full width at half maximum, 2λr²/(πa₀²), at a range in metres. */
  public double probeLength(double range) {
    return 2 * wavelength * range * range / (Math.PI * beamRadius * beamRadius);
  }
}
