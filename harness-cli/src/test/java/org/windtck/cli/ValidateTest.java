package org.windtck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.testing.internal.Prerequisites;

/** Made-up sensors whose errors are known, against made-up masts. */
class ValidateTest {
  private static final LocalDateTime START = LocalDateTime.of(2024, 3, 28, 0, 0);
  private static final int RECORDS = 576;

  @TempDir Path folder;

  /** Ten minutes of wind. */
  private record Row(int index, int minute, double mean, double sigma, double direction) {
    Row times(double speed, double turbulence) {
      return new Row(index, minute, speed * mean, turbulence * sigma, direction);
    }

    Row later(int minutes) {
      return new Row(index, minute + minutes, mean, sigma, direction);
    }

    Row turned(double degrees) {
      return new Row(index, minute, mean, sigma, (direction + degrees + 360) % 360);
    }
  }

  @Test
  void aKnownErrorIsMeasuredAcrossNorthAndHeldToEachUse() throws IOException {
    // Half of the records are 3 % and half 11 % high in TI.
    Path lidar =
        table(
            "lidar.csv",
            "lidar_ws_82m",
            row ->
                row.times(1.02, 1.02 * (row.index % 2 == 0 ? 1.03 : 1.11))
                    .turned(row.index % 2 == 0 ? 2 : 8));
    Cli run = validate(lidar, "--reference", mast());

    assertThat(run.status()).as(run.out()).isZero();
    assertThat(run.result("ti-mrbe").get("estimate").asDouble()).isCloseTo(7, within(1.0));
    assertThat(run.result("ti-rrmse").get("estimate").asDouble())
        .isCloseTo(Math.hypot(7, 4), within(1.0));
    assertThat(run.result("speed-bias").get("estimate").asDouble()).isCloseTo(2, within(1e-6));
    assertThat(run.out())
        .containsPattern("lidar_ws_82m +cup_ws_80m +576 .* 5\\.0 +3\\.0")
        .contains(
            "site suitability pass, load validation fail, energy production pass",
            "2 m above cup_ws_80m",
            "Not judged");
    assertThat(run.out().lines()).hasSizeLessThan(25);
  }

  @Test
  void theLimitsTightenAtSevenMetresASecond() throws IOException {
    assertThat(reason(row -> row.times(1, 0.955), "ti-mrbe"))
        .contains("-4.5 %", "σ reads 4.5 % low", "fails at 7 to 10 m/s");
  }

  @Test
  void aFailureNamesItsCause() throws IOException {
    assertThat(reason(row -> row.times(1, (row.direction + 15) % 360 < 45 ? 2 : 1), "ti-rrmse"))
        .contains("wind from 345° to 30°", "sector=[30,345]");
    assertThat(
            reason(row -> row.times(1, row.index >= 144 && row.index < 288 ? 1.8 : 1), "ti-rrmse"))
        .contains("from 2024-03-29 00:00 to 2024-03-29 23:50");
    assertThat(reason(row -> row.times(1, row.index % 2 == 0 ? 0.75 : 1.25), "ti-rrmse"))
        .contains("scatters by 25 %");
    assertThat(reason(row -> row.times(0.85, 1), "ti-mrbe")).contains("mainly in the mean speed");
    assertThat(reason(row -> row.times(1.944, 1.944), "speed-bias")).contains("knots");
  }

  @Test
  void errorsOfTheSpeedDoNotCancelBetweenBins() throws IOException {
    // From 10 % low at 5 m/s to 10 % high at 10 m/s, with the right TI and no bias over all.
    UnaryOperator<Row> wrongSlope =
        row -> row.times(1 + 0.04 * (row.mean - 7.5), 1 + 0.04 * (row.mean - 7.5));
    assertThat(reason(wrongSlope, "speed-bias"))
        .contains("fails at 5 to 6, 9 to 10 m/s", "calibration");
  }

