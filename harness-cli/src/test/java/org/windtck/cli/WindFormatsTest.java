package org.windtck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.windtck.testing.internal.Prerequisites;

class WindFormatsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "periodic.bts",
        "periodic.wnd",
        "periodic.sum",
        "periodic.hawc",
        "periodic-u.bin",
        "periodic-v.bin",
        "periodic-w.bin",
        "even-grid.bts",
        "even-grid.wnd",
        "even-grid.sum"
      })
  void inspectNeedsNoOptions(String name) throws IOException {
    Cli run = Cli.run("inspect", Prerequisites.data("formats/" + name), "--json");
    assertThat(run.status()).as(run.err()).isZero();
    List<String[]> rows =
        Files.readAllLines(Prerequisites.data("formats/expected.csv")).stream()
            .map(line -> line.split(","))
            .filter(row -> name.startsWith(row[0]))
            .toList();
    JsonNode points = Cli.json(run.out()).get("points");
    assertThat(points).hasSameSizeAs(rows);
    for (int i = 0; i < rows.size(); i++) {
      assertThat(points.get(i).get("y").asDouble())
          .isCloseTo(Double.parseDouble(rows.get(i)[1]), within(0.001));
      assertThat(points.get(i).get("z").asDouble())
          .isCloseTo(Double.parseDouble(rows.get(i)[2]), within(0.001));
      for (int c = 0; c < 3; c++) {
        assertThat(points.get(i).get("mean").get(c).asDouble())
            .isCloseTo(Double.parseDouble(rows.get(i)[3 + c]), within(0.002));
        assertThat(points.get(i).get("std").get(c).asDouble())
            .isCloseTo(Double.parseDouble(rows.get(i)[6 + c]), within(0.002));
      }
    }
  }

  @Test
  void everyWrittenFormatReadsBackAlike() {
    List<Double> sigmas = new ArrayList<>();
    for (String name : List.of("a.bts", "b.wnd", "c.hawc")) {
      Cli.run("generate", "mann", "--grid", "5x3", "--duration", 60, "--out", folder.resolve(name));
      sigmas.add(
          Cli.json(Cli.run("inspect", folder.resolve(name), "--json").out())
              .at("/points/1/std/2")
              .asDouble());
    }
    assertThat(sigmas)
        .allSatisfy(
            sigma -> assertThat(sigma).isPositive().isCloseTo(sigmas.get(0), within(0.002)));
  }

  @Test
  void theDtuBoxIsReadAndTooShortWhateverTheSpeed() {
    Path box =
        Prerequisites.data("mann/mann_l30.0_ae1.00_g3.9_h1_512x8x8_0.977x16.00x16.00_s0001u.turb");
    assertThat(Cli.json(Cli.run("inspect", box, "--json").out()).get("points")).hasSize(64);
    for (List<?> flags :
        List.of(List.of(), List.of("--speed", 10), List.of("--speed", 10, "--hub-height", 90))) {
      Cli run = Cli.certify(folder, box, "--profile", "iec-mann", flags);
      assertThat(run.status()).as(run.err()).isEqualTo(3);
      assertThat(run.out()).contains("too short to judge");
    }
  }

  @Test
  void aTextWndIsNamedAsUniformWind() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("steady.wnd"), "! made up\n0 11 0 0 0 0.2 0 0\n600 11 0 0 0 0.2 0 0\n");
    Cli.run("inspect", file).assertRefused("uniform wind");
    Cli.certify(folder, file).assertRefused("uniform wind");
  }
}
