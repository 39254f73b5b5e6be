package org.windtck.formats.internal.openfoam;

import java.util.stream.DoubleStream;
import org.windtck.api.Sensor;
import org.windtck.api.SteadyFlow;

/**
 * A model's result at one point.
 *
 * @param place the name, possibly empty, and the model's own coordinates, possibly NaN
 * @param east m/s; the horizontal speed where only that is given
 * @param north m/s; 0 where only the speed is given
 * @param turbulence k in m²/s², or the intensity as a fraction
 * @param hasDirection false where only the speed is given
 */
public record FlowPoint(
    Sensor place,
    double east,
    double north,
    double turbulence,
    boolean isIntensity,
    boolean hasDirection) {
  /** OpenFOAM writes −1e+300 for a point in no cell, and −1e+37 in single precision. */
  private static final double NO_VALUE = 1e30;

  /** Makes a point that has both components of the velocity. */
  public FlowPoint(
      Sensor place, double east, double north, double turbulence, boolean isIntensity) {
    this(place, east, north, turbulence, isIntensity, true);
  }

  /** Says whether the solver marked the point as outside its mesh. */
  public boolean isOutsideMesh() {
    return DoubleStream.of(east, north, turbulence)
        .map(Math::abs)
        .anyMatch(v -> v >= NO_VALUE && Double.isFinite(v));
  }

  /** Returns the values in the form of the SPI. */
  public SteadyFlow flow() {
    SteadyFlow vector = SteadyFlow.ofKineticEnergy(east, north, turbulence);
    return (isIntensity ? SteadyFlow.ofIntensity(vector.horizontalSpeed(), turbulence) : vector)
        .withDirection(hasDirection ? vector.direction().orElse(Double.NaN) : Double.NaN);
  }
}