  @Test
  void anOffsetClockIsFoundAndTold() throws IOException {
    Certificate found = examine(row -> row.times(1, 1.01).later(70), "");
    assertThat(found.verdict()).isEqualTo(Verdict.PASS);
    assertThat(found.sources().get(0).notes().get(0))
        .startsWith("Warning")
        .contains("70 min ahead", "time zones", "end of its ten minutes");

    Certificate misstated = examine(row -> row.times(1, 1.01).later(-60), ", clock-offset: 60");
    assertThat(MeasuredProfilesTest.finding(misstated, "clock").reason())
        .contains("--clock-offset -60");
    assertThat(misstated.results())
        .extracting(Result::verdict)
        .containsOnlyOnce(Verdict.FAIL)
        .doesNotContain(Verdict.PASS);

    Certificate doubled = examine(row -> row.times(1, 1.01).later(row.index == 9 ? -10 : 0), "");
    assertThat(doubled.sources().get(0).dropped())
        .containsEntry("at a time that two different rows claim", 1L);

    assertThat(reason(row -> row.times(1, 1.01).later(row.index >= 426 ? 60 : 0), "clock"))
        .contains("summer time", "60 min ahead", "2024-03-31");
  }

  @Test
  void unrelatedWindAndThinBinsDecideNothing() throws IOException {
    Random other = new Random(2);
    Certificate unrelated =
        examine(row -> row.times((5 + 5 * other.nextDouble()) / row.mean, 2), "");
    assertThat(unrelated.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(MeasuredProfilesTest.finding(unrelated, "clock").reason()).contains("do not follow");

    Certificate narrow =
        examine(row -> row.times(1, Math.rint(row.mean) == 9 && row.index > 20 ? 0 : 1.01), "");
    assertThat(narrow.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(MeasuredProfilesTest.finding(narrow, "ti-mrbe").reason())
        .contains("under 10 matched records at 9 m/s");

    Certificate wider = examine(row -> row.times(1, 1.01), ", bins: [5, 12]");
    assertThat(wider.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(MeasuredProfilesTest.finding(wider, "ti-mrbe").reason()).contains("11 to 12 m/s");
  }

  @Test
  void aClockThatChangesOnTheLastDayFails() throws IOException {
    assertThat(reason(row -> row.times(1, 1.01).later(row.index >= 520 ? 60 : 0), "clock"))
        .contains("60 min ahead on 1 day");
  }

  @Test
  void whatFailsNothingIsStillTold() throws IOException {
    assertThat(
            examine(row -> row.times(1, row.direction < 30 ? 1.15 : 1.01), "")
                .sources()
                .get(0)
                .notes())
        .anyMatch(note -> note.matches("Warning.*wind from 0° to 30°.*"));
    assertThat(
            examine(row -> row.times(1, 1.01).turned(row.index % 5 == 0 ? 180 : 0), "")
                .sources()
                .get(0)
                .notes())
        .anyMatch(note -> note.matches("Warning.*180° off.*"))
        .noneMatch(note -> note.contains("sector"));
  }

  @Test
  void aHeightAtWhichTheSensorIsDeadIsNotJudged() throws IOException {
    Path lidar = table("lidar.csv", "lidar_ws_80m", row -> row.times(1, 1.01));
    Path dead = table("dead.csv", "lidar_ws_120m", row -> row.times(Double.NaN, Double.NaN));

    assertThat(
            validate(
                    lidar, dead, "--reference", mast(), table("top.csv", "cup_ws_120m", row -> row))
                .out())
        .containsPattern("Not judged.*the sensor beside cup_ws_120m");
  }

  @Test
  void aPlanSetsLimits() throws IOException {
    table("lidar.csv", "lidar_ws_80m", row -> row.times(1, 1.12).turned(-20));
    mast();
    Certificate certificate =
        MeasuredProfilesTest.run(
            folder,
            """
        limits: {ti-mrbe: 15%, ti-rrmse: off, direction-bias: [-5, 5]}
        sources: [{id: validate, options: {paths: lidar.csv, reference: mast.csv}}]
        """);
    assertThat(certificate.results())
        .filteredOn(result -> result.verdict() == Verdict.FAIL)
        .singleElement()
        .satisfies(
            result ->
                assertThat(result.finding().reason()).contains("direction is -20 °", "north"));
    assertThat(MeasuredProfilesTest.finding(certificate, "ti-mrbe").isOverridden()).isTrue();
  }

  @Test
  void fastRecordsAreCutAtTheTablesTenMinutes() throws IOException {
    List<String> samples = new ArrayList<>(List.of("time,ws_80m"));
    List<Row> rows = wind().subList(0, 60);
    for (int second = 180; second < 600 * rows.size(); second += 5) {
      Row row = rows.get(second / 600);
      samples.add(
          START.plusSeconds(second).format(DateTimeFormatter.ISO_DATE_TIME)
              + ","
              + (row.mean
                  + 1.04 * row.sigma * Math.sqrt(2) * Math.sin(2 * Math.PI * second / 120)));
    }
    Files.write(folder.resolve("fast.csv"), samples);
    table("mast.csv", "cup_ws_80m", row -> row.later(10));
    Certificate certificate =
        MeasuredProfilesTest.run(
            folder,
            "sources: [{id: validate, options: {paths: fast.csv, reference: mast.csv, despike: false}}]");

    assertThat(MeasuredProfilesTest.finding(certificate, "clock").reason())
        .contains("10 min behind");
    assertThat(MeasuredProfilesTest.finding(certificate, "ti-mrbe").measurement().estimate())
        .isCloseTo(4, within(1e-6));
  }

  @Test
  void whatCannotBePairedIsRefused() throws IOException {
    Path mast = mast();
    validate(table("low.csv", "lidar_ws_60m", row -> row), "--reference", mast)
        .assertRefused("lidar_ws_60m", "cup_ws_80m", "height-tolerance");
    validate(table("late.csv", "lidar_ws_80m", row -> row.later(100_000)), "--reference", mast)
        .assertRefused("share no ten minutes", "2024-03-28 00:00");
    validate(mast, "--reference", Files.copy(mast, folder.resolve("copy.csv")))
        .assertRefused("no two channels");
    validate(mast, "--channel", "sodar").assertRefused("'sodar'", "cup_ws_80m");
  }

  @Test
  void twoCupsOfARealMastArePairedAndTheirIcingIsFound() throws IOException {
    Path mast = Prerequisites.data("measured/mast-campbell.csv").toAbsolutePath();
    List<Result> results =
        MeasuredProfilesTest.run(
                folder, "sources: [{id: validate, options: {paths: '" + mast + "'}}]")
            .results();

    assertThat(results)
        .extracting(result -> result.condition().label())
        .contains("Spd40mS against Spd40mN", "Spd80mS against Spd80mN");
    assertThat(results)
        .anyMatch(
            result -> result.finding().reason().matches(".*RRMSE.*from 2016-01-10 .* iced.*"));
  }

  private Cli validate(Object... arguments) {
    return Cli.run("validate", List.of(arguments), "--out", folder.resolve("report"));
  }

  private String reason(UnaryOperator<Row> sensor, String criterion) throws IOException {
    Finding finding = MeasuredProfilesTest.finding(examine(sensor, ""), criterion);
    assertThat(finding.verdict()).as(finding.reason()).isEqualTo(Verdict.FAIL);
    return finding.reason();
  }

  private Certificate examine(UnaryOperator<Row> sensor, String options) throws IOException {
    table("lidar.csv", "lidar_ws_80m", sensor);
    mast();
    return MeasuredProfilesTest.run(
        folder,
        "sources: [{id: validate, options: {paths: lidar.csv, reference: mast.csv"
            + options
            + "}}]");
  }

  private Path mast() throws IOException {
    return table("mast.csv", "cup_ws_80m", row -> row);
  }

  private Path table(String name, String channel, UnaryOperator<Row> sensor) throws IOException {
    List<String> lines =
        new ArrayList<>(List.of("time," + channel + "_avg," + channel + "_std,dir_avg"));
    wind().stream()
        .map(sensor)
        .forEach(
            row ->
                lines.add(
                    START.plusMinutes(row.minute)
                        + ","
                        + row.mean
                        + ","
                        + row.sigma
                        + ","
                        + row.direction));
    return Files.write(folder.resolve(name), lines);
  }

  private static List<Row> wind() {
    Random random = new Random(1);
    return IntStream.range(0, RECORDS)
        .mapToObj(
            i ->
                new Row(
                    i,
                    10 * i,
                    4.5 + 6 * random.nextDouble(),
                    0.6 + 0.5 * random.nextDouble(),
                    360 * random.nextDouble()))
        .toList();
  }
}
