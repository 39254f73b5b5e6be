package org.windtck.recorded.internal.logger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windtck.analysis.internal.extremes.ExtremeWinds;
import org.windtck.analysis.internal.extremes.ReturnLevel;
import org.windtck.analysis.internal.extremes.SpeedHistory;
import org.windtck.analysis.internal.extremes.SpeedHistory.Period;
import org.windtck.api.Component;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.api.WindRecord;
import org.windtck.formats.internal.logger.LongSeries;
import org.windtck.formats.internal.logger.MeasuredKind;
import org.windtck.recorded.internal.logger.Description.Channel;
import org.windtck.recorded.internal.logger.Description.RecordFigures;
import org.windtck.testing.internal.Prerequisites;

/** Holds the readers against figures computed with NumPy from real measurements. */
class ReferenceDataTest {
  private static final double DIGIT = 6e-5;

  @Test
  void cupsKeepEveryGust() {
    LoggerSource source = source("cups-5hz.csv", Map.of());
    List<WindRecord> all = source.records().toList();
    assertThat(all).hasSize(12).allMatch(record -> record.meanSpeed().isEmpty());
    List<double[]> top =
        all.stream()
            .filter(record -> record.hubHeight().orElseThrow() == 85)
            .map(record -> record.series(Component.U, 0))
            .toList();
    assertThat(top.stream().mapToDouble(series -> gustFactor(series, 15)).toArray())
        .containsExactly(new double[] {2.352, 2.58, 2.14, 2.626, 2.539, 2.366}, within(6e-4));
    assertThat(top.stream().mapToDouble(series -> gustFactor(series, 50)).toArray())
        .containsExactly(new double[] {2.008, 2.165, 1.924, 2.215, 2.11, 2.521}, within(6e-4));
    assertThat(source.dropped()).isEmpty();
    assertThat(source.notes()).noneMatch(note -> note.contains("Spikes"));
    assertThat(source.inputs()).hasSize(1);
  }

  @Test
  void describesCups() {
    Description cups = Inspection.of(file("cups-5hz.csv"));
    List<RecordFigures> top =
        cups.records().stream().filter(record -> record.channel().equals("speed_85m")).toList();
    assertThat(top.stream().mapToDouble(RecordFigures::mean).toArray())
        .containsExactly(
            new double[] {15.5295, 14.8479, 14.5863, 14.9358, 14.8596, 14.8069}, within(DIGIT));
    assertThat(top.stream().mapToDouble(record -> record.sigma().get(0)).toArray())
        .containsExactly(
            new double[] {0.5065, 0.78, 0.5353, 0.4772, 0.5917, 0.5407}, within(DIGIT));
    assertThat(cups.channels()).extracting(Channel::height).containsExactly(85.0, 21.0);
    assertThat(cups.channels().get(1).columns()).containsEntry("direction", "direction_21m");
  }

  @Test
  void describesASonicWithoutItsHeight() {
    Description sonic = Inspection.of(file("sonic-toa5.dat"));
    assertThat(sonic.records()).hasSize(1);
    RecordFigures record = sonic.records().get(0);
    assertThat(record.mean()).isCloseTo(1.5426, within(DIGIT));
    assertThat(record.sigma().stream().mapToDouble(x -> x).toArray())
        .containsExactly(new double[] {1.0249, 0.9357, 0.5712}, within(DIGIT));
    assertThat(sonic.notes()).noneMatch(note -> note.contains("Spikes"));
    assertThat(sonic.dropped()).isEqualTo(Map.of(FilePass.END, 1L));
    assertThatThrownBy(() -> source("sonic-toa5.dat", Map.of()).records().toList())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--hub-height");
    assertThat(source("sonic-toa5.dat", Map.of("hub-height", 7)).records())
        .singleElement()
        .satisfies(wind -> assertThat(wind.components()).hasSize(3));
  }

  @ParameterizedTest
  @CsvSource({
    "cups-5hz.csv, HIGH_RATE, 0.2, 18000, 2, 0 s",
    "sonic-toa5.dat, HIGH_RATE, 0.05, 18000, 1, 2012-06-07 12:45:00",
    "mast-10min.csv, TEN_MINUTE, 600, 36548, 3, 2009-05-06 11:20:00",
    "mast-campbell.csv, TEN_MINUTE, 600, 188, 6, 2016-01-09 15:30:00",
    "mast-windographer.txt, TEN_MINUTE, 600, 188, 6, 2016-01-09 15:30:00",
    "marseille-daily.csv, LONG_SERIES, 86400, 17209, 1, 1976-01-01 00:00:00"
  })
  void tellsWhatEachFileIs(
      String name, MeasuredKind kind, double step, long rows, int channels, String first) {
    Description found = Inspection.of(file(name));
    assertThat(found.kind()).isEqualTo(kind).isEqualTo(MeasuredKind.of(file(name)));
    assertThat(found.timeStep()).isEqualTo(step);
    assertThat(found.timeline().rows()).isEqualTo(rows);
    assertThat(found.timeline().first()).isEqualTo(first);
    assertThat(found.timeline().gaps() == 0).isEqualTo(kind == MeasuredKind.HIGH_RATE);
    assertThat(found.channels()).hasSize(channels).allMatch(c -> c.mean() > 1 && c.mean() < 16);
  }

  @Test
  void givesMarseillesExtremes() {
    LongSeries series = LongSeries.read(file("marseille-daily.csv"), Options.of(Map.of()));
    SpeedHistory history = new SpeedHistory(series.seconds(), series.speeds());
    ExtremeWinds winds = ExtremeWinds.of(history, OptionalDouble.of(61.2 * series.factor()));
    assertThat(winds.leftOut()).extracting(Period::name).containsExactly("2023");
    assertThat(winds.maxima().storms()).hasSize(47);
    assertThat(winds.peaks().storms()).hasSize(16);
    ReturnLevel maxima = winds.maxima().level(50);
    ReturnLevel peaks = winds.peaks().level(50);
    assertThat(
            new double[] {
              winds.maxima().alpha(), winds.maxima().beta(), maxima.level(), maxima.sigma()
            })
        .containsExactly(new double[] {0.7971, 15.5652, 20.4603, 0.7906}, within(DIGIT));
    assertThat(new double[] {winds.peaks().meanExcess(), peaks.level(), peaks.sigma()})
        .containsExactly(new double[] {1.0625, 20.0116, 0.7984}, within(DIGIT));
    ExtremeWinds byDefault = ExtremeWinds.of(history, OptionalDouble.empty());
    assertThat(byDefault.methodsAgree(50)).isTrue();
    assertThat(byDefault.outlier()).isEmpty();
  }

  private static double gustFactor(double[] series, int window) {
    double[] smooth = new double[series.length - window + 1];
    Arrays.setAll(smooth, i -> Arrays.stream(series, i, i + window).sum() / window);
    double mean = Arrays.stream(smooth).average().orElseThrow();
    double variance = Arrays.stream(smooth).map(x -> (x - mean) * (x - mean)).sum() / smooth.length;
    return (Arrays.stream(smooth).max().orElseThrow() - mean) / Math.sqrt(variance);
  }

  private static LoggerSource source(String name, Map<String, ?> options) {
    return Sources.configure(new LoggerSource(), file(name), options);
  }

  private static Path file(String name) {
    return Prerequisites.data("measured/" + name);
  }
}
