package org.windtck.recorded.internal.lidar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.windtck.api.Component;
import org.windtck.api.InputException;
import org.windtck.api.Point;
import org.windtck.api.WindRecord;
import org.windtck.formats.internal.logger.MeasuredKind;
import org.windtck.recorded.internal.logger.Description;
import org.windtck.recorded.internal.logger.FilePass;
import org.windtck.recorded.internal.logger.Inspection;
import org.windtck.recorded.internal.logger.Screening;
import org.windtck.recorded.internal.logger.Sources;
import org.windtck.testing.internal.BowTieScan;

class LidarSourceTest {
  @TempDir static Path folder;
  private static Path scan;

  @BeforeAll
  static void scanAMadeUpField() throws IOException {
    scan = folder.resolve("scan.csv");
    BowTieScan.PAPER.write(field(601), scan);
  }

  @Test
  void givesBackTheWindOfABowTie() {
    LidarSource source = source(scan, Map.of());
    List<WindRecord> records = source.records().toList();
    assertThat(records).hasSize(1);
    assertGivesTheField(records.get(0));
    assertThat(records.get(0).hubHeight()).hasValue(BowTieScan.MIDDLE);
    assertThat(source.notes())
        .anyMatch(note -> note.contains("condition number"))
        .anyMatch(note -> note.contains("probe length (FWHM) is 2.0 to"));
  }

  @Test
  void placesTheScanByRangesOrByWhereTheBeamsCross() throws IOException {
    Path ranged = renamed(scan, "ranged.csv", "x,y,z", "a,b,c", Long.MAX_VALUE);
    assertThatThrownBy(() -> source(ranged, Map.of()).records()).hasMessageContaining("hub-height");
    assertGivesTheField(
        source(ranged, Map.of("hub-height", 56)).records().findFirst().orElseThrow());
    Path bare = renamed(ranged, "bare.csv", "range", "other", 20_000);
    assertThatThrownBy(() -> source(bare, Map.of()).records()).hasMessageContaining("'lidars'");
    List<?> lidars =
        BowTieScan.PAPER.lidars().stream()
            .map(p -> Map.of("x", p[0], "y", p[1], "z", p[2]))
            .toList();
    LidarSource crossing = source(bare, Map.of("lidars", lidars));
    assertThat(crossing.records()).isEmpty();
    assertThat(crossing.dropped()).isEqualTo(Map.of(FilePass.END, 1L));
    assertThat(crossing.notes()).anyMatch(note -> note.contains("(FWHM) is 2.0 to"));
    Description description = Inspection.of(bare);
    assertThat(description.kind()).isEqualTo(MeasuredKind.LIDAR);
    assertThat(description.timeStep()).isCloseTo(1 / 322.6, withinPercentage(0.2));
  }

  @Test
  void refusesLidarsThatStandInALine() throws IOException {
    List<double[]> onTheDeck =
        List.of(new double[] {40, -18, 56}, new double[] {40, 18, 56}, new double[] {40, 0, 55});
    Path file = folder.resolve("coplanar.csv");
    new BowTieScan(onTheDeck, 322.6).write(field(40), file);
    assertThatThrownBy(() -> source(file, Map.of()).records())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("coplanar.csv")
        .hasMessageContaining("nearly coplanar");
  }

  @Test
  void staringBeamsGiveOnePointAndCountTheirLosses() throws IOException {
    List<String> rows = new ArrayList<>(List.of("t,vr1,vr2,vr3,az1,az2,az3,el1,el2,el3"));
    for (int second = 0; second < 2000; second++) {
      double[] wind = wind(new Point(0, 56), second);
      String speeds =
          second > 700 && second < 710 ? "-999,0,0" : -wind[0] + "," + -wind[1] + "," + -wind[2];
      rows.add(second + "," + speeds + ",90,0,0,0,0,90");
    }
    Path file = Files.write(folder.resolve("stare.csv"), rows);
    LidarSource source =
        source(file, Map.of("hub-height", 56, "positive", "towards", "sector", List.of(260, 280)));
    List<WindRecord> records = source.records().toList();
    assertThat(records).hasSize(2);
    assertThat(records.get(1).series(Component.W, 0)[3])
        .isCloseTo(wind(new Point(0, 56), 1203)[2], within(1e-9));
    assertThat(source.dropped())
        .isEqualTo(Map.of(FilePass.END, 1L, Screening.TOO_MANY_MISSING, 1L));
  }

  /** Ignoring when the sweep passes a point would be up to 0.3 m/s off. */
  private static void assertGivesTheField(WindRecord record) {
    assertThat(record.samples()).isEqualTo(600);
    assertThat(record.points()).containsAll(BowTieScan.cross());
    for (Point point : BowTieScan.cross()) {
      for (Component component : record.components()) {
        double[] found = record.series(component, record.points().indexOf(point));
        double[] expected = new double[599];
        Arrays.setAll(expected, i -> wind(point, i + 1)[component.ordinal()]);
        assertThat(Arrays.copyOfRange(found, 1, 600)).containsExactly(expected, within(0.02));
      }
    }
  }

  private static double[] wind(Point at, double time) {
    double phase = 2 * Math.PI * time / 30;
    return new double[] {
      6 + 0.02 * (at.z() - 56) + 0.01 * at.y() + 1.5 * Math.sin(phase + at.y() / 20),
      Math.cos(phase + at.z() / 20),
      0.2 + 0.5 * Math.sin(phase / 2)
    };
  }

  private static WindRecord field(int seconds) {
    List<Point> points = BowTieScan.cross();
    double[][][] wind = new double[3][points.size()][5 * seconds];
    for (int c = 0; c < 3; c++) {
      for (int p = 0; p < points.size(); p++) {
        for (int step = 0; step < 5 * seconds; step++) {
          wind[c][p][step] = wind(points.get(p), step / 5.0)[c];
        }
      }
    }
    return WindRecord.builder(points, 0.2).build(wind[0], wind[1], wind[2]);
  }

  private static Path renamed(Path file, String name, String old, String fresh, long lines)
      throws IOException {
    try (Stream<String> all = Files.lines(file)) {
      return Files.write(
          folder.resolve(name), all.limit(lines).map(line -> line.replace(old, fresh)).toList());
    }
  }

  private static LidarSource source(Path file, Map<String, ?> options) {
    return Sources.configure(new LidarSource(), file, options);
  }
}
