package org.windtck.engine.internal.turbulence.summary;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.windtck.analysis.internal.gust.GustFactor;
import org.windtck.analysis.internal.stats.Seeds;
import org.windtck.api.FrameReader;
import org.windtck.api.WindRecord;
import org.windtck.engine.internal.certificate.NumberText;

/** Cuts a record into ten-minute ones, turns each into its mean wind and summarises it. */
public final class Summarizer {
  private Summarizer() {}

  /** Returns a summary for each whole ten minutes, or for the whole of a shorter record. */
  public static List<RecordSummary> summarize(SummarySpec spec, WindRecord record, String label)
      throws IOException {
    int count = record.samples() / spec.shape().samples();
    List<RecordSummary> summaries = new ArrayList<>();
    try (FrameReader frames = record.open()) {
      for (int index = 0; index < count; index++) {
        String name =
            count == 1
                ? label
                : label + " from " + NumberText.of(index * spec.shape().duration(), "s");
        summaries.add(
            summarize(
                spec,
                new Sweep(spec.shape(), spec.probes(), frames),
                name,
                record.topFrequency().orElse(Double.POSITIVE_INFINITY)));
      }
    }
    return summaries;
  }

  private static RecordSummary summarize(
      SummarySpec spec, Sweep sweep, String label, double topFrequency) {
    RecordShape shape = spec.shape();
    List<Moments> raw = IntStream.range(0, shape.points().size()).mapToObj(sweep::moments).toList();
    double[][][] series = sweep.series();
    long[] fingerprints =
        IntStream.range(0, shape.components())
            .mapToLong(c -> fingerprint(raw, c, series[c]))
            .toArray();
    Optional<String> notFinite = RecordFaults.notFinite(shape, raw);
    List<String> faults = new ArrayList<>(notFinite.stream().toList());
    if (notFinite.isEmpty()) {
      faults.addAll(RecordFaults.deadPoints(shape, raw));
      RecordFaults.stuckOrRepeating(spec, series).ifPresent(faults::add);
      if (!shape.origin().isReal()) {
        RecordFaults.spike(spec, raw, series).ifPresent(faults::add);
      }
    }
    for (int probe = 0; probe < spec.probes().length; probe++) {
      turn(series, probe, raw.get(spec.probes()[probe]).windAxes(), shape.samples());
    }
    Totals totals = Totals.zero(spec);
    addMoments(raw, totals);
    RecordFacts facts = facts(spec, raw, series, totals.pointMeans(), topFrequency);
    ProbeSpectra.add(spec, series, totals);
    double[] scales =
        Arrays.stream(series[0])
            .limit(spec.needs().recordScales() ? Long.MAX_VALUE : 0)
            .mapToDouble(
                lines -> ProbeSpectra.lengthScale(shape, lines, facts.speed(), topFrequency))
            .toArray();
    return new RecordSummary(
        label,
        notFinite.isEmpty(),
        List.copyOf(faults),
        fingerprints,
        totals,
        facts.withScales(scales));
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

  private static void addMoments(List<Moments> raw, Totals totals) {
    for (int point = 0; point < raw.size(); point++) {
      Moments turned = raw.get(point).inWindAxes();
      totals.pointMeans()[point] = turned.mean()[0];
      totals.pointVariances()[point] = turned.variance(0);
      for (int c = 0; c < turned.mean().length; c++) {
        Totals.addScaled(totals.covariances()[c], turned.covariance()[c], 1.0 / raw.size());
      }
    }
  }

  private static RecordFacts facts(
      SummarySpec spec,
      List<Moments> raw,
      double[][][] series,
      double[] pointMeans,
      double topFrequency) {
    int samples = spec.shape().samples();
    double atHub = spec.atHub(pointMeans);
    double speed =
        Double.isNaN(atHub) ? Arrays.stream(pointMeans).sum() / pointMeans.length : atHub;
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
                    Math.pow(values[samples - 1] - values[0], 2) / meanSquareStep(values, samples))
            .filter(Double::isFinite)
            .average()
            .orElse(1);
    double[] heading = new double[3];
    for (Moments point : raw) {
      Totals.addScaled(heading, Arrays.copyOf(point.windAxes()[0], 3), 1);
    }
    return new RecordFacts(
        speed,
        Math.toDegrees(Math.atan2(heading[1], heading[0])),
        Math.toDegrees(Math.atan2(heading[2], Math.hypot(heading[0], heading[1]))),
        endJump,
        gustFactors,
        new double[0],
        topFrequency);
  }

  static double meanSquareStep(double[] series, int samples) {
    double sum = 0;
    for (int step = 1; step < samples; step++) {
      double change = series[step] - series[step - 1];
      sum += change * change;
    }
    return sum / (samples - 1);
  }
}
