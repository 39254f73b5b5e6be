package org.windtck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.windtck.api.Point;
import org.windtck.api.WindRecord;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.certificate.exhibit.Exhibit;
import org.windtck.engine.internal.certificate.exhibit.GridMap;
import org.windtck.engine.internal.certificate.exhibit.Table;
import org.windtck.testing.internal.BowTieScan;

/** A bow tie through wind with a known roughness, veer, inclination and gust. */
class ScanLinesTest {
  private static final double FRICTION = 0.35;
  private static final double ROUGHNESS = 0.034;

  @TempDir static Path folder;

  @BeforeAll
  static void scan() throws IOException {
    List<Point> points = BowTieScan.cross();
    double[][][] wind = new double[3][points.size()][602];
    for (int p = 0; p < points.size(); p++) {
      double z = points.get(p).z();
      double towards = Math.toRadians(90 + 0.1 * (z - 56));
      for (int second = 0; second < 602; second++) {
        double speed = speed(z, second);
        wind[0][p][second] = speed * Math.sin(towards);
        wind[1][p][second] = speed * Math.cos(towards);
        wind[2][p][second] = speed * Math.tan(Math.toRadians(z / 20));
      }
    }
    // At 24 Hz every shot meets a point of the cross, and the file is short.
    new BowTieScan(BowTieScan.PAPER.lidars(), 24)
        .write(
            WindRecord.builder(points, 1).build(wind[0], wind[1], wind[2]),
            folder.resolve("scan.csv"));
  }

  /** The gust comes later with height. */
  private static double speed(double z, int second) {
    return FRICTION / 0.41 * Math.log(z / ROUGHNESS) + Math.sin(2 * Math.PI * (second - z) / 120);
  }

  @Test
  void theReportHasTheProfilesAndTheMaps() throws IOException {
    List<Exhibit> exhibits =
        MeasuredProfilesTest.run(folder, "sources: [{id: lidar, options: {paths: scan.csv}}]")
            .exhibits();

    Table table = (Table) titled(exhibits, "Mean wind");
    assertThat(table.caption()).contains("u* = 0.35 m/s", "z₀ = 0.034 m");
    assertThat(table.rows())
        .hasSize(7)
        .contains(List.of("26", "5.67", "267.00", "1.30"), List.of("86", "6.69", "273.00", "4.30"));
    GridMap map = (GridMap) titled(exhibits, "Gusts along the upright");
    assertThat(map.points()).hasSize(7 * 200);
    for (int i = 0; i < map.values().length; i++) {
      Point tile = map.points().get(i);
      assertThat(map.values()[i])
          .isCloseTo(Math.sin(2 * Math.PI * (tile.y() - tile.z()) / 120), within(0.06));
    }
  }

  @Test
  void aScanIsHeldToTheCupAtItsHeight() throws IOException {
    Files.write(
        folder.resolve("cup.csv"),
        Stream.concat(
                Stream.of("time,speed_67m,direction_67m"),
                IntStream.range(0, 600)
                    .mapToObj(
                        second ->
                            second + "," + speed(66, second) / 1.03 + "," + (268 + second % 2)))
            .toList());
    Certificate certificate =
        MeasuredProfilesTest.run(
            folder, "sources: [{id: validate, options: {paths: scan.csv, reference: cup.csv}}]");

    assertThat(certificate.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(((Table) certificate.exhibits().get(0)).rows().get(0))
        .startsWith("scan 66m", "speed_67m", "1")
        .contains("2.5");
    assertThat(MeasuredProfilesTest.finding(certificate, "speed-bias").measurement().estimate())
        .isCloseTo(3, within(0.05));
    assertThat(MeasuredProfilesTest.finding(certificate, "ti-mrbe").measurement().estimate())
        .isCloseTo(0, within(0.2));
  }

  private static Exhibit titled(List<Exhibit> exhibits, String start) {
    return exhibits.stream()
        .filter(each -> each.title().startsWith(start))
        .findFirst()
        .orElseThrow();
  }
}
