package org.windtck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.windtck.testing.internal.Prerequisites;

/** Holds verdicts and estimates against real TurbSim output and an independent analysis of it. */
class TurbSimTest {
  @TempDir Path scratch;

  private Cli certify(String name) {
    Cli run = Cli.certify(scratch, Prerequisites.data("turbsim/" + name), "--class", "B");
    Cli.json(Prerequisites.data("turbsim/expected.json"))
        .get(name)
        .properties()
        .forEach(
            expected -> {
              // The reference's coherence fit groups the lines in another way; the rest has three
              // decimals.
              double value = expected.getValue().asDouble();
              double tolerance =
                  switch (expected.getKey()) {
                    case "coherence-c1" -> 0.02 * value;
                    case "coherence-c2" -> 0.05 * value;
                    default -> 0.001 + 1e-5 * value;
                  };
              assertThat(run.result(expected.getKey()).get("estimate").asDouble())
                  .as(expected.getKey())
                  .isCloseTo(value, within(tolerance));
            });
    return run;
  }

  @Test
  void iecPassesWithTheSimulatedGustsAsExpectedValues() {
    Cli run = certify("iec");
    assertThat(run.status()).isZero();
    Map.of(
            "gust-mean-3s",
            2.69,
            "gust-cov-3s",
            0.137,
            "gust-tail-3s",
            5.34,
            "gust-mean-10s",
            2.44,
            "gust-cov-10s",
            0.154,
            "gust-tail-10s",
            5.13)
        .forEach(
            (id, value) ->
                assertThat(run.result(id).get("expected").asDouble())
                    .as(id)
                    .isCloseTo(value, withinPercentage(2)));
    assertThat(run.result("sigma-u").get("reason").asText()).contains("looks not rescaled");
    assertThat(run.certificate().at("/sources/0/inputs")).hasSize(200);
  }

  @Test
  void rescaledWindFailsNothing() {
    Cli run = certify("scaled");
    assertThat(run.criteria("fail")).isEmpty();
    assertThat(run.result("sigma-v").get("reason").asText()).contains("looks rescaled");
  }

  @Test
  void anotherClassFailsOnSigmaAloneAndIsNamed() {
    Cli run = certify("class-a");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.criteria("fail"))
        .contains("sigma-v", "sigma-w")
        .isSubsetOf("sigma-u", "sigma-v", "sigma-w");
    assertThat(run.criteria("pass")).doesNotContain("sigma-u");
    assertThat(run.out().lines()).first().asString().contains("fails sigma-");
    assertThat(run.out())
        .contains("as strong as class A")
        .endsWith("index.html" + System.lineSeparator());
  }

  @Test
  void filesOfAnotherClassDoNotHideAmongMany() {
    Cli run =
        Cli.certify(
            scratch,
            Prerequisites.data("turbsim/iec"),
            Prerequisites.data("turbsim/class-a"),
            "--class",
            "B");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.certificate().at("/sources/0/files"))
        .hasSize(224)
        .allMatch(
            file ->
                file.get("verdict").asText().equals("fail")
                    == file.get("path").asText().contains("class-a"));
  }

  @Test
  void vonKarmanFails() {
    assertThat(certify("von-karman").criteria("fail"))
        .contains("length-scale", "sigma-v", "sigma-w");
  }

  @ParameterizedTest
  @CsvSource({"no-coherence, independent", "coherence-6, half as fast"})
  void wrongCoherenceFailsC1(String name, String cause) {
    Cli run = certify(name);
    assertThat(run.criteria("fail"))
        .contains("coherence-c1")
        .allMatch(id -> id.matches("coherence-c1|neighbours|rotor-.*"));
    assertThat(run.result("coherence-c1").get("reason").asText()).contains(cause);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1, 77", "2, 3", "6, 1", "6, 101"})
  void fewFilesGiveEstimatesAndNoFailure(int count, int first) {
    List<Path> files =
        IntStream.range(first, first + count)
            .mapToObj(seed -> Prerequisites.data("turbsim/iec/seed%03d.bts".formatted(seed)))
            .toList();
    Cli run = Cli.certify(scratch, files, "--class", "B");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.criteria("inconclusive")).contains("gust-cov-3s", "gust-tail-10s", "spectrum-u");
    assertThat(run.results())
        .filteredOn(
            result ->
                !result
                    .get("criterion")
                    .asText()
                    .matches("contract|claim|shear|upflow|yaw|spectrum-high"))
        .allMatch(
            result -> result.get("estimate").isNumber() && result.get("interval").size() == 2);
  }

  @Test
  void filesAtTwoSpeedsMakeTwoConditionsAndYawIsTakenOut() {
    Cli run =
        Cli.certify(
            scratch,
            Prerequisites.data("formats/periodic.bts"),
            Prerequisites.data("formats/even-grid.bts"));
    assertThat(run.criteria("fail")).isEmpty();
    assertThat(run.certificate().at("/sources/0/conditions")).hasSize(2);
    assertThat(run.result("mean-speed").get("estimate").asDouble()).isCloseTo(8, within(0.01));
    // TurbSim's own summary gives 1.236 m/s across the wind.
    assertThat(run.result("sigma-v").get("estimate").asDouble()).isCloseTo(1.236, within(0.005));
    assertThat(run.criteria("pass")).contains("claim", "yaw", "upflow");
  }

  @ParameterizedTest
  @ValueSource(strings = {"periodic", "even-grid"})
  void inspectGivesEveryPoint(String name) throws IOException {
    JsonNode field =
        Cli.json(
            Cli.run("inspect", Prerequisites.data("formats/" + name + ".bts"), "--json").out());
    List<String> rows =
        Files.readAllLines(Prerequisites.data("formats/expected.csv")).stream()
            .filter(row -> row.startsWith(name))
            .toList();
    assertThat(field.get("dt").asDouble()).isEqualTo(0.5);
    assertThat(field.get("points")).hasSameSizeAs(rows);
    for (int index = 0; index < rows.size(); index++) {
      JsonNode point = field.get("points").get(index);
      assertThat(
              Stream.of("/y", "/z", "/mean/0", "/mean/1", "/mean/2", "/std/0", "/std/1", "/std/2")
                  .mapToDouble(path -> point.at(path).asDouble())
                  .toArray())
          .containsExactly(
              Stream.of(rows.get(index).split(","))
                  .skip(1)
                  .limit(8)
                  .mapToDouble(Double::parseDouble)
                  .toArray(),
              within(1e-4));
    }
  }
}
