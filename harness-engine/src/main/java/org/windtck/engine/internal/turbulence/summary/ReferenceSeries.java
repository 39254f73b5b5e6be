package org.windtck.engine.internal.turbulence.summary;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.windtck.analysis.internal.gust.GustFactor;
import org.windtck.analysis.internal.model.WindModel;
import org.windtck.analysis.internal.spectral.Fourier;
import org.windtck.analysis.internal.stats.Seeds;
import org.windtck.analysis.internal.synthesis.Amplitudes;
import org.windtck.analysis.internal.synthesis.VeersSynthesis;
import org.windtck.api.Component;

/** What single records of the reference model's u give: simulated from fixed seeds, when needed. */
public final class ReferenceSeries {
  /** This many series leave the expected mean gust factor a standard error of 0.2 %. */
  private static final int COUNT = 4000;

  /** For few records, the series hold at most about so many samples together. */
  private static final int SMALL_SAMPLES = 3_000_000;

  /** The least for few records; and for the peaks, whose limits are wide. */
  private static final int SMALL_COUNT = 400;

  private static final int PEAK_COUNT = 80;

  /** The share by which the mean of one series' two peaks scatters. */
  private static final double PEAK_SCATTER = 0.1;

  private final Reference reference;
  private final SummarySpec spec;
  private final double speed;
  private final boolean few;
  private final Map<Component, Double> peaks = new EnumMap<>(Component.class);
  private @Nullable List<SeriesFigures> records;

  /** The gust factors are by averaging time; the raw ones divide by the σ of the raw samples. */
  private record SeriesFigures(double[] gustFactors, double[] rawFactors, double lengthScale) {}

  ReferenceSeries(Reference reference, SummarySpec spec, boolean few) {
    this.few = few;
    this.reference = reference;
    this.spec = spec;
    this.speed = reference.model().speed();
  }

  /** Returns k_p as the source's records give it, for one of the spec's averaging times. */
  public double[] gustFactors(double averagingTime) {
    int index = spec.averagingTimes().indexOf(averagingTime);
    boolean series = spec.shape().origin().hasSeries();
    return each(record -> (series ? record.gustFactors() : record.rawFactors())[index]);
  }

  /**
   * Returns what turns those into k_p as it is defined. That is 1 but for a logger's statistics,
   * whose σ is of the raw samples and so too large.
   */
  public double toDefinition(double averagingTime) {
    if (spec.shape().origin().hasSeries()) {
      return 1;
    }
    int index = spec.averagingTimes().indexOf(averagingTime);
    return StatUtils.sum(each(record -> record.gustFactors()[index]))
        / StatUtils.sum(gustFactors(averagingTime));
  }

  /** Returns each record's L_u in metres. */
  public double[] lengthScales() {
    return each(SeriesFigures::lengthScale);
  }

  private synchronized double[] each(ToDoubleFunction<SeriesFigures> figure) {
    if (records == null) {
      records = simulate();
    }
    return records.stream().mapToDouble(figure).toArray();
  }

  /** Returns the relative error of {@link #peak}; 0 for few records, whose own error hides it. */
  public double peakError() {
    return few ? 0 : PEAK_SCATTER / Math.sqrt(SMALL_COUNT);
  }

  /** Returns the mean of a component's upper and lower peak, in its σ. */
  public synchronized double peak(Component component) {
    return peaks.computeIfAbsent(
        component,
        key ->
            simulate(
                    component,
                    few ? PEAK_COUNT : SMALL_COUNT,
                    values -> StatUtils.mean(Strength.peaks(values, spec.shape().samples())))
                .stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElseThrow());
  }

  private List<SeriesFigures> simulate() {
    return simulate(
        Component.U,
        few
            ? Math.max(SMALL_COUNT, Math.min(COUNT / 2, SMALL_SAMPLES / spec.shape().samples()))
            : COUNT,
        this::figures);
  }

  /**
   * A small simulation has seeds of its own at each speed, so that its error averages out over a
   * load case.
   */
  private <T> List<T> simulate(Component component, int count, Function<double[], T> figure) {
    Map<WindModel, VeersSynthesis> byHeight = new HashMap<>();
    List<VeersSynthesis> syntheses =
        spec.probePoints().stream()
            .map(
                point ->
                    byHeight.computeIfAbsent(
                        reference.model().at(point.z()),
                        local -> reference.synthesis(component, List.of(point))))
            .toList();
    long first = few ? Seeds.derive(0, Double.doubleToLongBits(speed)) : 0;
    return IntStream.range(0, count / reference.cuts())
        .parallel()
        .mapToObj(
            seed ->
                syntheses.get(seed % syntheses.size())
                    .generate(first + seed, Amplitudes.GAUSSIAN)[0])
        .flatMap(
            series ->
                IntStream.range(0, reference.cuts())
                    .mapToObj(cut -> figure.apply(cut(series, cut))))
        .toList();
  }

  private double[] cut(float[] series, int cut) {
    int samples = spec.shape().samples();
    double[] values = new double[Fourier.bufferLength(samples)];
    for (int step = 0; step < samples; step++) {
      values[step] = series[cut * samples + step];
    }
    return values;
  }

  private SeriesFigures figures(double[] values) {
    int samples = spec.shape().samples();
    int[] windows = spec.windows(speed);
    double[] factors =
        Arrays.stream(windows)
            .mapToDouble(window -> GustFactor.of(values, samples, window))
            .toArray();
    double[] raw =
        Arrays.stream(spec.shape().origin().hasSeries() ? new int[0] : windows)
            .mapToDouble(window -> GustFactor.overRawSigma(values, samples, window))
            .toArray();
    if (!spec.needs().recordScales()) {
      return new SeriesFigures(factors, raw, Double.NaN);
    }
    Fourier.of(samples).forward(values);
    return new SeriesFigures(
        factors,
        raw,
        ProbeSpectra.lengthScale(spec.shape(), values, speed, reference.topFrequency()));
  }
}
