package org.windtck.analysis.internal.remote;

/** The same ten minutes, as a sensor and its reference saw them. */
public record Match(Period sensor, Period reference) {
  /** Returns the centre of the reference's speed bin. Bins are 1 m/s wide, as in CFARS' TACT. */
  public int bin() {
    return (int) Math.rint(reference.mean());
  }

  /** Returns the error in turbulence intensity, as a share of the reference's. */
  public double intensityError() {
    return sensor.intensity() / reference.intensity() - 1;
  }

  /**
   * Returns the degrees from the reference's direction to the sensor's, the short way round; or
   * NaN.
   */
  public double turn() {
    return Math.IEEEremainder(sensor.direction() - reference.direction(), 360);
  }
}
