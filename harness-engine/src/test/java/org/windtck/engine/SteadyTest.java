package org.windtck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.windtck.api.InputException;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.certificate.exhibit.Chart;
import org.windtck.engine.internal.certificate.exhibit.Table;
import org.windtck.junit.TurbulenceConformance;

class SteadyTest {
  private static final String BIAS = "ti-wbias (horizontal)";
  private static final String MASTS =
      "masts: '" + Path.of("src/test/resources/masts.csv").toAbsolutePath() + "'\n";

  @TempDir Path folder;

  @TurbulenceConformance(plan = "steady.yaml")
  static class Vendor {}

  private Certificate run(String keys, String options) throws IOException {
    return Runs.run(
        folder,
        (keys.startsWith("masts") ? "" : MASTS)
            + keys
            + "\nsources: [{id: test-flow, options: {"
            + options
            + "}}]");
  }

  private static Finding finding(Certificate certificate, String name) {
    return Runs.result(certificate, name).finding();
  }

  private static List<List<String>> rows(Certificate certificate, String title) {
    return certificate.exhibits().stream()
        .filter(each -> each instanceof Table && each.title().startsWith(title))
        .map(Table.class::cast)
        .findFirst()
        .orElseThrow()
        .rows();
  }

  @Test
  void aVendorsSourceIsGreenInJunitWhenOneConversionPasses() {
    EngineTestKit.engine("windtck")
        .selectors(selectClass(Vendor.class))
        .execute()
        .testEvents()
        .assertStatistics(tests -> tests.succeeded(3).skipped(2).failed(0));
  }

  @Test
  void theOtherConversionKeepsItsFiguresAndFailsOnceChosen() throws IOException {
    Finding other = finding(run("", ""), "ti-wbias (longitudinal)");
    assertThat(other.verdict()).isEqualTo(Verdict.NOT_APPLICABLE);
    assertThat(other.measurement().estimate()).isCloseTo(0.105 / Math.sqrt(2) - 0.1, within(1e-12));
    assertThat(other.reason()).contains("outside", "horizontal passes");
    Certificate chosen = run("conversion: longitudinal", "");
    assertThat(chosen.results()).hasSize(3);
    assertThat(finding(chosen, "ti-wbias (longitudinal)").reason())
        .contains("too low at 2 of 2 masts", "270° (90 %)", "between the two conversions");
    assertThat(chosen.verdict()).isEqualTo(Verdict.FAIL);
  }

  @Test
  void oneConversionMustPassBothCriteria() throws IOException {
    Certificate split = run("limits: {ti-wrmse/horizontal: 0.001}", "");
    assertThat(Runs.named(split, Verdict.PASS)).contains(BIAS, "ti-wrmse (longitudinal)");
    assertThat(split.verdict()).isEqualTo(Verdict.FAIL);
  }

  @Test
  void aFailureNamesWhereTheErrorLies() throws IOException {
    assertThat(finding(run("", "fault: high, where: B0"), "ti-wrmse (horizontal)").reason())
        .contains("too high", "the error are at B (100 %), and", "from 0° (100 %)");
    assertThat(finding(run("", "fault: stated, ti: 10.5"), BIAS).reason()).contains("per cent");
  }

  @ParameterizedTest
  @CsvSource({
    "missing, no value",
    "negative, k is negative",
    "still, too near zero",
    "nan, k is NaN",
    "diverged, beyond any real"
  })
  void aGapIsNamedAndNeverAveragedIn(String fault, String words) throws IOException {
    Certificate certificate = run("", "where: B0, fault: " + fault);
    assertThat(certificate.verdict()).isEqualTo(Verdict.PASS);
    assertThat(finding(certificate, BIAS).measurement().estimate()).isCloseTo(0.005, within(1e-12));
    assertThat(finding(certificate, BIAS).reason()).contains("95.0 %");
    assertThat(certificate.sources().get(0).notes().get(0)).contains("B at 0°", words);
  }

  @ParameterizedTest
  @CsvSource({
    "'', .270, 0.105, INCONCLUSIVE",
    "'', B.*, 0.105, INCONCLUSIVE",
    "'', .*, 0.105, INCONCLUSIVE",
    "'', .270, 0.2, INCONCLUSIVE",
    "'', .270, 0.9, FAIL",
    "directions: [360], .270, 0.105, PASS",
    "only-masts: a, B.*, 0.105, PASS",
    "min-coverage: 0.5, B.*, 0.105, PASS",
  })
  void aSmallPartOfTheMeasurementsIsNoPass(String keys, String missing, double ti, Verdict verdict)
      throws IOException {
    assertThat(run(keys, "fault: missing, where: '" + missing + "', ti: " + ti).verdict())
        .isEqualTo(verdict);
  }

