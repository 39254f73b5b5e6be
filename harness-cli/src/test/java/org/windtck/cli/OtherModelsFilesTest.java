package org.windtck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.windtck.testing.internal.Prerequisites;

/** The profiles beside Kaimal's and Mann's, against TurbSim's own wind. */
class OtherModelsFilesTest {
  @TempDir Path scratch;

  @Test
  void npdFilesChooseTheirProfileAndHaveNoFailure() {
    Cli run =
        Cli.certify(
            scratch, Prerequisites.data("load-cases/npd"), "--overlay", "esdu,npd,hojstrup");
    assertThat(run.criteria("fail")).isEmpty();
    assertThat(run.criteria("pass"))
        .contains("contract", "mean-profile", "uniformity", "coherence-u", "neighbours");
    assertThat(run.certificate().at("/sources/0/profile").asText()).isEqualTo("npd");
    assertThat(run.certificate().at("/sources/0/notJudged").toString()).contains("v and w");
    // Some fifty records are lacking, and a seed of one hour gives six.
    assertThat(run.out()).containsPattern("About \\d more seeds");
  }

  @Test
  void npdWindIsNeitherPassedNorMadeForAnOrderedClass() {
    Cli run =
        Cli.certify(
            scratch, Prerequisites.data("load-cases/npd"), "--wind-type", "etm", "--class", "IA");

    assertThat(run.criteria("fail")).containsExactly("claim");
    assertThat(run.out()).contains("claims the NPD model", "ETM class IA");
    Cli.run(
            "generate",
            "kaimal",
            "-O",
            "model=npd",
            "--intensity",
            "20%",
            "--out",
            scratch.resolve("a.bts"))
        .assertRefused("no class, intensity");
  }

  @Test
  void npdFilesWithoutTheirSummariesAreRecognised() throws IOException {
    Path bare = Files.createDirectory(scratch.resolve("bare"));
    try (var files = Files.newDirectoryStream(Prerequisites.data("load-cases/npd"), "*.bts")) {
      for (Path file : files) {
        Files.copy(file, bare.resolve(file.getFileName()));
      }
    }

    assertThat(Cli.certify(scratch, bare).out())
        .contains("this is NPD wind", "with --profile npd.");
  }

  @Test
  void aStrayFileOnAGridOfItsOwnIsNamed() throws IOException {
    Path set = Files.createDirectory(scratch.resolve("set"));
    try (var files =
        Files.newDirectoryStream(Prerequisites.data("load-cases/dlc12"), "ntm_u12_*")) {
      for (Path file : files) {
        Files.copy(file, set.resolve(file.getFileName()));
      }
    }
    Files.copy(Prerequisites.data("load-cases/dlc13/etm_u12_s1.bts"), set.resolve("extra.bts"));

    assertThat(Cli.certify(scratch, set).out())
        .contains(
            "extra.bts: the turbulence is",
            "They look like Kaimal wind of ETM",
            "Remove the file that fails");
  }

  @Test
  void oneWrongIntensityIsOneCauseUnderTheGeneralProfile() {
    Cli run =
        Cli.certify(
            scratch,
            Prerequisites.data("turbsim/iec"),
            "--profile",
            "iec-general",
            "--intensity",
            "24%",
            "--records",
            12);

    assertThat(run.criteria("fail")).contains("sigma-u", "inertial-range");
    assertThat(run.out().lines().filter(line -> line.startsWith("- ")))
        .singleElement()
        .asString()
        .contains("too weak");
  }

  @Test
  void vonKarmanFilesChooseTheirProfileAndHaveNoFailure() {
    Cli run = Cli.certify(scratch, Prerequisites.data("load-cases/von-karman"));
    assertThat(run.criteria("fail")).isEmpty();
    assertThat(run.criteria("pass")).contains("sigma-v", "sigma-w", "spectrum-w", "coherence-c1");
    assertThat(run.certificate().at("/sources/0/profile").asText()).isEqualTo("iec-von-karman");
  }

  @ParameterizedTest
  @ValueSource(strings = {"npd", "iec-von-karman"})
  void kaimalWindFailsTheOtherModelsAndIsRecognised(String profile) {
    Cli run =
        Cli.certify(
            scratch, Prerequisites.data("turbsim/iec"), "--profile", profile, "--records", 12);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("this is Kaimal wind", "with --profile iec-kaimal.");
  }

