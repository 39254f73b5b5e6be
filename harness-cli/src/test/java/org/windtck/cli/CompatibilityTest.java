package org.windtck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What users stored with an earlier release opens whole. */
class CompatibilityTest {
  @TempDir Path scratch;

  static Stream<Path> formats() throws IOException {
    try (Stream<Path> folders = Files.list(Path.of("src/test/resources/compatibility"))) {
      return folders.filter(Files::isDirectory).toList().stream();
    }
  }

  @ParameterizedTest
  @MethodSource("formats")
  void thePlanAndItsProfileRunAgainstTheirCertificate(Path stored) {
    Cli run =
        Cli.certify(
            scratch,
            "--plan",
            stored.resolve("plan.yaml"),
            "--baseline",
            stored.resolve("certificate.json"));
    assertThat(run.status()).as(run.out() + run.err()).isZero();
    assertThat(run.result("drift").get("reason").asText())
        .startsWith("none of 12 results has clearly changed by more than 5 %");
    assertThat(run.result("length-scale").at("/details/Baseline").asText())
        .contains("record by record");
    assertThat(run.result("length-scale").get("limitsOrigin").asText())
        .isEqualTo("Made-up survey: ±20 %");
  }

  @ParameterizedTest
  @MethodSource("formats")
  void aProfileThatWasMadeFromRecordsJudges(Path stored) {
    Cli run =
        Cli.certify(
            scratch,
            "kaimal",
            "--profile",
            stored.resolve("site.yaml"),
            "--records",
            25,
            "-O",
            "c1=4");
    assertThat(run.criteria("fail")).as(run.out() + run.err()).contains("coherence-c1");
  }
}
