package org.windtck.formats.internal.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windtck.api.Options;
import org.windtck.api.Point;
import org.windtck.api.WindRecord;
import org.windtck.testing.internal.Prerequisites;

class ReferenceFilesTest {
  @ParameterizedTest
  @CsvSource({
    "periodic.bts, 14, 90, 1200",
    "periodic.wnd, 14, 90, 1200",
    "periodic.hawc, 14, 90, 1200",
    "periodic-v.bin, 14, 90, 1200",
    "even-grid.bts, 8, 50, 1225",
    "even-grid.wnd, 8, 50, 1225"
  })
  void matchesNumPyAtEveryPoint(String name, double speed, double hubHeight, int steps)
      throws IOException {
    Path file = Prerequisites.data("formats/" + name);
    WindRecord record = WindFiles.read(file, Fields.NONE).record();
    assertThat(record.samples()).isEqualTo(steps);
    assertThat(record.timeStep()).isEqualTo(0.5);
    assertThat(record.meanSpeed()).hasValue(speed);
    assertThat(record.hubHeight()).hasValue(hubHeight);
    List<double[]> rows =
        Files.readAllLines(file.resolveSibling("expected.csv")).stream()
            .skip(1)
            .map(line -> line.split(","))
            .filter(cells -> name.startsWith(cells[0]))
            .map(cells -> Arrays.stream(cells).skip(1).mapToDouble(Double::parseDouble).toArray())
            .toList();
    assertThat(record.points())
        .isEqualTo(rows.stream().map(row -> new Point(row[0], row[1])).toList());
    double[][][] samples = Fields.samples(record);
    double tolerance = name.endsWith(".bts") ? 1e-4 : 0.002;
    for (int p = 0; p < rows.size(); p++) {
      for (int c = 0; c < 3; c++) {
        assertThat(Fields.mean(samples[c][p])).isCloseTo(rows.get(p)[2 + c], within(tolerance));
        assertThat(Fields.sigma(samples[c][p])).isCloseTo(rows.get(p)[5 + c], within(tolerance));
        assertThat(samples[c][p][1]).isCloseTo(rows.get(p)[8 + c], within(tolerance));
      }
    }
  }

  @Test
  void inspectsTheDtuBoxWithoutOptionsButDoesNotJudgeIt() {
    WindField field = WindFiles.read(dtuBox(), Fields.NONE);
    assertThat(field.hasTimeStep()).isFalse();
    assertThat(field.record().samples()).isEqualTo(512);
    assertThat(field.record().points()).isEqualTo(Point.grid(8, 8, 112, 112, 0));
    assertThat(field.notes())
        .anyMatch(note -> note.contains("time step is not known"))
        .anyMatch(note -> note.contains("against time"));
    assertThatThrownBy(field::requireComplete).hasMessageContainingAll("'speed'", "'hub-height'");
  }

  @Test
  void readsTheDtuBoxSoThatUpperPointsLead() throws IOException {
    WindRecord record =
        WindFiles.read(dtuBox(), Options.of(Map.of("speed", 10, "hub-height", 90))).record();
    assertThat(record.timeStep()).isEqualTo(0.0977);
    double[][] v = Fields.samples(record)[1];
    double upperFirst = 0;
    double lowerFirst = 0;
    for (int p = 0; p < 56; p++) {
      for (int step = 0; step < 492; step++) {
        upperFirst += v[p + 8][step] * v[p][step + 20];
        lowerFirst += v[p][step] * v[p + 8][step + 20];
      }
    }
    assertThat(upperFirst).isGreaterThan(5 * Math.abs(lowerFirst));
  }

  private static Path dtuBox() {
    return Prerequisites.data(
        "mann/mann_l30.0_ae1.00_g3.9_h1_512x8x8_0.977x16.00x16.00_s0001w.turb");
  }
}
