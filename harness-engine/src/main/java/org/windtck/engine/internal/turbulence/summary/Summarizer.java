package org.windtck.engine.internal.turbulence.summary;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.windtck.analysis.internal.fatigue.Rainflow;
import org.windtck.analysis.internal.gust.GustFactor;
import org.windtck.analysis.internal.stats.Seeds;
import org.windtck.api.FrameReader;
import org.windtck.api.WindRecord;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.NumberText;

/** Cuts a record into ten-minute ones, turns each into its mean wind and summarises it. */
public final class Summarizer {
  /**
   * What a record that claims no speed is taken to have, in m/s, in choosing how to compare
   * neighbours.
   */
  public static final double USUAL_SPEED = 10;

  /** The mean of ten minutes scatters by at most this share of their σ. */
  private static final double MEAN_SCATTER = 0.6;

  private final SummarySpec spec;
  private final RecordShape shape;
  private final Sweep sweep;
  private final List<Moments> raw;
  private final double[][][] series;
  private final List<StepNoise> noise;
  private final Totals totals;

  private Summarizer(SummarySpec spec, Sweep sweep) {
    this.spec = spec;
    this.shape = spec.shape();
    this.sweep = sweep;
    raw = IntStream.range(0, shape.points().size()).mapToObj(sweep::moments).toList();
    series = sweep.series();
    noise = Stream.of(series).map(ofProbes -> StepNoise.of(ofProbes, shape.samples())).toList();
    totals = Totals.zero(spec);
  }

  /**
   * Returns a summary for each whole ten minutes, or for the whole of a shorter record.
   *
   * @param speed m/s; the same for all records that will be pooled
   */
  public static List<RecordSummary> summarize(
      SummarySpec spec, WindRecord record, String label, double speed) throws IOException {
    int count = record.samples() / spec.shape().samples();
    int leftOver = spec.shape().origin().isReal() ? 0 : record.samples() % spec.shape().samples();
    List<RecordSummary> summaries = new ArrayList<>();
    try (FrameReader frames = record.open()) {
      for (int index = 0; index < count; index++) {
        String name =
            count == 1
                ? label
                : label + " from " + NumberText.of(index * spec.shape().duration(), "s");
        Sweep sweep =
            new Sweep(spec, frames, spec.neighbourWindow(speed), index == count - 1 ? leftOver : 0);
        summaries.add(new Summarizer(spec, sweep).summary(name, record));
      }
    }
    return summaries;
  }

  private RecordSummary summary(String label, WindRecord record) {
    long[] fingerprints = components().mapToLong(c -> fingerprint(raw, c, series[c])).toArray();
    Optional<String> notFinite = RecordFaults.notFinite(shape, raw);
    double[][] steps = components().mapToObj(this::meanSquareSteps).toArray(double[][]::new);
    List<RecordFault> faults =
        notFinite
            .<List<RecordFault>>map(text -> new ArrayList<>(List.of(RecordFault.breach(text))))
            .orElseGet(() -> faultsInTime(steps));
    for (int probe = 0; probe < spec.probes().length; probe++) {
      turn(series, probe, raw.get(spec.probes()[probe]).windAxes(), shape.samples());
    }
    addSums();
    boolean modelled = !shape.origin().isReal() && notFinite.isEmpty();
    List<Signature> signatures =
        Stream.of(series)
            .filter(any -> modelled)
            .map(ofProbes -> Signature.of(spec, ofProbes))
            .toList();
    RecordFacts facts = facts(steps, record);
    FieldMaps maps = modelled ? maps(steps, facts) : null;

    return new RecordSummary(
        label,
        notFinite.isEmpty(),
        List.copyOf(faults),
        fingerprints,
        signatures,
        totals,
        facts,
        maps);
  }

  private IntStream components() {
    return IntStream.range(0, shape.components());
  }

  private double[] meanSquareSteps(int component) {
    double[] mean = new double[raw.size()];
    sweep.steps(component).stretches.stream()
        .limit(Sweep.STRETCHES)
        .forEach(stretch -> Totals.addScaled(mean, stretch, 1.0 / Sweep.STRETCHES));
    return mean;
  }

  private List<RecordFault> faultsInTime(double[][] steps) {
    List<RecordFault> faults = new ArrayList<>();
    RecordFaults.deadPoints(shape, raw).forEach(text -> faults.add(RecordFault.breach(text)));
    components()
        .mapToObj(
            c -> {
              TimeFaults inTime = new TimeFaults(shape, sweep, raw, c);
              return shape.origin().isReal()
                  ? inTime.stuck()
                  : inTime.ofModelled(noise.get(c), steps[c]);
            })
        .flatMap(Optional::stream)
        .min(Comparator.comparing(fault -> !fault.criterion().equals(Check.CONTRACT)))
        .ifPresent(faults::add);
    if (faults.isEmpty()) {
      RecordFaults.repeating(spec, series).map(RecordFault::breach).ifPresent(faults::add);
    }
    return faults;
  }

  private static long fingerprint(List<Moments> raw, int component, double[][] series) {
    if (raw.stream().allMatch(point -> point.variance(component) == 0)) {
      return 0;
    }
    long hash = Arrays.hashCode(series[0]);
    for (Moments point : raw) {
      hash = Seeds.derive(hash, Double.doubleToLongBits(point.mean()[component]));
      hash = Seeds.derive(hash, Double.doubleToLongBits(point.variance(component)));
    }
    return hash;
  }

