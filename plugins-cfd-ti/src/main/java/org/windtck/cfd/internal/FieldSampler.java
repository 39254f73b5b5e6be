package org.windtck.cfd.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.windtck.api.Sensor;
import org.windtck.api.SteadyFlow;
import org.windtck.formats.internal.openfoam.FlowPoint;
import org.windtck.formats.internal.openfoam.FoamField;

/**
 * Interpolates whole fields at a height above ground. In each quadrant around the sensor it goes
 * from the cell below that height to the cell above, linearly in the height's logarithm, and then
 * lays a plane through the four results.
 */
final class FieldSampler implements Sampler, FlowArea {
  /** A map is cut into so many tiles each way, so that a place searches only the cells near it. */
  private static final int TILES = 8;

  private final FoamField centres;
  private final FoamField velocity;
  private final FoamField energy;
  private final Ground ground;
  private final boolean[] hasDepth;

  FieldSampler(FoamField centres, FoamField velocity, FoamField energy, Ground ground) {
    this(centres, velocity, energy, ground, new boolean[] {varies(centres, 0), varies(centres, 1)});
  }

  private FieldSampler(
      FoamField centres, FoamField velocity, FoamField energy, Ground ground, boolean[] hasDepth) {
    this.centres = centres;
    this.velocity = velocity;
    this.energy = energy;
    this.ground = ground;
    this.hasDepth = hasDepth;
  }

  private static boolean varies(FoamField centres, int axis) {
    return IntStream.range(1, centres.size())
        .anyMatch(cell -> Math.abs(centres.at(cell, axis) - centres.at(0, axis)) > 1e-6);
  }

  @Override
  public List<Sensor> corners() {
    return FlowArea.corners(
        centres.size(), cell -> centres.at(cell, 0), cell -> centres.at(cell, 1), Double.NaN);
  }

  @Override
  public List<Optional<SteadyFlow>> over(List<Sensor> places) {
    List<Sensor> box =
        FlowArea.corners(places.size(), i -> places.get(i).x(), i -> places.get(i).y(), 0);
    double side =
        Math.max(
            1, Math.max(box.get(1).x() - box.get(0).x(), box.get(1).y() - box.get(0).y()) / TILES);
    Map<Sensor, List<Sensor>> tiles =
        places.stream()
            .collect(
                Collectors.groupingBy(
                    place ->
                        new Sensor(
                            "",
                            side * Math.round(place.x() / side),
                            side * Math.round(place.y() / side),
                            place.z())));
    Map<Sensor, Optional<SteadyFlow>> flows = new HashMap<>();
    tiles.forEach(
        (middle, own) -> {
          Sampler tile = near(middle, side / 2);
          own.forEach(place -> flows.put(place, tile.at(place).flow()));
        });
    return places.stream().map(place -> flows.getOrDefault(place, Optional.empty())).toList();
  }

  /** Keeps the cells over a square, and a rim in which they may grow to twice their size. */
  private Sampler near(Sensor middle, double halfSide) {
    double x = hasDepth[0] ? middle.x() : centres.at(0, 0);
    double y = hasDepth[1] ? middle.y() : centres.at(0, 1);
    double reach = halfSide + 4 * around(x, y, ground.at(x, y) + middle.z()).radius();
    int[] kept =
        IntStream.range(0, centres.size())
            .filter(
                cell ->
                    Math.abs(offset(cell, 0, x)) <= reach && Math.abs(offset(cell, 1, y)) <= reach)
            .toArray();
    return kept.length == 0
        ? this
        : new FieldSampler(
            part(centres, kept),
            part(velocity, kept),
            part(energy, kept),
            new RememberedGround(ground.near(x, y, reach), new HashMap<>()),
            hasDepth);
  }

  private static FoamField part(FoamField field, int[] cells) {
    int width = field.components();
    double[] values = new double[width * cells.length];
    Arrays.setAll(values, i -> field.at(cells[i / width], i % width));
    return new FoamField(width, false, values, Map.of());
  }

  private Nearest around(double x, double y, double z) {
    Nearest nearest = new Nearest();
    for (int cell = 0; cell < centres.size(); cell++) {
      nearest.offer(cell, offset(cell, 0, x), offset(cell, 1, y), centres.at(cell, 2) - z);
    }
    return nearest;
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
    Nearest rough = around(x, y, z);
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
    double[] mixed = Plane.mix(columns, sensor.x(), sensor.y());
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
