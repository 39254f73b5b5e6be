package org.windtck.engine.internal.turbulence.summary;

import java.util.Arrays;

/** Sums the moments of every point, frame by frame. */
final class MomentSums {
  private final int components;
  private final double[][] origin;
  private final double[][] sums;
  private final double[][][] products;
  private int samples;

  MomentSums(int components, int points) {
    this.components = components;
    origin = new double[components][];
    sums = new double[components][points];
    products = new double[components][components][points];
  }

  /** Adds a frame, and spoils it. */
  void take(double[][] frame) {
    if (samples++ == 0) {
      Arrays.setAll(origin, c -> frame[c].clone());
    }
    for (int c = 0; c < components; c++) {
      shiftAndAdd(frame[c], origin[c], sums[c]);
      for (int other = 0; other <= c; other++) {
        addProducts(frame[c], frame[other], products[c][other]);
      }
    }
  }

  /** Returns a component's sums so far, each less a constant. */
  double[] sums(int component) {
    return sums[component];
  }

  /** Sums are taken from the first sample, so that a constant has a variance of exactly zero. */
  private static void shiftAndAdd(double[] values, double[] origin, double[] sums) {
    for (int point = 0; point < values.length; point++) {
      double shifted = values[point] - origin[point];
      values[point] = shifted;
      sums[point] += shifted;
    }
  }

  private static void addProducts(double[] first, double[] second, double[] sums) {
    for (int point = 0; point < first.length; point++) {
      sums[point] += first[point] * second[point];
    }
  }

  /** Returns a point's moments in the record's own axes. */
  Moments moments(int point) {
    double[] mean = new double[components];
    double[][] covariance = new double[components][components];
    for (int c = 0; c < components; c++) {
      mean[c] = origin[c][point] + sums[c][point] / samples;
      for (int other = 0; other <= c; other++) {
        covariance[c][other] =
            (products[c][other][point] - sums[c][point] * sums[other][point] / samples) / samples;
        covariance[other][c] = covariance[c][other];
      }
    }
    return new Moments(mean, covariance);
  }
}
