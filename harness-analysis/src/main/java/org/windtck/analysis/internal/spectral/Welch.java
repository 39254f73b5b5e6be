package org.windtck.analysis.internal.spectral;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Welch's estimate over three segments of half a record each, with half overlap and a Hann window.
 * Segments are padded to the record's length, so that they have the record's own lines.
 */
public final class Welch {
  /** The segments in a record. */
  public static final int SEGMENTS = 3;

  private final int samples;
  private final double[] window;
  private final double energy;

  /** Prepares for records of so many samples. */
  public Welch(int samples) {
    this.samples = samples;
    int length = samples / 2;
    window = new double[length];
    Arrays.setAll(window, step -> Math.pow(Math.sin(Math.PI * (step + 0.5) / length), 2));
    energy = StatUtils.sumSq(window);
  }

  /** Returns the lines of one segment about its own mean, as {@link Fourier} lays them out. */
  public double[] lines(double[] series, int segment) {
    int start = segment * (samples - window.length) / (SEGMENTS - 1);
    double mean = StatUtils.sum(series, start, window.length) / window.length;
    return transform(step -> window[step] * (series[start + step] - mean));
  }

  /** Returns what turns products of lines, summed over the segments, into a one-sided density. */
  public double density(double timeStep) {
    return 2 * timeStep / (SEGMENTS * energy);
  }

  /** Returns the expected density at lines 0 to n/2, for a spectrum or co-spectrum by Hz. */
  public double[] expected(DoubleUnaryOperator density, double timeStep) {
    int length = window.length;
    double[] covariance = ExpectedPeriodogram.covariance(0, density, samples, timeStep);
    double[] ofWindow = transform(step -> window[step]);
    double[] lagWindow = new double[ofWindow.length];
    for (int i = 0; i < lagWindow.length; i += 2) {
      lagWindow[i] = ofWindow[i] * ofWindow[i] + ofWindow[i + 1] * ofWindow[i + 1];
    }
    Fourier.of(samples).inverse(lagWindow);
    double[] plain = transform(lag -> (lag == 0 ? 1 : 2) * lagWindow[lag] * covariance[lag]);
    // Removing a segment's mean takes away what each sample has in common with that mean.
    double[] summed = Arrays.copyOf(covariance, length);
    for (int lag = 1; lag < length; lag++) {
      summed[lag] += summed[lag - 1];
    }
    IntToDoubleFunction withMean =
        step -> (summed[step] + summed[length - 1 - step] - covariance[0]) / length;
    double ofMean = IntStream.range(0, length).mapToDouble(withMean).sum() / length;
    double[] shared = transform(step -> window[step] * (2 * withMean.applyAsDouble(step) - ofMean));
    double[] lines = new double[samples / 2 + 1];
    for (int line = 1; line < lines.length; line++) {
      int i = 2 * line;
      lines[line] = (plain[i] - ofWindow[i] * shared[i] - ofWindow[i + 1] * shared[i + 1]) / energy;
    }
    return lines;
  }

  private double[] transform(IntToDoubleFunction values) {
    double[] buffer = new double[Fourier.bufferLength(samples)];
    for (int step = 0; step < window.length; step++) {
      buffer[step] = values.applyAsDouble(step);
    }
    Fourier.of(samples).forward(buffer);
    return buffer;
  }
}
