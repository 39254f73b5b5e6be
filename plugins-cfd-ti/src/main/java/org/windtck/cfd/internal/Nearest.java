package org.windtck.cfd.internal;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The nearest point in each octant around a place. Unlike the nearest few, these surround it even
 * where cells are a hundred times wider than high.
 */
final class Nearest {
  static final int QUADRANTS = 4;

  private final int[] points = new int[2 * QUADRANTS];
  private final double[] squares = new double[2 * QUADRANTS];
  private double worst = Double.POSITIVE_INFINITY;

  Nearest() {
    Arrays.fill(points, -1);
    Arrays.fill(squares, worst);
  }

  /** Offers a point by its offset from the place. One on a dividing plane counts on both sides. */
  void offer(int point, double dx, double dy, double dz) {
    double square = dx * dx + dy * dy + dz * dz;
    if (!(square < worst)) {
      return;
    }
    worst = 0;
    for (int octant = 0; octant < points.length; octant++) {
      if (square < squares[octant]
          && isOn(dx, octant & 1)
          && isOn(dy, octant & 2)
          && isOn(dz, octant & 4)) {
        points[octant] = point;
        squares[octant] = square;
      }
      worst = Math.max(worst, squares[octant]);
    }
  }

  private static boolean isOn(double offset, int negative) {
    return negative == 0 ? offset >= 0 : offset <= 0;
  }

  int above(int quadrant) {
    return points[quadrant];
  }

  int below(int quadrant) {
    return points[quadrant + QUADRANTS];
  }

  boolean isComplete() {
    return Double.isFinite(worst);
  }

  /** Returns the distance to the farthest point kept; 0 if there is none. */
  double radius() {
    return Math.sqrt(DoubleStream.of(squares).filter(Double::isFinite).max().orElse(0));
  }
}
