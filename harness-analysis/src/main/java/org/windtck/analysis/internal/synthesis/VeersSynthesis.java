package org.windtck.analysis.internal.synthesis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.windtck.analysis.internal.field.Lattice;
import org.windtck.analysis.internal.model.ExponentialModel;
import org.windtck.analysis.internal.model.WindModel;
import org.windtck.analysis.internal.spectral.Fourier;
import org.windtck.analysis.internal.stats.Seeds;
import org.windtck.api.Component;
import org.windtck.api.Point;

/**
 * Makes periodic series of one component, with zero mean and a model's spectrum and coherence.
 * Thread-safe; a seed gives the same series whatever the number of threads.
 */
public final class VeersSynthesis {
  /** Up to this many points a Cholesky factor is cheaper than a torus. */
  private static final int FEW_POINTS = 64;

  /** From this many values, one field is worth spreading over the processors. */
  private static final long MANY_VALUES = 1 << 20;

  private final Component component;
  private final int points;
  private final int samples;

  /** By point and line; points with one spectrum share their array. */
  private final double[][] lineAmplitudes;

  private final LineMixer mixer;

  /** Prepares the work that all seeds share. The time step is in seconds. */
  public VeersSynthesis(
      WindModel model, Component component, List<Point> points, int samples, double timeStep) {
    this.component = component;
    this.points = points.size();
    this.samples = samples;
    double duration = samples * timeStep;
    // The mean and the Nyquist line stay empty.
    int lines = (samples - 1) / 2 + 1;
    Map<WindModel, double[]> byHeight = new HashMap<>();
    Function<WindModel, double[]> amplitudes =
        local ->
            IntStream.range(0, lines)
                .mapToDouble(
                    line ->
                        line == 0
                            ? 0
                            : samples
                                * Math.sqrt(
                                    local.spectrum(component, line / duration) / (2 * duration)))
                .toArray();
    lineAmplitudes =
        points.stream()
            .map(point -> byHeight.computeIfAbsent(model.at(point.z()), amplitudes))
            .toArray(double[][]::new);
    mixer = mixer(model, component, points, duration, lines);
  }

  private static LineMixer mixer(
      WindModel model, Component component, List<Point> points, double duration, int lines) {
    if (!model.isHomogeneous()) {
      return model.defines(component)
          ? new RepairingMixer(
              model,
              points,
              Lattice.of(points).filter(grid -> points.size() > FEW_POINTS && grid.isEven()),
              duration,
              lines)
          : new CholeskyMixer(model, component, points, duration, 1);
    }
    if (model instanceof ExponentialModel exponential && points.size() > FEW_POINTS) {
      if (component != Component.U) {
        return new CholeskyMixer(model, component, points, duration, 1);
      }
      Optional<CirculantMixer> circulant =
          Lattice.of(points)
              .filter(Lattice::isEven)
              .map(grid -> new CirculantMixer(grid, exponential::decay, duration, lines))
              .filter(CirculantMixer::isAffordable);
      if (circulant.isPresent()) {
        return circulant.get();
      }
    }
    return new CholeskyMixer(model, component, points, duration, lines);
  }

  /** Returns m/s as {@code [point][step]}. Components are independent for the same seed. */
  public float[][] generate(long seed, Amplitudes amplitudes) {
    long own = Seeds.derive(seed, component.ordinal());
    float[][] series = new float[points][samples];
    // Each series holds its mixed lines first, line k at 2k − 1 and 2k, to save a second field.
    boolean spread = (long) points * samples >= MANY_VALUES;
    Processors.forEach(
        1,
        mixer.endLine(),
        spread,
        line -> {
          double[] factors = mixer.draw(line, amplitudes, Seeds.derive(own, line));
          for (int point = 0; point < points; point++) {
            series[point][2 * line - 1] = (float) factors[2 * point];
            series[point][2 * line] = (float) factors[2 * point + 1];
          }
        });
    Processors.forEach(
        0,
        points,
        spread,
        point ->
            transform(
                series[point], lineAmplitudes[point], amplitudes, Seeds.derive(own, -1L - point)));
    return series;
  }

  private void transform(float[] series, double[] sizes, Amplitudes amplitudes, long seed) {
    Fourier fourier = Fourier.of(samples);
    double[] buffer = new double[Fourier.bufferLength(samples)];
    for (int i = 2; i < 2 * mixer.endLine(); i++) {
      buffer[i] = series[i - 1];
    }
    amplitudes.draw(seed, buffer, 2 * mixer.endLine(), 2 * sizes.length);
    for (int line = 1; line < sizes.length; line++) {
      buffer[2 * line] *= sizes[line];
      buffer[2 * line + 1] *= sizes[line];
    }
    fourier.inverse(buffer);
    for (int step = 0; step < samples; step++) {
      series[step] = (float) buffer[step];
    }
  }
}
