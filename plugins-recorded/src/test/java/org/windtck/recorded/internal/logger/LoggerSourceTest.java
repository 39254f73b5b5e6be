package org.windtck.recorded.internal.logger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windtck.api.Component;
import org.windtck.api.Point;
import org.windtck.api.WindRecord;

/** Made-up cups at 4 Hz, whose speed tells which sample it is. */
class LoggerSourceTest {
  private static final int RECORD = 2400;
  private static final String HEADER = "time,ws_50m";

  @TempDir Path folder;
  private LoggerSource source = new LoggerSource();

  @Test
  void aRecordSpansFilesThatOverlapAndAreNamedOutOfOrder() throws IOException {
    write("c.csv", HEADER, rows(0, 1000));
    write("a.csv", HEADER, rows(900, 3000));
    write("b.csv", HEADER, rows(3000, 5000));
    write("notes.txt", "Mast raised in May.", List.of());
    write("slow.csv", HEADER, List.of("0,5", "600,6", "1200,7"));
    assertStarts(read(Map.of()), 0, RECORD);
    assertThat(source.dropped()).isEqualTo(Map.of(FilePass.END, 1L));
    assertThat(source.notes()).contains(Repeats.ROWS + ": 100.", "Files passed over: 2.");
    assertThat(source.inputs()).hasSize(3);
    assertThat(source.records()).extracting(WindRecord::label).last().asString().contains("a.csv");
    assertThat(source.dropped()).isEqualTo(Map.of(FilePass.END, 1L));
  }

