package org.windtck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.windtck.testing.internal.Prerequisites;

/** The output of other generators gets the verdicts that an independent analysis gives it. */
class PeersTest {
  @TempDir Path scratch;

  private Cli boxes(String name) {
    return Cli.certify(
        scratch,
        Prerequisites.data("peers/" + name),
        "--profile",
        "iec-mann",
        "--speed",
        11,
        "--hub-height",
        90,
        "-O",
        "x-direction=against-time");
  }

  @Test
  void pyconturbPasses() {
    Cli run = Cli.certify(scratch, Prerequisites.data("peers/pyconturb"));
    assertThat(run.status()).as(run.out()).isZero();
    assertThat(run.out()).contains("look like Kaimal wind of NTM class B");
  }

  @Test
  void aFineBoxIsNotFailedForWhatLiesAboveTheLoadBand() {
    Cli run = boxes("fine-box");
    assertThat(run.criteria("fail")).isEmpty();
    assertThat(run.criteria("pass")).contains("spectrum-high", "uv-coherence");
  }

  @Test
  void aBoxWithoutCompensationIsToldSo() {
    assertThat(boxes("mannturb4d").results())
        .filteredOn(result -> result.get("verdict").asText().equals("fail"))
        .isNotEmpty()
        .allSatisfy(
            result ->
                assertThat(result.get("reason").asText())
                    .contains("no high-frequency compensation"));
  }

  @Test
  void wrongLongestWavesAreNamed() {
    assertThat(boxes("drdmannturb").result("sigma-w").get("reason").asText())
        .contains("the longest waves are wrong", "w has 21 times", "v has 0.");
  }

  @Test
  void oneCorrectMannBoxFailsNothingAndIsNamedWhereItIsHeldToKaimal() {
    Path box = Prerequisites.data("cases/wind/mann-zero-width");
    Cli run = Cli.certify(scratch, box, "--profile", "iec-mann");
    assertThat(run.criteria("fail")).isEmpty();
    assertThat(run.results())
        .filteredOn(result -> result.get("interval").isArray())
        .allSatisfy(
            result ->
                assertThat(result.at("/interval/1").asDouble())
                    .isGreaterThan(result.at("/interval/0").asDouble()));
    assertThat(Cli.certify(scratch, box).result("phase").get("reason").asText())
        .contains("this is Mann wind");
  }
}
