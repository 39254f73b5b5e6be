package org.windtck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.windtck.api.Sensor;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.certificate.exhibit.Exhibit;
import org.windtck.engine.internal.certificate.exhibit.GridMap;
import org.windtck.engine.internal.certificate.exhibit.Table;

/** The map and the turning, which only the report shows. */
class SiteFlowTest {
  private static final String MASTS =
      "mast,x,y,z,direction,ti,local direction~A,0,0,40,5,0.1,352~B,300,100,40,5,0.1,~C,300,100,80,5,0.1,-999~";

  @TempDir Path folder;

  private Certificate run(String masts, String keys, String... models) throws IOException {
    Files.writeString(folder.resolve("masts.csv"), masts.replace('~', '\n'));
    return Runs.run(
        folder,
        keys
            + "\nmasts: masts.csv\nsources:"
            + IntStream.range(0, models.length)
                .mapToObj(
                    i -> "\n  - {id: test-flow, name: m" + i + ", options: {" + models[i] + "}}")
                .collect(Collectors.joining()));
  }

  /** A ten-minute record with a TI of 10 %, at a speed that grows with its number. */
  private static String row(int number, String mast, int direction) {
    double speed = 5 + number / 8.0;
    return Instant.ofEpochSecond(600L * number)
        + ","
        + mast
        + ","
        + speed
        + ","
        + speed / 10
        + ","
        + direction
        + "~";
  }

  private static <T> List<T> all(List<Exhibit> exhibits, Class<T> type) {
    return exhibits.stream().filter(type::isInstance).map(type::cast).toList();
  }

  private static List<List<String>> turning(Certificate certificate) {
    return rows(Runs.result(certificate, "contract").finding().exhibits(), "Flow turning");
  }

  private static String whyNoMap(Certificate certificate) {
    return rows(certificate.exhibits(), "Cases without").toString();
  }

  private static List<List<String>> rows(List<Exhibit> exhibits, String title) {
    return all(exhibits, Table.class).stream()
        .filter(table -> table.title().startsWith(title))
        .findFirst()
        .orElseThrow()
        .rows();
  }

  @Test
  void aMapHasTheModelsIntensityItsArrowsAndTheMasts() throws IOException {
    String model = "fault: sloping, map-at: [30, 90]";
    GridMap map = all(run(MASTS, "", model).exhibits(), GridMap.class).get(0);
    assertThat(map.title()).startsWith("TI at 30 m");
    assertThat(map.values())
        .containsExactly(
            map.points().stream().mapToDouble(point -> 0.1 + point.y() / 1e4).toArray());
    GridMap.Site site = map.site().orElseThrow();
    assertThat(site.masts()).extracting(Sensor::name).containsExactly("A", "B +1");
    // Wind from 355° blows towards 175°.
    assertThat(site.arrows())
        .isNotEmpty()
        .allSatisfy(
            arrow ->
                assertThat(Math.toDegrees(Math.atan2(arrow.east(), arrow.north())))
                    .isCloseTo(175, within(1e-9)));
    assertThat(all(run(MASTS, "map-height: 80", model).exhibits(), GridMap.class).get(0).title())
        .startsWith("TI at 90 m");
    assertThat(all(run(MASTS, "map-height: off", model).exhibits(), GridMap.class)).isEmpty();
  }

  @Test
  void manyModelsAndDirectionsGiveFewMaps() throws IOException {
    String masts =
        IntStream.range(0, 12)
            .mapToObj(i -> "A," + 30 * i + "," + (i + 1) + ",0.1~")
            .collect(Collectors.joining("", "mast,direction,count,ti~", ""));
    Certificate certificate = run(masts, "", "map-at: 40", "map-at: 40", "map-at: 40", "");
    assertThat(all(certificate.exhibits(), GridMap.class))
        .hasSize(6)
        .allMatch(map -> map.title().matches(".*from 3[03]0°.*"));
    assertThat(whyNoMap(certificate))
        .contains("3 maps at most", "6 maps at most", "only at the masts");
  }

  @Test
  void aMapThatFailsChangesNoVerdict() throws IOException {
    Certificate certificate = run(MASTS, "", "map-at: 40, fault: throws, where: '5'");
    assertThat(certificate.verdict()).isEqualTo(Verdict.PASS);
    assertThat(whyNoMap(certificate)).contains("no licence");
  }

  @Test
  void turningWrapsAtNorthAndNeedsNoMeasurement() throws IOException {
    Certificate certificate = run(MASTS, "", "fault: sloping");
    assertThat(turning(certificate))
        .containsExactly(
            List.of("A", "5°", "-10.0°", "-13.0°", "+3.0°"),
            List.of("B", "5°", "-10.0°", "–", "–"),
            List.of("C", "5°", "-10.0°", "–", "–"));
    assertThat(certificate.sources().get(0).notes())
        .anyMatch(note -> note.contains("holds no angle, on line 4"));
    assertThat(
            turning(run("mast,direction,ti,turning~A,225,0.1,-7~", "", "fault: south-west")).get(0))
        .containsExactly("A", "225°", "-8.1°", "-7.0°", "-1.1°");
  }

  @Test
  void theInflowMastSortsTheRecordsOfAMastAtWhichTheWindTurns() throws IOException {
    StringBuilder masts = new StringBuilder("time,mast,speed,std,direction~");
    for (int i = 0; i < 80; i++) {
      masts.append(row(i, "A", 88 + i % 5)).append(row(i, "B", 118 + i % 5));
    }

    assertThat(turning(run(masts.toString(), "inflow-mast: A", "directions: [90]")))
        .extracting(row -> row.get(0) + " " + row.get(1) + " " + row.get(3))
        .containsExactly("A 90° –", "B 90° +30.0°");
    assertThat(
            run(masts.toString(), "", "directions: [90], fault: south-west")
                .sources()
                .get(0)
                .notes())
        .anyMatch(note -> note.contains("by its own vane"))
        .anyMatch(note -> note.contains("turns the wind by over 45°"));
  }

  @Test
  void tenMinuteRecordsTurnFromTheInflowMastsAtTheSameTimes() throws IOException {
    StringBuilder masts = new StringBuilder("time,mast,speed,std,direction~");
    for (int i = 0; i < 80; i++) {
      masts
          .append(row(i, "A", (352 + i % 9) % 360))
          .append(i % 5 == 0 ? "" : row(i, "B", (359 + i % 9) % 360));
    }
    assertThat(turning(run(masts.toString(), "inflow-mast: a", "directions: [0]")))
        .extracting(row -> row.get(0) + " " + row.get(3))
        .containsExactly("A –", "B +7.0°");
    assertThatThrownBy(() -> run(masts.toString(), "inflow-mast: C", ""))
        .hasMessageContaining("ten-minute records: A, B");
  }
}