  @Test
  void aSourceThatThrowsBreaksTheContract() throws IOException {
    Certificate certificate = run("", "fault: throws, where: B270");
    assertThat(Runs.named(certificate, Verdict.FAIL)).containsExactly("contract");
    assertThat(finding(certificate, "contract").reason()).contains("B at 270°", "no licence");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.004", "0.4%", "{plus-minus: 0.004}", "[-0.004, 0.004]"})
  void aPlansLimitIsMarked(String limit) throws IOException {
    Finding bias = finding(run("limits: {ti-wbias: " + limit + "}", ""), BIAS);
    assertThat(bias.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(bias.measurement().limits().range()).isEqualTo(new Range(-0.004, 0.004));
    assertThat(bias.measurement().limits().overridden()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "limits: {ti-wbias: 2} | as in 0.03 or 3%",
        "limits: {ti-wbias: {factors: [0.5, 2]}} | as in 0.03 or 3%",
        "limits: {ti-bias: 0.03} | did you mean 'ti-wbias'",
        "mast-options: {ti-units: percent} | did you mean 'ti-unit'",
        "only-masts: C | none of the masts: A, B",
        "directions: [90] | the masts have no row",
        "masts: [] | 'masts: masts.csv'",
        "masts: [{name: A}] | 'path' is needed",
      })
  void aFaultyPlanIsRefused(String keys, String words) {
    assertThatThrownBy(() -> run(keys, ""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }

  /** Made-up records with TI = 0.1 + 0.2 exp(−U/3): half around north, half around east. */
  private String records(int count) throws IOException {
    StringBuilder text = new StringBuilder("time,speed,std,direction\n");
    for (int i = 0; i < count; i++) {
      double speed = 3 + 17.0 * i / count;
      text.append(
          Instant.ofEpochSecond(600L * i)
              + ","
              + speed
              + ","
              + speed * (0.1 + 0.2 * Math.exp(-speed / 3))
              + ","
              + List.of(352, 85, 8, 95).get(i % 4)
              + "\n");
    }
    Files.writeString(folder.resolve("records.csv"), text);
    return "masts: {path: records.csv, name: A}\n";
  }

  @Test
  void recordsAreSortedAroundTheModelsDirectionsAndTheRestStillCounts() throws IOException {
    Certificate both = run(records(400), "directions: [360, 90]");
    assertThat(both.verdict()).isEqualTo(Verdict.PASS);
    assertThat(finding(both, BIAS).measurement().estimate()).isCloseTo(0.005, within(5e-4));
    assertThat(rows(both, "Sectors"))
        .extracting(row -> row.get(1) + " " + row.get(3))
        .containsExactly("0° 200", "90° 200");
    assertThat(run(records(400), "directions: [0]").verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(run(records(400) + "directions: [0]", "").verdict()).isEqualTo(Verdict.PASS);
    assertThat(run(records(40), "").verdict()).isEqualTo(Verdict.INCONCLUSIVE);
  }

  @Test
  void severalModelsAreRankedAndTheirMeshesCompared() throws IOException {
    // TI = 0.1 + 0.0001 h²
    Certificate certificate =
        Runs.run(
            folder,
            MASTS
                + """
        roughness-length: 0.1
        sources:
          - {id: test-flow, name: part, options: {ti: 0.1, fault: missing, where: B.*}}
          - {id: test-flow, name: coarse, cell-size: 8, first-node-height: 1, options: {ti: 0.1064}}
          - {id: test-flow, name: fine, cell-size: 2, first-node-height: 0.5, options: {ti: 0.1004}}
          - {id: test-flow, name: middle, cell-size: 4, options: {ti: 0.1016}}
        """);
    assertThat(
            rows(certificate, "Ranking").stream()
                .map(row -> row.get(1))
                .filter(name -> !name.isEmpty()))
        .containsExactly("fine", "middle", "coarse", "part");
    assertThat(rows(certificate, "Mesh").get(0))
        .containsExactly("A", "0.1004", "0.1016", "1.2 %", "0.1064", "6.0 %", "2.00", "0.1000");
    Chart plot =
        (Chart)
            certificate.exhibits().stream()
                .filter(each -> each instanceof Chart && each.title().startsWith("Mesh"))
                .findFirst()
                .orElseThrow();
    assertThat(plot.layers().subList(0, 3))
        .allSatisfy(
            layer ->
                assertThat(layer.y())
                    .containsExactly(
                        DoubleStream.of(layer.x()).map(h -> 0.1 + 1e-4 * h * h).toArray(),
                        within(1e-9)));
    assertThat(plot.layers().get(2).x()).startsWith(0).endsWith(2);
    assertThat(rows(certificate, "Wall"))
        .extracting(row -> row.get(5))
        .containsExactly("holds", "too low");
  }
}
