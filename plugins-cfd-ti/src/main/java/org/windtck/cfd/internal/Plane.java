package org.windtck.cfd.internal;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Interpolation in plan, by a plane fitted with inverse-square-distance weights. */
final class Plane {
  private Plane() {}

  /** Interpolates at (x, y) the values that each point has after its own x and y. */
  static double[] mix(List<double[]> points, double x, double y) {
    double[] weights = weights(points, x, y);
    return IntStream.range(2, points.get(0).length)
        .mapToDouble(
            i ->
                IntStream.range(0, weights.length)
                    .mapToDouble(p -> weights[p] * points.get(p)[i])
                    .sum())
        .toArray();
  }

  /**
   * Returns each point's share in the value at (x, y). The shares are exact for a linear field, and
   * a point at the place itself takes all.
   */
  private static double[] weights(List<double[]> points, double x, double y) {
    double[] weights =
        points.stream()
            .mapToDouble(p -> 1 / (Math.pow(p[0] - x, 2) + Math.pow(p[1] - y, 2) + 1e-12))
            .toArray();
    double total = DoubleStream.of(weights).sum();
    double meanX = 0;
    double meanY = 0;
    for (int i = 0; i < weights.length; i++) {
      weights[i] /= total;
      meanX += weights[i] * (points.get(i)[0] - x);
      meanY += weights[i] * (points.get(i)[1] - y);
    }
    double[] dx = new double[weights.length];
    double[] dy = new double[weights.length];
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (int i = 0; i < weights.length; i++) {
      dx[i] = points.get(i)[0] - x - meanX;
      dy[i] = points.get(i)[1] - y - meanY;
      xx += weights[i] * dx[i] * dx[i];
      xy += weights[i] * dx[i] * dy[i];
      yy += weights[i] * dy[i] * dy[i];
    }
    // The ridge leaves no slope across points that lie in one line.
    double ridge = 1e-7 * (xx + yy) + 1e-18;
    double determinant = (xx + ridge) * (yy + ridge) - xy * xy;
    double slopeX = (meanX * (yy + ridge) - meanY * xy) / determinant;
    double slopeY = (meanY * (xx + ridge) - meanX * xy) / determinant;
    for (int i = 0; i < weights.length; i++) {
      weights[i] *= 1 - slopeX * dx[i] - slopeY * dy[i];
    }
    return weights;
  }
}
