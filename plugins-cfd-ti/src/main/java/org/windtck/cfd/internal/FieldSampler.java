package org.windtck.cfd.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.windtck.api.Sensor;
import org.windtck.formats.internal.openfoam.FlowPoint;
import org.windtck.formats.internal.openfoam.FoamField;

/**
 * Interpolates whole fields at a height above ground. In each quadrant around the sensor it goes
 * from the cell below that height to the cell above, linearly in the height's logarithm, and then
 * lays a plane through the four results.
 */
final class FieldSampler implements Sampler {
  private final FoamField centres;
  private final FoamField velocity;
  private final FoamField energy;
  private final Ground ground;
  private final boolean[] hasDepth = new boolean[2];

  FieldSampler(FoamField centres, FoamField velocity, FoamField energy, Ground ground) {
    this.centres = centres;
    this.velocity = velocity;
    this.energy = energy;
    this.ground = ground;
    for (int axis = 0; axis < 2; axis++) {
      for (int cell = 1; cell < centres.size() && !hasDepth[axis]; cell++) {
        hasDepth[axis] = Math.abs(centres.at(cell, axis) - centres.at(0, axis)) > 1e-6;
      }
    }
  }

  @Override
  public SampledFlow at(Sensor sensor) {
    if (Double.isNaN(sensor.x() + sensor.y() + sensor.z())) {
      return SampledFlow.gap("the mast data lack its x, y or z, which fields need");
    }
    // A two-dimensional case is the same all along its one-cell axis.
    double x = hasDepth[0] ? sensor.x() : centres.at(0, 0);
    double y = hasDepth[1] ? sensor.y() : centres.at(0, 1);
    double z = ground.at(x, y) + sensor.z();
    Nearest rough = new Nearest();
    for (int cell = 0; cell < centres.size(); cell++) {
      rough.offer(cell, offset(cell, 0, x), offset(cell, 1, y), centres.at(cell, 2) - z);
    }
    if (IntStream.range(0, Nearest.QUADRANTS).anyMatch(i -> rough.above(i) < 0)) {
      return SampledFlow.gap("it lies outside the mesh, or beyond its outermost cell centres");
    }
    double radius = 2 * rough.radius();
    Ground local = ground.near(x, y, radius);
    IntToDoubleFunction height =
        cell -> centres.at(cell, 2) - local.at(centres.at(cell, 0), centres.at(cell, 1));
    Nearest nearest = new Nearest();
    for (int cell = 0; cell < centres.size(); cell++) {
      double dx = offset(cell, 0, x);
      double dy = offset(cell, 1, y);
      double dz = centres.at(cell, 2) - z;
      if (dx * dx + dy * dy + dz * dz <= radius * radius) {
        nearest.offer(cell, dx, dy, height.applyAsDouble(cell) - sensor.z());
      }
    }
    return nearest.isComplete()
        ? interpolate(nearest, height, new Sensor(sensor.name(), x, y, sensor.z()))
        : SampledFlow.gap("it lies below the first cell centre, where the fields have no value");
  }

  private double offset(int cell, int axis, double from) {
    return hasDepth[axis] ? centres.at(cell, axis) - from : 0;
  }

  private SampledFlow interpolate(Nearest nearest, IntToDoubleFunction height, Sensor sensor) {
    List<double[]> columns = new ArrayList<>();
    double leastEnergy = 0;
    for (int quadrant = 0; quadrant < Nearest.QUADRANTS; quadrant++) {
      int below = nearest.below(quadrant);
      int above = nearest.above(quadrant);
      double low = height.applyAsDouble(below);
      double high = height.applyAsDouble(above);
      double share =
          low == high
              ? 0
              : low > 0
                  ? Math.log(sensor.z() / low) / Math.log(high / low)
                  : (sensor.z() - low) / (high - low);
      double[] lower = values(below);
      double[] upper = values(above);
      columns.add(
          IntStream.range(0, lower.length)
              .mapToDouble(i -> lower[i] + share * (upper[i] - lower[i]))
              .toArray());
      leastEnergy = Math.min(leastEnergy, Math.min(energy.at(below, 0), energy.at(above, 0)));
    }
    double[] weights = Plane.weights(columns, sensor.x(), sensor.y());
    double[] mixed =
        IntStream.range(2, 5)
            .mapToDouble(
                i ->
                    IntStream.range(0, weights.length)
                        .mapToDouble(c -> weights[c] * columns.get(c)[i])
                        .sum())
            .toArray();
    // A negative k must be named, not hidden in an average with its neighbours.
    return SampledFlow.of(
        new FlowPoint(sensor, mixed[0], mixed[1], leastEnergy < 0 ? leastEnergy : mixed[2], false));
  }

  private double[] values(int cell) {
    return new double[] {
      centres.at(cell, 0),
      centres.at(cell, 1),
      velocity.at(cell, 0),
      velocity.at(cell, 1),
      energy.at(cell, 0)
    };
  }
}
