package org.windtck.engine.internal.turbulence.summary;

import java.io.IOException;
import java.util.Arrays;
import org.windtck.analysis.internal.spectral.Fourier;
import org.windtck.api.FrameReader;

/** One pass through ten minutes: the moments of every point, and the series of the probes. */
final class Sweep {
  private final int components;
  private final int samples;
  private final double[][] origin;
  private final double[][] sums;
  private final double[][][] products;
  private final double[][][] series;

  /** Reads the next record's worth of frames. */
  Sweep(RecordShape shape, int[] probes, FrameReader frames) throws IOException {
    components = shape.components();
    samples = shape.samples();
    int points = shape.points().size();

    origin = new double[components][];
    sums = new double[components][points];
    products = new double[components][components][points];
    series = new double[components][probes.length][Fourier.bufferLength(samples)];
    double[][] frame = new double[components][points];
    for (int step = 0; step < samples; step++) {
      frames.next(frame);
      if (step == 0) {
        Arrays.setAll(origin, c -> frame[c].clone());
      }
      take(frame, step, probes);
    }
  }

  private void take(double[][] frame, int step, int[] probes) {
    for (int c = 0; c < components; c++) {
      for (int probe = 0; probe < probes.length; probe++) {
        series[c][probe][step] = frame[c][probes[probe]];
      }
      shiftAndAdd(frame[c], origin[c], sums[c]);
      for (int other = 0; other <= c; other++) {
        addProducts(frame[c], frame[other], products[c][other]);
      }
    }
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

  /** Returns {@code [component][probe][step]}, each series in a buffer fit for {@link Fourier}. */
  double[][][] series() {
    return series;
  }
}
