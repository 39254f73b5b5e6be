package org.windtck.analysis.internal.synthesis;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.windtck.analysis.internal.model.ExponentialModel;
import org.windtck.analysis.internal.spectral.Fourier;
import org.windtck.api.Component;
import org.windtck.api.Point;

/**
 * Makes non-Gaussian series of u with a model's spectrum and coherence. Thread-safe.
 *
 * <p>A static map turns Gaussian series into skewed ones, but moves power to high frequencies and
 * lowers coherence. So the Gaussian series are made with the spectrum and coherence that the map
 * turns into the model's.
 */
public final class TranslatedSynthesis {
  private static final int ITERATIONS = 20;
  private static final int DISTANCES = 8;

  /** A line less coherent than about this is hardly corrected: no exponential would fit it. */
  private static final double FAINT = 0.03;

  private final Marginal marginal;
  private final DoubleUnaryOperator correlationMap;
  private final int samples;
  private final double duration;

  /** The model's variance in each line, m²/s². */
  private final double[] target;

  /** The Gaussian series' variance in each line; their sum is 1. */
  private final double[] gaussian;

  /** The m²/s² that a mapped variance of 1 stands for. */
  private final double level;

  private final VeersSynthesis synthesis;

  /** Prepares the work that all seeds share. The time step is in seconds. */
  public TranslatedSynthesis(
      ExponentialModel model, Marginal marginal, List<Point> points, int samples, double timeStep) {
    this.marginal = marginal;
    this.correlationMap = marginal.correlationMap();
    this.samples = samples;
    this.duration = samples * timeStep;
    target = new double[(samples - 1) / 2 + 1];
    Arrays.setAll(
        target, line -> line == 0 ? 0 : model.spectrum(Component.U, line / duration) / duration);
    gaussian = gaussianSpectrum();
    level = StatUtils.sum(target) / StatUtils.sum(mapped(gaussian));
    double[] decays = gaussianDecays(model, points);
    synthesis =
        new VeersSynthesis(
            new Underlying(model, gaussian, decays, duration),
            Component.U,
            points,
            samples,
            timeStep);
  }

  /** Returns m/s as {@code [point][step]}, each series with a mean of zero. */
  public float[][] generate(long seed, Amplitudes amplitudes) {
    float[][] field = synthesis.generate(seed, amplitudes);
    double scale = Math.sqrt(level);
    Arrays.stream(field)
        .parallel()
        .forEach(
            series -> {
              double sum = 0;
              for (int step = 0; step < samples; step++) {
                series[step] = (float) (scale * marginal.at(series[step]));
                sum += series[step];
              }
              float mean = (float) (sum / samples);
              for (int step = 0; step < samples; step++) {
                series[step] -= mean;
              }
            });
    return field;
  }

  private double[] gaussianSpectrum() {
    double[] lines = MathArrays.scale(1 / StatUtils.sum(target), target);
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      double[] mapped = mapped(lines);
      for (int line = 1; line < lines.length; line++) {
        lines[line] *= target[line] / mapped[line];
      }
      MathArrays.scaleInPlace(1 / StatUtils.sum(lines), lines);
    }
    return lines;
  }

  /** Returns the variance, or covariance, that each line has after the map. */
  private double[] mapped(double[] lines) {
    double[] buffer = new double[Fourier.bufferLength(samples)];
    for (int line = 1; line < lines.length; line++) {
      buffer[2 * line] = lines[line] * samples / 2;
    }
    Fourier.of(samples).inverse(buffer);
    for (int lag = 0; lag < samples; lag++) {
      buffer[lag] = correlationMap.applyAsDouble(buffer[lag]);
    }
    Fourier.of(samples).forward(buffer);
    double[] mapped = new double[lines.length];
    Arrays.setAll(mapped, line -> line == 0 ? 0 : 2 * buffer[2 * line] / samples);
    return mapped;
  }

  /**
   * Returns each line's decay per metre. The coherence stays exponential in distance, which keeps
   * it positive definite, and its decay is fitted over the distances between the points.
   */
  private double[] gaussianDecays(ExponentialModel wanted, List<Point> points) {
    double[] own = new double[target.length];
    Arrays.setAll(own, line -> wanted.decay(line / duration));
    double[] distances = distances(points);
    double[] pull = new double[own.length];
    double[] weight = new double[own.length];
    for (double distance : distances) {
      double[] coherence = Arrays.stream(own).map(decay -> Math.exp(-decay * distance)).toArray();
      double[] needed = gaussianCospectrum(coherence);
      for (int line = 1; line < own.length; line++) {
        double slope = -own[line] * distance * coherence[line];
        pull[line] += slope * (needed[line] / gaussian[line] - coherence[line]);
        weight[line] += slope * slope;
      }
    }
    double[] decays = new double[own.length];
    Arrays.setAll(
        decays, line -> own[line] * Math.exp(pull[line] / (weight[line] + FAINT * FAINT)));
    return decays;
  }

  private double[] gaussianCospectrum(double[] coherence) {
    double[] lines = MathArrays.ebeMultiply(gaussian, coherence);
    for (int iteration = 0; iteration < ITERATIONS / 2; iteration++) {
      double[] mapped = mapped(lines);
      for (int line = 1; line < lines.length; line++) {
        lines[line] += (coherence[line] - level * mapped[line] / target[line]) * gaussian[line];
      }
    }
    return lines;
  }

  /** Returns distances evenly spaced in the logarithm, from a corner point to the others. */
  private static double[] distances(List<Point> points) {
    var range =
        points.stream()
            .mapToDouble(points.get(0)::distanceTo)
            .filter(r -> r > 0)
            .summaryStatistics();
    return IntStream.range(0, range.getCount() == 0 ? 0 : DISTANCES)
        .mapToDouble(
            i -> range.getMin() * Math.pow(range.getMax() / range.getMin(), i / (DISTANCES - 1.0)))
        .toArray();
  }

  /** The Gaussian u before the map, known at the record's lines alone. */
  private record Underlying(
      ExponentialModel model, double[] variances, double[] decays, double duration)
      implements ExponentialModel {
    private int line(double frequency) {
      return (int) Math.min(variances.length - 1, Math.round(frequency * duration));
    }

    @Override
    public double speed() {
      return model.speed();
    }

    @Override
    public double sigma(Component component) {
      return 1;
    }

    @Override
    public double coherenceScale() {
      return model.coherenceScale();
    }

    @Override
    public double spectrum(Component component, double frequency) {
      return variances[line(frequency)] * duration;
    }

    @Override
    public double decay(double frequency) {
      return decays[line(frequency)];
    }
  }
}
