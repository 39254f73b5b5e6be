package org.windtck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windtck.testing.internal.Browser;
import org.windtck.testing.internal.Prerequisites;

/** A mast whose σ is 1.8 and 2.2 m/s in turn, so that its representative σ is 2.258 m/s. */
class SiteClassTest {
  @TempDir Path folder;

  private Path mast(double scale, double... speeds) throws IOException {
    StringBuilder text = new StringBuilder("time,ws_80m,ws_80m_sd\n");
    LocalDateTime time = LocalDateTime.of(2020, 1, 1, 0, 0);
    for (double speed : speeds) {
      for (int i = 0; i < 60; i++) {
        time = time.plusMinutes(10);
        text.append(
            time
                + ","
                + (speed + (i % 3 - 1) / 4.0)
                + ","
                + scale * (i % 2 == 0 ? 1.8 : 2.2)
                + "\n");
      }
    }
    return Files.writeString(folder.resolve("mast.csv"), text);
  }

  /** At 13 m/s, σ₁ is 15.35 I_ref. */
  @ParameterizedTest
  @CsvSource({"C, 1.842, fail, 1", "B, 2.149, fail, 1", "A, 2.456, pass, 0", "A+, 2.763, pass, 0"})
  void aClassMustCoverTheQuantileAndMayExceedIt(
      String named, double limit, String verdict, int status) throws IOException {
    Cli run = Cli.certify(folder, mast(1, 13), "--class", named);
    JsonNode result = run.result("representative-sigma");
    assertThat(result.get("estimate").asDouble())
        .isCloseTo(2 + 1.28 * 0.2 * Math.sqrt(60.0 / 59), within(1e-4));
    assertThat(result.at("/limits/1").asDouble()).isCloseTo(limit, within(1e-3));
    assertThat(result.get("verdict").asText()).isEqualTo(verdict);
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.result("sigma-u").get("verdict").asText()).isEqualTo("not-applicable");
    assertThat(run.out()).contains("covers the site at 80 m is class A (", "11, 15, 17, 19 m/s");
  }

  @Test
  void theReportPlotsTheSiteWithTheClasses() throws Exception {
    Cli run = Cli.certify(folder, mast(1, 11, 13));
    Document first =
        Browser.open(run.folder().resolve("index.html").toUri().toString(), folder).page();
    assertThat(first.select("figure:has(svg[aria-label^=TI against speed])").text())
        .contains("representative", "class C", "class A+");
  }

  @ParameterizedTest
  @CsvSource({"IB, 3", "IIB, 1"})
  void theTurbineClassSetsTheSpeedsThatCount(String named, int status) throws IOException {
    assertThat(Cli.certify(folder, mast(1, 9), "--class", named).status()).isEqualTo(status);
  }

  @Test
  void aStatedIntensityIsStillHeldOnBothSides() throws IOException {
    Cli run = Cli.certify(folder, mast(1, 13), "--intensity", 0.25);
    assertThat(run.criteria("fail")).containsExactly("sigma-u");
  }

  @Test
  void aBaselineThatJudgedSigmaStaysGreenAndStillShowsDrift() throws IOException {
    Cli first = Cli.certify(folder, mast(1, 13), "--class", "A");
    ObjectNode stored = (ObjectNode) first.certificate();
    for (JsonNode result : stored.get("results")) {
      if (result.get("criterion").asText().equals("sigma-u")) {
        ((ObjectNode) result).put("verdict", "pass").putObject("details");
      }
    }
    Path baseline = Files.writeString(folder.resolve("old.json"), stored.toString());
    assertThat(Cli.certify(folder, mast(1, 13), "--class", "A", "--baseline", baseline).status())
        .isZero();
    assertThat(Cli.certify(folder, mast(0.8, 13), "--class", "A", "--baseline", baseline).out())
        .contains("sigma-u drifted");
  }

  @Test
  void aRealMastNeedsMoreThanClassB() {
    Cli run =
        Cli.certify(
            folder,
            Prerequisites.data("measured/mast-10min.csv"),
            "--class",
            "B",
            "-O",
            "height=40",
            "-O",
            "speed-range=[12,16]");
    assertThat(
            run.results().stream()
                .filter(result -> result.get("verdict").asText().equals("fail"))
                .mapToDouble(result -> result.get("estimate").asDouble())
                .toArray())
        .containsExactly(new double[] {2.22, 2.40}, within(0.005));
  }
}
