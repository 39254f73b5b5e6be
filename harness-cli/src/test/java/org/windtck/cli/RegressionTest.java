package org.windtck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RegressionTest {
  @TempDir Path scratch;
  private Path baseline;

  private Cli certify(String keys, String options, Object... flags) throws IOException {
    Path plan =
        Files.writeString(
            scratch.resolve("plan.yaml"),
            "speeds: [11]\ntime-step: 1\nbaseline: kept/baseline.json\nsources: [{id: kaimal, options: {"
                + options
                + "}}]\n"
                + keys);
    return Cli.certify(scratch, "--plan", plan, List.of(flags));
  }

  @BeforeEach
  void acceptABaseline() throws IOException {
    baseline = scratch.resolve("kept/baseline.json");
    certify("", "").assertRefused("the baseline does not exist", "--accept-baseline");
    Cli first = certify("", "", "--accept-baseline");
    assertThat(first.status()).isZero();
    assertThat(baseline).hasSameBinaryContentAs(first.folder().resolve("certificate.json"));
  }

  @Test
  void theSameSourceDoesNotDriftWithEqualOrNewSeeds() throws IOException {
    for (String keys : List.of("", "seed: 2", "seed: 3")) {
      Cli run = certify(keys, "");
      assertThat(run.result("drift").get("verdict").asText()).as(run.out()).isEqualTo("pass");
      assertThat(Cli.run("compare", baseline, run.folder()).status()).isZero();
    }
  }

  @Test
  void aSmallChangeInsideTheLimitsIsDriftRecordByRecordWhereverEachRunStops() throws IOException {
    Cli run = certify("min-records: 300", "c1: 12.4");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.criteria("fail")).containsExactly("drift");
    assertThat(run.result("drift").get("reason").asText())
        .containsPattern("coherence-c1 drifted by \\+3\\.\\d ± 0\\.\\d %");
    assertThat(run.result("coherence-c1").at("/details/Baseline").asText())
        .contains("record by record");
    assertThat(Cli.run("compare", baseline, run.folder()).status()).isEqualTo(1);
    assertThat(Cli.run("compare", baseline, run.folder(), "--drift-threshold", "10%").status())
        .isZero();
  }

  @Test
  void aResultThatVanishesOrIsNoLongerJudgedIsReported() throws IOException {
    assertThat(certify("limits: {uniformity: off}", "").result("drift").get("reason").asText())
        .contains("uniformity went from pass to not-applicable");
    Cli elsewhere = certify("records: 6", "", "--speed", 12);
    assertThat(elsewhere.status()).isEqualTo(1);
    assertThat(elsewhere.result("drift").get("reason").asText()).contains("has vanished (11 m/s");
  }

  @Test
  void aSpeedThatTheBaselineLacksIsWarnedOf() throws IOException {
    assertThat(certify("", "").out()).doesNotContain("Warning", "can be the --baseline");
    Cli wider = certify("", "", "--speed", 11, 20);
    assertThat(wider.result("drift").get("verdict").asText()).isEqualTo("pass");
    assertThat(wider.out())
        .contains("Warning: drift is not judged for", "-Dwindtck.accept-baseline=true");
  }

  @Test
  void aChangedInputIsNamed() {
    Path file = scratch.resolve("wind.bts");
    Cli.run("generate", "kaimal", "--dt", 1, "--out", file);
    Cli.certify(scratch, file, "--baseline", baseline, "--accept-baseline");
    assertThat(Cli.certify(scratch, file, "--baseline", baseline).out())
        .doesNotContain("changed inputs");
    Cli.run("generate", "kaimal", "--dt", 1, "--seed", 2, "--out", file);
    Cli run = Cli.certify(scratch, file, "--baseline", baseline);
    assertThat(List.of(run.out(), Cli.run("compare", baseline, run.folder()).out()))
        .allMatch(out -> out.contains("New or changed inputs: 2 of 2"));
  }

  @Test
  void aFailingRunOrAForeignFileIsNotAccepted() throws IOException {
    byte[] before = Files.readAllBytes(baseline);
    assertThat(certify("records: 25", "c1: 6", "--accept-baseline").err())
        .contains("left as it was");
    assertThat(baseline).hasBinaryContent(before);
    Files.writeString(baseline, "{\"notes\": 1}");
    assertThat(certify("records: 6", "", "--accept-baseline").status()).isEqualTo(2);
    assertThat(baseline).hasContent("{\"notes\": 1}");
  }

  @Test
  void aDamagedCertificateIsRefusedOrRead() throws IOException {
    byte[] whole = Files.readAllBytes(baseline);
    Path damaged = scratch.resolve("damaged.json");
    Cli.run("compare", Files.write(damaged, Arrays.copyOf(whole, 5000)), baseline)
        .assertRefused("damaged.json:", "not a whole JSON file");
    Random random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      byte[] bytes = whole.clone();
      bytes[random.nextInt(4000)] = (byte) "0-e\"[{,n9 ".charAt(random.nextInt(10));
      assertThat(Cli.run("compare", Files.write(damaged, bytes), baseline).err())
          .doesNotContain("\tat ");
    }
  }
}
