package org.windtck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.windtck.analysis.internal.gust.GustFactor;
import org.windtck.analysis.internal.model.KaimalModel;
import org.windtck.analysis.internal.model.TurbulenceClass;
import org.windtck.analysis.internal.synthesis.Amplitudes;
import org.windtck.analysis.internal.synthesis.VeersSynthesis;
import org.windtck.api.Component;
import org.windtck.api.Point;
import org.windtck.api.TenMinuteStatistics;
import org.windtck.api.WindRecord;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.Measurement;
import org.windtck.engine.internal.certificate.SourceReport;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.certificate.exhibit.Chart;
import org.windtck.engine.internal.certificate.exhibit.Layer;

/** Made-up wind, cut from longer series and offered as if an instrument had measured it. */
@ResourceLock("TestRecords")
class MeasuredRecordsTest {
  private static final String PLAN = "sources: [test-records]\n";
  private static final List<Point> HUB = List.of(new Point(0, 90));

  @TempDir Path folder;

  @AfterEach
  void forget() {
    TestRecords.records = List.of();
    TestRecords.statistics = List.of();
  }

  private static List<double[][]> wind(double speed, double c1, List<Point> points, int count) {
    KaimalModel model = KaimalModel.of(speed, TurbulenceClass.B.sigma(speed), 340.2, c1, 0.12);
    var synthesis = new VeersSynthesis(model, Component.U, points, 4800, 1);
    return IntStream.range(0, count)
        .mapToObj(seed -> synthesis.generate(10_000 + seed, Amplitudes.GAUSSIAN))
        .map(
            field ->
                Stream.of(field)
                    .map(
                        series -> {
                          double mean =
                              IntStream.range(0, 600).mapToDouble(i -> series[i]).sum() / 600;
                          return IntStream.range(0, 600)
                              .mapToDouble(i -> speed + series[i] - mean)
                              .toArray();
                        })
                    .toArray(double[][]::new))
        .toList();
  }

  private static List<WindRecord> measured(List<double[][]> winds, List<Point> points, double top) {
    return winds.stream()
        .map(u -> WindRecord.builder(points, 1).hubHeight(90).measuredUpTo(top).build(u))
        .toList();
  }

  private static double overExpected(Certificate certificate, String name) {
    Measurement figures = Runs.result(certificate, name).finding().measurement();
    return figures.estimate() / figures.expected();
  }

  @Test
  void recordsAtTheEdgeOfABinAreJudgedFairly() throws IOException {
    TestRecords.records = measured(wind(6.05, 12, HUB, 1200), HUB, 0.5);
    Certificate certificate = Runs.run(folder, PLAN);
    assertThat(certificate.verdict()).isEqualTo(Verdict.PASS);
    assertThat(certificate.results().get(0).condition().speed()).isEqualTo(7);
    // At the bin's centre, σ would be 7 % and L 16 % off.
    assertThat(overExpected(certificate, "sigma-u")).isCloseTo(1, within(0.02));
    assertThat(overExpected(certificate, "length-scale")).isCloseTo(1, within(0.06));
    assertThat(overExpected(certificate, "gust-mean-3s")).isCloseTo(1, within(0.015));
  }

  @Test
  void whatAnInstrumentCannotFollowIsNotJudged() throws IOException {
    List<double[][]> smoothed = wind(11, 12, HUB, 400);
    for (double[][] u : smoothed) {
      for (int step = 1; step < 600; step++) {
        u[0][step] = 0.7 * u[0][step] + 0.3 * u[0][step - 1];
      }
    }
    TestRecords.records = measured(smoothed, HUB, 0.5);
    assertThat(Runs.named(Runs.run(folder, PLAN), Verdict.FAIL))
        .contains("length-scale", "spectrum-u");
    TestRecords.records = measured(smoothed, HUB, 0.06);
    Certificate limited = Runs.run(folder, PLAN);
    // Wind whose mean σ is the class's has a quantile above it.
    assertThat(Runs.named(limited, Verdict.FAIL)).containsExactly("representative-sigma");
    assertThat(Runs.named(limited, Verdict.PASS)).contains("spectrum-u", "gust-mean-10s");
    assertThat(Runs.result(limited, "gust-mean-3s").finding().reason())
        .contains("only up to 0.06 Hz");
  }

