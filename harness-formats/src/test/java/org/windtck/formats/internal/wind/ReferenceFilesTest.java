package org.windtck.formats.internal.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windtck.api.Options;
import org.windtck.api.Point;
import org.windtck.api.WindRecord;
import org.windtck.testing.internal.Prerequisites;

class ReferenceFilesTest {
  @ParameterizedTest
  @CsvSource({"periodic.bts, 14, 90, 1200", "even-grid.bts, 8, 50, 1225"})
  void matchesNumPyAtEveryPoint(String name, double speed, double hubHeight, int steps)
      throws IOException {
    Path file = Prerequisites.data("formats/" + name);
    WindRecord record =
        WindFiles.read(file, Options.of(Map.of("speed", speed, "hub-height", hubHeight))).record();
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
}
