package org.windtck.benchmarks.internal.defects;

import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windtck.api.Component;
import org.windtck.api.WindRequest;

/**
 * Fluctuations that a defect may spoil.
 *
 * @param series m/s, as {@code [component][point][step]}
 * @param random follows the record's seed
 */
record Field(WindRequest request, float[][][] series, SplittableRandom random) {

  static void map(float[] values, DoubleUnaryOperator change) {
    for (int step = 0; step < values.length; step++) {
      values[step] = (float) change.applyAsDouble(values[step]);
    }
  }

  float[][] of(Component component) {
    return series[component.ordinal()];
  }

  void map(Component component, DoubleUnaryOperator change) {
    Stream.of(of(component)).forEach(values -> map(values, change));
  }

  void eachSeries(Consumer<float[]> change) {
    Stream.of(series).flatMap(Stream::of).forEach(change);
  }

  void scale(double factor) {
    eachSeries(values -> map(values, value -> factor * value));
  }

  void swap(Component first, Component second) {
    float[][] kept = of(first);
    series[first.ordinal()] = of(second);
    series[second.ordinal()] = kept;
  }

  /** Adds a function of the time in seconds to u. */
  void addToU(DoubleUnaryOperator signal) {
    for (float[] values : of(Component.U)) {
      for (int step = 0; step < values.length; step++) {
        values[step] += (float) signal.applyAsDouble(step * request.timeStep());
      }
    }
  }

  /** Maps u, measured in each series' own σ, and restores that σ. */
  void reshapeU(DoubleUnaryOperator shape) {
    for (float[] values : of(Component.U)) {
      double sigma = standardise(values);
      map(values, shape);
      standardise(values);
      map(values, value -> sigma * value);
    }
  }

  private static double standardise(float[] values) {
    double mean =
        IntStream.range(0, values.length).mapToDouble(step -> values[step]).sum() / values.length;
    double sigma =
        Math.sqrt(
            IntStream.range(0, values.length)
                    .mapToDouble(step -> (values[step] - mean) * (values[step] - mean))
                    .sum()
                / values.length);
    map(values, value -> (value - mean) / sigma);
    return sigma;
  }
}