  @Test
  void theGeneralProfilePassesBothModelsAndFailsIndependentPoints() {
    assertThat(
            Cli.certify(
                    scratch,
                    Prerequisites.data("turbsim/iec"),
                    "--profile",
                    "iec-general",
                    "--records",
                    50)
                .status())
        .isZero();
    assertThat(Cli.certify(scratch, "mann", "--profile", "iec-general", "--speed", 11).status())
        .isZero();
    assertThat(
            Cli.certify(
                    scratch, Prerequisites.data("turbsim/no-coherence"), "--profile", "iec-general")
                .criteria("fail"))
        .containsExactlyInAnyOrder("coherence-u", "neighbours");
  }

  /** Mann's v is coherent, so its σ over a grid scatters far more than Kaimal's. */
  @Test
  void theGeneralProfileGivesOneRecordTheScatterOfASinglePoint() {
    JsonNode interval =
        Cli.certify(scratch, "mann", "--profile", "iec-general", "--speed", 11, "--records", 1)
            .result("sigma-v")
            .get("interval");
    assertThat(interval.get(1).asDouble() / interval.get(0).asDouble()).isGreaterThan(1.15);
  }

  @Test
  void recordsThatEndBelowTheInertialRangeCannotPassTheGeneralProfile() {
    Cli run =
        Cli.certify(
            scratch,
            "kaimal",
            "--profile",
            "iec-general",
            "--speed",
            11,
            "--load-band",
            0.15,
            "--records",
            6);
    assertThat(run.result("inertial-range").get("verdict").asText()).isEqualTo("inconclusive");
    assertThat(run.result("inertial-range").get("reason").asText()).contains("higher load-band");
  }

  @Test
  void generatedNpdFilesHaveItsProfileAndAreHeldToIt() {
    Path set = scratch.resolve("set");
    Cli.run(
        "generate",
        "kaimal",
        "-O",
        "model=npd",
        "--speed",
        30,
        "--seeds",
        6,
        "--hub-height",
        40,
        "--grid",
        "9x9",
        "--size",
        "60x60",
        "--dt",
        1,
        "--out",
        set);
    Cli run = Cli.certify(scratch, set);
    assertThat(run.criteria("fail")).isEmpty();
    assertThat(run.criteria("pass")).contains("mean-profile", "neighbours", "rotor-tilt");
  }

  @Test
  void aProfileCanTakeMannsParametersFromTheRoughness() throws IOException {
    Path profile =
        Files.writeString(
            scratch.resolve("farmland.yaml"),
            "extends: iec-mann\nmodel: {type: mann, roughness-length: 0.03}\n");
    List<Object> order = List.of("mann", "--profile", profile, "--speed", 11, "--records", 6);
    assertThat(Cli.certify(scratch, order, "-O", "roughness-length=0.03").criteria("fail"))
        .isEmpty();
    assertThat(Cli.certify(scratch, order, "-O", "roughness-length=sea").criteria("fail"))
        .contains("sigma-w");
  }

  @Test
  void aClassThatTheRoughnessOverridesIsNotDroppedInSilence() {
    assertThat(farmland("--class", "A")).contains("lacks the ordered class");
    assertThat(farmland("--class", "A", "--scale", "hub")).doesNotContain("Warning");
    assertThat(farmland()).contains("Wrote").doesNotContain("Warning");
  }

  private String farmland(String... flags) {
    Stream<Object> command =
        Stream.of(
            "generate",
            "mann",
            "-O",
            "roughness-length=0.03",
            "--dt",
            2,
            "--out",
            scratch.resolve("farmland.bts"));
    return Cli.run(Stream.concat(command, Stream.of(flags)).toArray()).out();
  }

  @Test
  void theRotorsTiltIsUnbiasedInRecordsCutFromLongerOnes() {
    Path set = scratch.resolve("set");
    Cli.run(
        "generate",
        "kaimal",
        "--speed",
        24,
        "--seeds",
        8,
        "--grid",
        "3x3",
        "--size",
        "20x20",
        "--duration",
        3600,
        "--dt",
        1,
        "--out",
        set);
    assertThat(Cli.certify(scratch, set).result("rotor-tilt").get("estimate").asDouble())
        .isCloseTo(1, within(0.07));
  }
}
