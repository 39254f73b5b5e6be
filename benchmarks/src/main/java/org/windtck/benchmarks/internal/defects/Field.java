package org.windtck.benchmarks.internal.defects;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windtck.analysis.internal.spectral.Fourier;
import org.windtck.api.Component;
import org.windtck.api.Point;
import org.windtck.api.WindRequest;

/**
 * Fluctuations that a defect may spoil.
 *
 * @param series m/s, as {@code [component][point][step]}
 * @param random follows the record's seed
 * @param ofSeed gives the unspoiled fluctuations of any seed
 */
record Field(
    WindRequest request,
    float[][][] series,
    SplittableRandom random,
    LongFunction<float[][][]> ofSeed) {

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

  /** Changes the series of a component at the points that are picked. */
  void at(Component component, Predicate<Point> picked, BiConsumer<Point, float[]> change) {
    for (int point = 0; point < request.points().size(); point++) {
      if (picked.test(request.points().get(point))) {
        change.accept(request.points().get(point), of(component)[point]);
      }
    }
  }

  /** Changes the series of all components at the points that are picked. */
  void at(Predicate<Point> picked, BiConsumer<Point, float[]> change) {
    Stream.of(Component.values()).forEach(component -> at(component, picked, change));
  }

  /** Gives each point the series of another, in all components. */
  void move(UnaryOperator<Point> from) {
    for (float[][] component : series) {
      float[][] old = component.clone();
      Arrays.setAll(
          component,
          point -> old[request.points().indexOf(from.apply(request.points().get(point)))].clone());
    }
  }

  /** Makes a series later by some seconds; its end comes round to its start. */
  void delay(float[] values, double seconds) {
    float[] old = values.clone();
    long steps = Math.round(seconds / request.timeStep());
    for (int step = 0; step < values.length; step++) {
      values[step] = old[Math.floorMod(step - steps, values.length)];
    }
  }

  static void reverse(float[] values) {
    float[] old = values.clone();
    for (int step = 0; step < values.length; step++) {
      values[step] = old[values.length - 1 - step];
    }
  }

  /** Multiplies a series by a function of the time in seconds. */
  void taper(float[] values, DoubleUnaryOperator factor) {
    for (int step = 0; step < values.length; step++) {
      values[step] *= (float) factor.applyAsDouble(step * request.timeStep());
    }
  }

  /** Gives u at every point the first point's own waves above a frequency in Hz. */
  void shareUAbove(double frequency) {
    int samples = request.samples();
    int first = 2 * (int) (frequency * samples * request.timeStep());
    double[] shared = lines(of(Component.U)[0]);
    for (float[] values : of(Component.U)) {
      double[] lines = lines(values);
      System.arraycopy(shared, first, lines, first, lines.length - first);
      Fourier.of(samples).inverse(lines);
      for (int step = 0; step < samples; step++) {
        values[step] = (float) lines[step];
      }
    }
  }

  private static double[] lines(float[] values) {
    double[] lines = new double[Fourier.bufferLength(values.length)];
    Arrays.setAll(lines, step -> step < values.length ? values[step] : 0);
    Fourier.of(values.length).forward(lines);
    return lines;
  }

  /** Says whether this is the record that a defect of one record in six spoils. */
  boolean isOddOne() {
    return Math.floorMod(request.seed(), 6) == 0;
  }

  /** Maps a component, measured in each series' own σ, and restores that σ. */
  void reshape(Component component, DoubleUnaryOperator shape) {
    for (float[] values : of(component)) {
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
