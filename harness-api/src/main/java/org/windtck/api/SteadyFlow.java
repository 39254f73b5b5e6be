package org.windtck.api;

import java.util.OptionalDouble;

/** Mean wind and turbulence at one place: either kinetic energy or intensity. */
public final class SteadyFlow {
  private final double horizontalSpeed;
  private final OptionalDouble kineticEnergy;
  private final OptionalDouble intensity;
  private final double direction;

  private SteadyFlow(
      double horizontalSpeed,
      OptionalDouble kineticEnergy,
      OptionalDouble intensity,
      double direction) {
    this.direction = direction;
    this.horizontalSpeed = horizontalSpeed;
    this.kineticEnergy = kineticEnergy;
    this.intensity = intensity;
  }

  /**
   * Describes a flow by its turbulent kinetic energy, which the harness converts to intensity.
   *
   * @param east mean velocity towards the east, m/s
   * @param north mean velocity towards the north, m/s
   * @param k turbulent kinetic energy, m²/s²
   */
  public static SteadyFlow ofKineticEnergy(double east, double north, double k) {
    return new SteadyFlow(
        Math.hypot(east, north),
        OptionalDouble.of(k),
        OptionalDouble.empty(),
        east == 0 && north == 0 ? Double.NaN : Math.toDegrees(Math.atan2(-east, -north)));
  }

  /**
   * Describes a flow by its turbulence intensity, which is scored as it is.
   *
   * @param horizontalSpeed mean speed, m/s
   * @param intensity σ over the mean speed, as a fraction
   */
  public static SteadyFlow ofIntensity(double horizontalSpeed, double intensity) {
    return new SteadyFlow(
        horizontalSpeed, OptionalDouble.empty(), OptionalDouble.of(intensity), Double.NaN);
  }

  /**
   * Returns a copy with another direction, which is shown and never judged.
   *
   * @param degrees where the wind comes from, clockwise from north; NaN if that is unknown
   */
  public SteadyFlow withDirection(double degrees) {
    return new SteadyFlow(horizontalSpeed, kineticEnergy, intensity, degrees);
  }

  /** Returns where the wind comes from, if known: 0 up to 360 degrees, clockwise from north. */
  public OptionalDouble direction() {
    return Double.isFinite(direction)
        ? OptionalDouble.of((direction % 360 + 360) % 360)
        : OptionalDouble.empty();
  }

  /** Returns the mean horizontal speed in m/s. */
  public double horizontalSpeed() {
    return horizontalSpeed;
  }

  /** Returns the turbulent kinetic energy in m²/s², if the flow was described by it. */
  public OptionalDouble kineticEnergy() {
    return kineticEnergy;
  }

  /** Returns the turbulence intensity as a fraction, if the flow was described by it. */
  public OptionalDouble intensity() {
    return intensity;
  }
}