  @ParameterizedTest
  @CsvSource({
    "yyyy-MM-dd'T'HH:mm:ss.SSS'Z', 0",
    "dd/MM/yyyy HH:mm:ss.SS, 0",
    "dd.MM.yyyy HH:mm:ss, 0",
    "yyyy-MM-dd HH:mm, 0",
    "HH:mm:ss.SSS, 0",
    "yyyy-MM-dd HH:mm:ss.SSS, 80"
  })
  void everyKindOfStampGivesTheSameRecords(String pattern, int jitterMillis) throws IOException {
    Random random = new Random(1);
    DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.ROOT);
    LocalDateTime start = LocalDateTime.of(2024, 3, 4, 23, 45, 7, 500_000_000);
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < 2 * RECORD; i++) {
      long millis = 250L * i + random.nextInt(2 * jitterMillis + 1) - jitterMillis;
      rows.add(format.format(start.plusNanos(millis * 1_000_000)) + "," + speed(i));
    }
    write("a.csv", HEADER, rows);
    assertStarts(read(Map.of()), 0, RECORD);
    assertThat(source.dropped()).isEmpty();
  }

  @Test
  void aGapInCoarseStampsIsFilledAndMovesNoLaterSample() throws IOException {
    List<String> rows = new ArrayList<>();
    IntStream.range(0, 2 * RECORD)
        .filter(i -> i < 400 || i >= 404)
        .forEach(i -> rows.add(i / 4 + "," + speed(i)));
    write("a.csv", HEADER, rows);
    assertStarts(read(Map.of()), 0, RECORD);
    assertThat(source.notes()).contains("Missing values filled by interpolation: 4.");
  }

  @Test
  void filesWithCoarseStampsMayOverlapWithinASecond() throws IOException {
    List<String> rows = IntStream.range(0, RECORD).mapToObj(i -> i / 4 + "," + speed(i)).toList();
    write("a.csv", HEADER, rows.subList(0, 1002));
    write("b.csv", HEADER, rows.subList(951, RECORD));
    assertStarts(read(Map.of()), 0);
    assertThat(source.notes()).contains(Repeats.ROWS + ": 51.");
  }

  @Test
  void rowsWithoutTimeNeedARate() throws IOException {
    write("a.csv", "ws_50m", IntStream.range(0, RECORD).mapToObj(i -> "" + speed(i)).toList());
    assertThatThrownBy(() -> read(Map.of())).hasMessageContaining("'rate'");
    assertThat(Inspection.of(folder.resolve("a.csv")).timeline().rows()).isEqualTo(RECORD);
    assertStarts(read(Map.of("rate", 4)), 0);
  }

  @Test
  void aTotalEntersNoFigure() throws IOException {
    write("a.csv", "DATAH,time,ws_50m", List.of("DATA,0,4", "DATA,1,6", "DATA,2,8", "Total,,18"));
    assertThat(Inspection.of(folder.resolve("a.csv")).channels().get(0).mean()).isEqualTo(6);
  }

  @Test
  void mendsSmallFaultsAndCountsThem() throws IOException {
    List<String> rows = rows(0, RECORD);
    rows.set(100, "25.0,-9999");
    rows.set(200, "50.0,NAN");
    rows.set(300, "75.0,35");
    Collections.swap(rows, 500, 501);
    rows.add(601, rows.get(600));
    rows.subList(700, 703).clear();
    write("a.csv", HEADER, rows);
    assertStarts(read(Map.of()), 0);
    assertThat(source.notes())
        .contains(
            "Missing values filled by interpolation: 5.",
            "Spikes replaced by interpolation: 1.",
            Repeats.ROWS + ": 1.");
    assertThat(read(Map.of("despike", false)).get(0).series(Component.U, 0)[300]).isEqualTo(35);
  }

  @Test
  void countsEveryDroppedRecordByItsReason() throws IOException {
    List<String> rows = rows(0, 1000);
    rows.addAll(rows(1100, 1100 + 3 * RECORD + 50));
    IntStream.range(0, 130).forEach(i -> rows.set(1000 + i, (1100 + i) / 4.0 + ",7"));
    IntStream.range(0, 20).forEach(i -> rows.set(4000 + i, (4100 + i) / 4.0 + ","));
    IntStream.range(0, RECORD).forEach(i -> rows.add(i / 4.0 + "," + speed(i + 77)));
    write("a.csv", HEADER, rows);
    assertStarts(read(Map.of()), 1100 + 2 * RECORD, 77);
    assertThat(source.dropped())
        .isEqualTo(
            Map.of(
                FilePass.GAP,
                1L,
                FilePass.STEP_BACK,
                1L,
                Screening.TOO_MANY_MISSING,
                1L,
                "sensor stuck or calm",
                1L));
  }

  @Test
  void dropsACopyButNotRoundedCupsThatAgreeByChance() throws IOException {
    Random random = new Random(2);
    for (int file = 0; file < 20; file++) {
      write(
          file + ".csv",
          HEADER,
          IntStream.range(0, RECORD)
              .mapToObj(i -> i / 4.0 + "," + (8 + random.nextInt(3)))
              .toList());
    }
    Files.copy(folder.resolve("3.csv"), folder.resolve("copy.csv"));
    assertThat(read(Map.of())).hasSize(20);
    assertThat(source.dropped()).isEqualTo(Map.of(Repeats.REASON, 1L));
  }

  @Test
  void aWrongRateIsNotPassedOff() throws IOException {
    write("a.csv", HEADER, rows(0, 2 * RECORD));
    assertThat(read(Map.of("rate", 2))).isEmpty();
    assertThat(source.dropped()).containsKey("more rows than the rate allows");
    assertThat(read(Map.of("rate", 8))).isEmpty();
    assertThat(source.dropped()).containsKey(Screening.TOO_MANY_MISSING);
  }

  @Test
  void heightsAreJudgedAloneOrTogetherAndSelected() throws IOException {
    write(
        "a.csv",
        "t (s);WS 80m [km/h];WS 20m [km/h];Dir 78m",
        IntStream.range(0, RECORD)
            .mapToObj(i -> i / 4.0 + ";" + 3.6 * speed(i) + ";" + speed(i) + ";" + (i % 2) * 358)
            .toList());
    assertThat(read(Map.of()))
        .extracting(r -> r.hubHeight().orElseThrow())
        .containsExactly(20., 80.);
    assertStarts(read(Map.of("hub-height", 90)), 0);
    assertStarts(read(Map.of("speed-range", List.of(8, 12), "sector", List.of(350, 10))), 0);
    assertThat(source.dropped()).isEqualTo(Map.of("outside the speed range", 1L));
    assertThat(read(Map.of("sector", List.of(10, 350)))).isEmpty();
    assertThat(source.dropped()).isEqualTo(Map.of("outside the sector", 2L));
    WindRecord both = read(Map.of("heights", "together")).get(0);
    assertThat(both.points()).containsExactly(new Point(0, 20), new Point(0, 80));
    assertThat(both.hubHeight()).hasValue(80);
  }

  @Test
  void eachSonicHasItsOwnFlag() throws IOException {
    write(
        "a.csv",
        "time,U_x_10m,U_y_10m,U_z_10m,diag_10m,u40m,v40m,w40m,diag40m,diag_irga,Ts",
        IntStream.range(0, RECORD)
            .mapToObj(
                i -> {
                  String wind = speed(i) + "," + speed(i + 5) + "," + (speed(i) - 10) + ",";
                  return i / 4.0 + "," + wind + (i < 50 ? 1 : 0) + "," + wind + "0,9,20";
                })
            .toList());
    assertThat(read(Map.of())).singleElement().matches(r -> r.points().get(0).z() == 40);
    assertThat(source.dropped()).isEqualTo(Map.of("flagged by the sensor", 1L));
    assertThatThrownBy(() -> read(Map.of("sector", List.of(0, 90))))
        .hasMessageContaining("bearing");
    assertThat(read(Map.of("flags", false, "bearing", 90, "sector", List.of(215, 235)))).hasSize(2);
  }

  @Test
  void columnsCanBeStatedAndTrendsRemoved() throws IOException {
    write(
        "a.csv",
        "n,a",
        IntStream.range(0, RECORD).mapToObj(i -> i / 4.0 + "," + (10 + i / 100.0)).toList());
    assertThatThrownBy(() -> read(Map.of())).hasMessageContaining("'sensors'");
    Map<String, ?> options =
        Map.of(
            "sensors",
            Map.of("speed", "a", "height", 30),
            "time-column",
            "n",
            "speed-unit",
            "knots",
            "detrend",
            true);
    assertThat(Arrays.stream(read(options).get(0).series(Component.U, 0)))
        .allMatch(speed -> Math.abs(speed - 21.995 * 1852 / 3600) < 1e-9);
  }

  @Test
  void explainsRowsInTheWrongOrder() throws IOException {
    List<String> rows = rows(0, 100);
    Collections.reverse(rows);
    write("a.csv", HEADER, rows);
    assertThatThrownBy(() -> read(Map.of())).hasMessageContaining("newest row first");
  }

  /** Checks that each record holds the samples from one of these on; a filled one is near. */
  private static void assertStarts(List<WindRecord> records, int... starts) {
    assertThat(records).hasSize(starts.length);
    for (int r = 0; r < starts.length; r++) {
      int start = starts[r];
      double[] expected = IntStream.range(0, RECORD).mapToDouble(i -> speed(start + i)).toArray();
      assertThat(records.get(r).timeStep()).isEqualTo(0.25);
      assertThat(records.get(r).series(Component.U, 0)).containsExactly(expected, within(0.01));
    }
  }

  /** Changes by up to 0.07 m/s a sample, so a shift of one shows. */
  private static double speed(int sample) {
    return Math.rint(1e4 * (10 + 2 * Math.sin(sample / 30.0))) / 1e4;
  }

  private static List<String> rows(int from, int to) {
    return new ArrayList<>(
        IntStream.range(from, to).mapToObj(i -> i / 4.0 + "," + speed(i)).toList());
  }

  private void write(String name, String header, List<String> rows) throws IOException {
    Files.write(folder.resolve(name), Stream.concat(Stream.of(header), rows.stream()).toList());
  }

  private List<WindRecord> read(Map<String, ?> options) {
    source = Sources.configure(new LoggerSource(), folder, options);
    try (Stream<WindRecord> records = source.records()) {
      return records.toList();
    }
  }
}
