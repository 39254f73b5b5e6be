package org.windtck.engine.internal.summary;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windtck.analysis.internal.field.SeriesFrames;
import org.windtck.analysis.internal.gust.GustFactor;
import org.windtck.analysis.internal.model.WindModel;
import org.windtck.analysis.internal.spectral.ExpectedPeriodogram;
import org.windtck.analysis.internal.synthesis.Amplitudes;
import org.windtck.analysis.internal.synthesis.VeersSynthesis;
import org.windtck.api.Component;
import org.windtck.api.Point;
import org.windtck.api.WindRecord;

/**
 * What the estimators give on the reference model, at the source's own points, rate and length.
 * Each part is worked out when it is first needed, from fixed seeds.
 */
public final class Reference {
  /** This many series leave the expected mean gust factor a standard error of 0.2 %. */
  private static final int GUST_SERIES = 4000;

  private static final int SCATTER_RECORDS = 48;

  /** A record that is not periodic is simulated as one of this many cuts of a longer series. */
  private static final int CUTS = 4;

  private static final double PERIODIC_END_JUMP = 2.5;

  private final WindModel model;
  private final Layout layout;
  private final boolean periodic;
  private @Nullable Pool expected;
  private double @Nullable [][] gustFactors;
  private @Nullable Resampled simulated;

  /** Takes the reference for records like those of a pool. */
  public Reference(WindModel model, Pool like) {
    this.model = model;
    this.layout = like.layout();
    this.periodic =
        like.records().stream().mapToDouble(RecordFacts::endJump).average().orElse(1)
            < PERIODIC_END_JUMP;
  }

  /** Returns the model. */
  public WindModel model() {
    return model;
  }

  /** Says whether the source's records are whole periods, rather than cuts of longer series. */
  public boolean periodic() {
    return periodic;
  }

  /** Returns the limit of a pool of ever more records. It holds no record singly. */
  public synchronized Pool expected() {
    if (expected == null) {
      expected = new Pool(layout, ExpectedTotals.of(model, layout, periodic), List.of());
    }
    return expected;
  }

  /**
   * Returns gust factors of independent Gaussian series for one of the layout's averaging times.
   */
  public synchronized double[] gustFactors(double averagingTime) {
    if (gustFactors == null) {
      VeersSynthesis synthesis = synthesis(Component.U, layout.probePoints().subList(0, 1));
      gustFactors =
          IntStream.range(0, GUST_SERIES / cuts())
              .parallel()
              .boxed()
              .flatMap(seed -> gustFactorsOf(synthesis.generate(seed, Amplitudes.GAUSSIAN)[0]))
              .toArray(double[][]::new);
    }
    int index = layout.averagingTimes().indexOf(averagingTime);
    return Arrays.stream(gustFactors).mapToDouble(byTime -> byTime[index]).toArray();
  }

  private Stream<double[]> gustFactorsOf(float[] series) {
    Shape shape = layout.shape();
    return IntStream.range(0, cuts())
        .mapToObj(
            cut -> {
              double[] values = new double[shape.samples()];
              Arrays.setAll(values, step -> series[cut * values.length + step]);
              return layout.averagingTimes().stream()
                  .mapToDouble(
                      time ->
                          GustFactor.of(
                              values, values.length, GustFactor.window(time, shape.timeStep())))
                  .toArray();
            });
  }

  /** Returns what records like the source's give in each bin, on average, for any spectrum. */
  public double[] expectedSpectrum(DoubleUnaryOperator density) {
    Shape shape = layout.shape();
    return layout
        .bins()
        .sum(ExpectedPeriodogram.of(density, shape.samples(), shape.timeStep(), periodic));
  }

  /**
   * Returns Gaussian records of the model at the probes, which show how a statistic scatters. They
   * lack any tilt and u–w correlation; a correlation scatters most where it is zero, so the errors
   * of those two are on the safe side.
   */
  public synchronized Resampled simulated() {
    if (simulated == null) {
      Shape shape = layout.shape();
      Layout probes = layout.ofProbesAlone();
      List<VeersSynthesis> syntheses =
          Stream.of(Component.values())
              .filter(shape::has)
              .map(component -> synthesis(component, probes.shape().points()))
              .toList();
      Sample sample = new Sample(probes);
      IntStream.range(0, SCATTER_RECORDS / cuts())
          .parallel()
          .mapToObj(seed -> simulate(probes, syntheses, seed))
          .toList()
          .forEach(summaries -> summaries.forEach(sample::add));
      simulated = sample.resample();
    }
    return simulated;
  }

  private List<RecordSummary> simulate(Layout probes, List<VeersSynthesis> syntheses, int seed) {
    float[][][] field =
        syntheses.stream()
            .map(synthesis -> synthesis.generate(seed, Amplitudes.GAUSSIAN))
            .toArray(float[][][]::new);
    for (float[] u : field[0]) {
      for (int step = 0; step < u.length; step++) {
        u[step] += (float) model.speed();
      }
    }
    WindRecord record =
        WindRecord.builder(probes.shape().points(), probes.shape().timeStep())
            .build(field[0][0].length, field.length, () -> new SeriesFrames(field));
    try {
      return Summarizer.summarize(probes, record, "reference");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private VeersSynthesis synthesis(Component component, List<Point> points) {
    return new VeersSynthesis(
        model, component, points, cuts() * layout.shape().samples(), layout.shape().timeStep());
  }

  private int cuts() {
    return periodic ? 1 : CUTS;
  }
}