  private static void turn(double[][][] series, int probe, double[][] axes, int samples) {
    if (series.length == 1) {
      return;
    }
    double[] u = series[0][probe];
    double[] v = series[1][probe];
    double[] w = series[2][probe];
    for (int step = 0; step < samples; step++) {
      double along = axes[0][0] * u[step] + axes[0][1] * v[step] + axes[0][2] * w[step];
      double across = axes[1][0] * u[step] + axes[1][1] * v[step];
      w[step] = axes[2][0] * u[step] + axes[2][1] * v[step] + axes[2][2] * w[step];
      u[step] = along;
      v[step] = across;
    }
  }

  private void addSums() {
    for (int point = 0; point < raw.size(); point++) {
      Moments turned = raw.get(point).inWindAxes();
      totals.pointMeans()[point] = turned.mean()[0];
      for (int c = 0; c < shape.components(); c++) {
        totals.pointVariances()[c][point] = turned.variance(c);
        Totals.addScaled(totals.covariances()[c], turned.covariance()[c], 1.0 / raw.size());
      }
    }
    components()
        .forEach(
            c ->
                Arrays.setAll(
                    totals.stretchSteps()[c],
                    stretch -> StatUtils.mean(sweep.steps(c).stretches.get(stretch))));
    Totals.addScaled(totals.stretchMeans(), sweep.stretchMeans(), 1);
  }

  /** Takes what needs the series, then transforms them. */
  private RecordFacts facts(double[][] steps, WindRecord record) {
    double topFrequency = record.topFrequency().orElse(Double.POSITIVE_INFINITY);
    int samples = shape.samples();
    double atHub = spec.atHub(totals.pointMeans());
    double speed =
        Double.isNaN(atHub) ? Arrays.stream(totals.pointMeans()).sum() / raw.size() : atHub;
    double[][] gustFactors =
        Arrays.stream(spec.windows(speed))
            .mapToObj(
                window ->
                    Arrays.stream(series[0])
                        .mapToDouble(u -> GustFactor.of(u, samples, window))
                        .toArray())
            .toArray(double[][]::new);
    double endJump =
        Arrays.stream(series)
            .flatMap(Arrays::stream)
            .mapToDouble(
                values ->
                    Math.pow(values[samples - 1] - values[0], 2)
                        / StepNoise.covariance(values, samples, 0))
            .filter(Double::isFinite)
            .average()
            .orElse(1);
    double[][] peaks = new double[shape.components()][2];
    components()
        .forEach(
            c ->
                Stream.of(series[c])
                    .forEach(
                        values ->
                            Totals.addScaled(
                                peaks[c],
                                Strength.peaks(values, samples),
                                1.0 / series[c].length)));
    MeanFlow flow =
        MeanFlow.of(spec, raw, totals.pointMeans(), endJump < RecordFacts.PERIODIC_END_JUMP);
    SiteFacts site = SiteFacts.of(spec, record, series[0], speed);
    ProbeSpectra.add(spec, series, totals);
    double[] scales =
        Arrays.stream(series[0])
            .limit(spec.needs().recordScales() ? Long.MAX_VALUE : 0)
            .mapToDouble(lines -> ProbeSpectra.lengthScale(shape, lines, speed, topFrequency))
            .toArray();
    int hub = shape.hubPoint();
    List<Strength> strengths =
        components()
            .mapToObj(
                c ->
                    new Strength(
                        Math.sqrt(totals.covariances()[c][c]),
                        Math.sqrt(totals.pointVariances()[c][hub]),
                        Math.sqrt(StatUtils.mean(steps[c])),
                        noise.get(c).logError(samples * noise.get(c).independentPoints()),
                        Strength.levelOf(spec.bins(), totals.spectra()[c]),
                        peaks[c][0],
                        peaks[c][1]))
            .toList();
    return new RecordFacts(
        speed,
        flow,
        endJump,
        gustFactors,
        scales,
        topFrequency,
        strengths,
        addRotor(flow),
        new double[0],
        site);
  }

  /**
   * The signals are of the record's own u, which in oblique wind has only a part of the turbulence
   * along it.
   */
  private double[] addRotor(MeanFlow flow) {
    double part =
        Math.max(
            0.5, Math.cos(Math.toRadians(flow.yaw())) * Math.cos(Math.toRadians(flow.upflow())));
    double[] ranges = new double[sweep.rotor().length];
    for (int signal = 0; signal < ranges.length; signal++) {
      double[] values = sweep.rotor()[signal];
      ranges[signal] =
          Rainflow.equivalentRange(
                  values, shape.samples(), RotorDisc.FATIGUE_EXPONENT, shape.duration())
              / part;
      Totals.addScaled(
          totals.rotorSpectra()[signal], ProbeSpectra.ofChanges(spec, values), 1 / (part * part));
    }
    return ranges;
  }

  private FieldMaps maps(double[][] steps, RecordFacts facts) {
    double[][][] correlations =
        components().mapToObj(c -> sweep.neighbours(c).correlations()).toArray(double[][][]::new);
    Arrays.setAll(totals.neighbours(), axis -> StatUtils.mean(correlations[0][axis]));
    double sigma = facts.strengths().get(0).sigma();
    double meanNoise = facts.flow().noise() < 0.01 * sigma ? 0 : MEAN_SCATTER * sigma;
    return new FieldMaps(
        1,
        totals.pointMeans(),
        totals.pointVariances(),
        steps,
        correlations,
        sweep.neighbours(0).count(),
        noise,
        meanNoise);
  }
}