  @Test
  void calmsAndThinBinsAreDroppedAndNamed() throws IOException {
    List<double[][]> winds = new ArrayList<>(wind(11, 12, HUB, 40));
    winds.forEach(u -> Arrays.setAll(u[0], step -> 0.4 * Math.rint(u[0][step] / 0.4)));
    Arrays.fill(winds.get(0)[0], 100, 200, 11);
    winds.addAll(wind(19, 12, HUB, 2));
    TestRecords.records = measured(winds, HUB, 0.16);
    Certificate certificate = Runs.run(folder, PLAN);
    assertThat(Runs.result(certificate, "contract").verdict()).isEqualTo(Verdict.PASS);
    SourceReport source = certificate.sources().get(0);
    assertThat(source.conditions()).hasSize(1);
    assertThat(source.dropped()).containsEntry("sensor stuck or calm", 1L).containsValue(2L);
    assertThat(source.notes()).anyMatch(note -> note.contains("19 m/s at 90 m (2)"));
  }

  @Test
  void aStatedC1IsMetWithoutBias() throws IOException {
    List<Point> pair = List.of(new Point(0, 90), new Point(10, 90), new Point(20, 90));
    List<double[][]> winds = wind(7, 6.5, pair, 500);
    String plan = PLAN + "limits: {coherence-c1: {expected: 6.5, tolerance: 5%}}";
    TestRecords.records = winds.stream().map(u -> WindRecord.builder(pair, 1).build(u)).toList();
    assertThat(overExpected(Runs.run(folder, plan), "coherence-c1")).isCloseTo(1, within(0.03));
    // A trend is shared by all points, and without a window it leaks into every line.
    winds.forEach(
        u ->
            Stream.of(u)
                .forEach(
                    series -> Arrays.setAll(series, step -> series[step] + (step - 300) / 300.0)));
    TestRecords.records = measured(winds, pair, 0.5);
    assertThat(overExpected(Runs.run(folder, plan), "coherence-c1")).isCloseTo(1, within(0.03));
  }

  @Test
  void aLoggersStatisticsGiveTheGustFactorOfTheSamples() throws IOException {
    List<double[][]> winds = wind(11, 12, HUB, 800);
    TestRecords.statistics = winds.stream().map(u -> logged(u[0])).toList();
    Certificate fromStatistics = Runs.run(folder, PLAN + "class: A");
    assertThat(fromStatistics.verdict()).isEqualTo(Verdict.PASS);
    assertThat(Runs.named(fromStatistics, Verdict.PASS))
        .containsExactly(
            "contract", "representative-sigma", "gust-mean-10s", "gust-cov-10s", "gust-tail-10s");
    assertThat(Runs.result(fromStatistics, "gust-mean-3s").finding().reason())
        .contains("maxima are of 10 s");
    double direct =
        winds.stream().mapToDouble(u -> GustFactor.of(u[0], 600, 10)).sum() / winds.size();
    assertThat(Runs.result(fromStatistics, "gust-mean-10s").finding().measurement().estimate())
        .isCloseTo(direct, withinPercentage(1));
  }

  private static TenMinuteStatistics logged(double[] u) {
    double gust =
        IntStream.rangeClosed(0, 590)
            .mapToDouble(start -> StatUtils.mean(u, start, 10))
            .max()
            .orElseThrow();
    return TenMinuteStatistics.of(
            90, StatUtils.mean(u), Math.sqrt(StatUtils.populationVariance(u)), 1)
        .withGust(gust, 10);
  }

  @Test
  void everySpectrumAndCoherenceHasItsSamplingError() throws IOException {
    List<Point> pair = List.of(new Point(0, 90), new Point(0, 100));
    TestRecords.records = measured(wind(11, 12, pair, 70), pair, 0.5);
    List<Chart> charts =
        Runs.run(folder, PLAN + "limits: {coherence-u: {plus-minus: 0.1}}").results().stream()
            .flatMap(result -> result.finding().exhibits().stream())
            .filter(exhibit -> exhibit.title().matches("(?i).*(spectrum|coherence).*"))
            .map(Chart.class::cast)
            .toList();
    assertThat(charts)
        .hasSizeGreaterThan(6)
        .allMatch(chart -> chart.layers().get(0).mark() == Layer.Mark.BAND);
    // Bin 40 has 16 lines, at which the two points are independent.
    Layer band = charts.get(0).layers().get(0);
    assertThat(Math.log(band.top()[40] / band.y()[40]) / 4)
        .isCloseTo(1 / Math.sqrt(70 * 2 * 16), withinPercentage(40));
  }
}
