package org.windtck.cfd.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.windtck.api.Sensor;
import org.windtck.api.SteadyFlow;
import org.windtck.formats.internal.openfoam.FlowPoint;

/** A sampled surface that keeps one height above the ground, interpolated between its points. */
record SurfaceArea(List<FlowPoint> points, double height, Ground ground, CfdOptions settings)
    implements FlowArea {
  private static final int SPOT_CHECKS = 41;

  /** In m. A surface below this is the ground's own patch. */
  private static final double LEAST_HEIGHT = 0.1;

  /** Takes a surface unless, like a vertical cut or a level one through hills, it has no height. */
  static Optional<SurfaceArea> of(List<FlowPoint> all, Ground ground, CfdOptions settings) {
    List<FlowPoint> points = all.stream().filter(point -> !point.isOutsideMesh()).toList();
    if (points.size() < Nearest.QUADRANTS) {
      return Optional.empty();
    }
    double[] heights =
        IntStream.range(0, SPOT_CHECKS)
            .mapToObj(i -> points.get((int) ((long) i * points.size() / SPOT_CHECKS)).place())
            .mapToDouble(place -> place.z() - ground.at(place.x(), place.y()))
            .sorted()
            .toArray();
    SurfaceArea area = new SurfaceArea(points, heights[SPOT_CHECKS / 2], ground, settings);
    return area.height > LEAST_HEIGHT
            && DoubleStream.of(heights).filter(area::isAt).count() > 0.75 * SPOT_CHECKS
        ? Optional.of(area)
        : Optional.empty();
  }

  private boolean isAt(double other) {
    return Math.abs(other - height) <= settings.reach(new Sensor("", 0, 0, height));
  }

  @Override
  public List<Sensor> corners() {
    return FlowArea.corners(
        points.size(), i -> points.get(i).place().x(), i -> points.get(i).place().y(), height);
  }

  @Override
  public List<Optional<SteadyFlow>> over(List<Sensor> places) {
    double[] x = points.stream().mapToDouble(point -> point.place().x()).toArray();
    double[] y = points.stream().mapToDouble(point -> point.place().y()).toArray();
    return places.stream().map(place -> at(place, x, y)).toList();
  }

  private Optional<SteadyFlow> at(Sensor place, double[] x, double[] y) {
    Nearest nearest = new Nearest();
    for (int i = 0; i < x.length; i++) {
      nearest.offer(i, x[i] - place.x(), y[i] - place.y(), 0);
    }
    if (!nearest.isComplete()) {
      return Optional.empty();
    }
    List<double[]> around =
        IntStream.range(0, Nearest.QUADRANTS)
            .map(nearest::above)
            .mapToObj(points::get)
            .map(
                p ->
                    new double[] {
                      p.place().x(),
                      p.place().y(),
                      p.place().z(),
                      p.east(),
                      p.north(),
                      p.turbulence()
                    })
            .toList();
    double[] mixed = Plane.mix(around, place.x(), place.y());
    return isAt(mixed[0] - ground.at(place.x(), place.y()))
        ? Optional.of(SteadyFlow.ofKineticEnergy(mixed[1], mixed[2], mixed[3]))
        : Optional.empty();
  }
}
