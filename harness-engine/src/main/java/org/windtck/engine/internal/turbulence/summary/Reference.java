package org.windtck.engine.internal.turbulence.summary;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windtck.analysis.internal.field.SeriesFrames;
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

  private static final int SCATTER_RECORDS = 48;

  /** A record that is not periodic is simulated as one of this many cuts of a longer series. */
  private static final int CUTS = 4;

  /** The error of up to this many records hides that of a much smaller simulation. */
  private static final int FEW_RECORDS = 12;

  /** The sources of a plan, and the plans of a build, mostly share their conditions. */
  private static final Map<List<Object>, SoftReference<Reference>> RECENT =
      new ConcurrentHashMap<>();

  private static final int MOST_RECENT = 24;

  private final WindModel model;
  private final SummarySpec spec;
  private final boolean periodic;
  private final double topFrequency;
  private final boolean few;
  private @Nullable Pool expected;
  private @Nullable Pool ideal;
  private @Nullable ReferenceSeries series;
  private @Nullable Resampled simulated;

  /** Returns the reference for records like those of a pool. */
  public static Reference of(WindModel model, Pool like) {
    Reference fresh = new Reference(model, like);
    List<Object> key =
        Arrays.asList(
            model,
            fresh.spec.shape(),
            fresh.spec.needs(),
            fresh.spec.rotor(),
            fresh.periodic,
            fresh.few,
            fresh.topFrequency);
    if (RECENT.size() > MOST_RECENT) {
      RECENT.clear();
    }
    Reference known = Optional.ofNullable(RECENT.get(key)).map(SoftReference::get).orElse(fresh);
    RECENT.put(key, new SoftReference<>(known));
    return known;
  }

  private Reference(WindModel model, Pool like) {
    this.model = model;
    this.few = like.records().size() <= FEW_RECORDS && !like.spec().shape().origin().isReal();
    this.spec = like.spec();
    this.topFrequency =
        like.records().stream()
            .mapToDouble(RecordFacts::topFrequency)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    this.periodic =
        !spec.shape().origin().isReal()
            && like.records().stream().mapToDouble(RecordFacts::endJump).average().orElse(1)
                < RecordFacts.PERIODIC_END_JUMP;
  }

  /** Says whether its simulations were sized for fewer records than these. */
  public boolean isTooSmallFor(int records) {
    return few && records > FEW_RECORDS;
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
      expected = new Pool(spec, ExpectedTotals.of(model, spec, periodic), List.of());
    }
    return expected;
  }

  /** Returns that limit as it would be if no power leaked between lines. */
  public synchronized Pool ideal() {
    if (ideal == null) {
      ideal =
          periodic ? expected() : new Pool(spec, ExpectedTotals.of(model, spec, true), List.of());
    }
    return ideal;
  }

  /** Returns the Hz up to which all the source's records follow the wind; it may be infinite. */
  public double topFrequency() {
    return topFrequency;
  }

  /** Returns the figures of single Gaussian records. */
  public synchronized ReferenceSeries series() {
    if (series == null) {
      series = new ReferenceSeries(this, spec, few);
    }
    return series;
  }

  /** Returns what records like the source's give in each bin, on average, for any spectrum. */
  public double[] expectedSpectrum(DoubleUnaryOperator density) {
    RecordShape shape = spec.shape();
    return spec.bins()
        .sum(ExpectedPeriodogram.of(density, shape.samples(), shape.timeStep(), periodic));
  }

  /**
   * Returns Gaussian records of the model at the probes, which show how a statistic scatters. They
   * lack any tilt and u–w correlation; a correlation scatters most where it is zero, so the errors
   * of those two are on the safe side.
   */
  public synchronized Resampled simulated() {
    if (simulated == null) {
      RecordShape shape = spec.shape();
      SummarySpec probes = spec.ofProbesAlone();
      List<VeersSynthesis> syntheses =
          Stream.of(Component.values())
              .filter(shape::has)
              .map(component -> synthesis(component, probes.shape().points()))
              .toList();
      RecordGroups sample = new RecordGroups(probes);
      IntStream.range(0, SCATTER_RECORDS / cuts())
          .parallel()
          .mapToObj(seed -> simulate(probes, syntheses, seed))
          .toList()
          .forEach(
              summaries ->
                  summaries.forEach(summary -> sample.add(summary.totals(), summary.facts())));
      simulated = sample.resample();
    }
    return simulated;
  }

  private List<RecordSummary> simulate(
      SummarySpec probes, List<VeersSynthesis> syntheses, int seed) {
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
      return Summarizer.summarize(probes, record, "reference", model.speed());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  VeersSynthesis synthesis(Component component, List<Point> points) {
    return new VeersSynthesis(
        model, component, points, cuts() * spec.shape().samples(), spec.shape().timeStep());
  }

  int cuts() {
    return periodic ? 1 : CUTS;
  }
}
