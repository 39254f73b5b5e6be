package org.windtck.cfd.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Ground between scattered points.
 *
 * @param points x, y and z of each in turn
 */
record Surface(double[] points) implements Ground {

  @Override
  public double at(double x, double y) {
    List<double[]> around = around(x, y);
    if (around.isEmpty()) {
      return Double.NaN;
    }
    return Plane.mix(around, x, y)[0];
  }

  @Override
  public Ground near(double x, double y, double radius) {
    double spacing =
        around(x, y).stream().mapToDouble(p -> Math.hypot(p[0] - x, p[1] - y)).max().orElse(0);
    double reach = 2 * (radius + spacing);
    return new Surface(
        IntStream.range(0, points.length / 3)
            .filter(
                i ->
                    Math.abs(points[3 * i] - x) <= reach
                        && Math.abs(points[3 * i + 1] - y) <= reach)
            .mapToObj(this::point)
            .flatMapToDouble(DoubleStream::of)
            .toArray());
  }

  /** The nearest point in each quadrant; just the nearest where they do not surround the place. */
  private List<double[]> around(double x, double y) {
    Nearest nearest = new Nearest();
    for (int i = 0; i < points.length / 3; i++) {
      nearest.offer(i, points[3 * i] - x, points[3 * i + 1] - y, 0);
    }
    Stream<double[]> found =
        IntStream.range(0, Nearest.QUADRANTS)
            .map(nearest::above)
            .filter(i -> i >= 0)
            .distinct()
            .mapToObj(this::point);
    List<double[]> all =
        found.sorted(Comparator.comparingDouble(p -> Math.hypot(p[0] - x, p[1] - y))).toList();
    boolean strip =
        all.size() == 2
            && (all.get(0)[0] - x) * (all.get(1)[0] - x) + (all.get(0)[1] - y) * (all.get(1)[1] - y)
                < 0;
    return nearest.isComplete() || strip || all.isEmpty() ? all : all.subList(0, 1);
  }

  private double[] point(int index) {
    return Arrays.copyOfRange(points, 3 * index, 3 * index + 3);
  }
}
