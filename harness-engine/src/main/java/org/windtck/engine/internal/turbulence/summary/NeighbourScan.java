package org.windtck.engine.internal.turbulence.summary;

import java.util.List;
import java.util.stream.IntStream;

/** Follows how alike the changes of adjacent points are, between means over a few seconds. */
final class NeighbourScan {
  private final List<Neighbours> axes;
  private final int window;
  private final double[] sumsBefore;
  private final double[] previous;
  private final double[] changes;
  private final double[] squares;
  private final double[][] products;
  private int windows;

  NeighbourScan(List<Neighbours> axes, int points, int window) {
    this.axes = axes;
    this.window = window;
    sumsBefore = new double[points];
    previous = new double[points];
    changes = new double[points];
    squares = new double[points];
    products = axes.stream().map(axis -> new double[axis.count()]).toArray(double[][]::new);
  }

  /** Takes each point's sum over all steps so far, at the end of a window. */
  void take(double[] runningSums) {
    for (int point = 0; point < changes.length; point++) {
      double mean = (runningSums[point] - sumsBefore[point]) / window;
      changes[point] = windows == 0 ? 0 : mean - previous[point];
      squares[point] += changes[point] * changes[point];
      previous[point] = mean;
      sumsBefore[point] = runningSums[point];
    }
    for (int axis = 0; axis < products.length; axis++) {
      int[] first = axes.get(axis).first();
      int[] second = axes.get(axis).second();
      for (int pair = 0; pair < first.length; pair++) {
        products[axis][pair] += changes[first[pair]] * changes[second[pair]];
      }
    }
    windows++;
  }

  /** Returns the number of changes. */
  int count() {
    return Math.max(0, windows - 1);
  }

  /** Returns each pair's correlation, by axis; 0 where a point does not vary. */
  double[][] correlations() {
    return IntStream.range(0, products.length)
        .mapToObj(
            axis ->
                IntStream.range(0, products[axis].length)
                    .mapToDouble(
                        pair -> {
                          double norm =
                              Math.sqrt(
                                  squares[axes.get(axis).first()[pair]]
                                      * squares[axes.get(axis).second()[pair]]);
                          return norm > 0 ? products[axis][pair] / norm : 0;
                        })
                    .toArray())
        .toArray(double[][]::new);
  }
}
