package org.windtck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.windtck.testing.internal.Prerequisites;

class CommandLineTest {
  @TempDir Path scratch;

  @Test
  void theBuiltInGeneratorPassesTheDefaultPlan() {
    Cli run = Cli.certify(scratch, "kaimal");
    assertThat(run.status()).isZero();
    assertThat(run.results())
        .hasSize(114)
        .extracting(result -> result.at("/condition/speed").asDouble())
        .containsOnly(6.0, 11.0, 20.0);
    assertThat(run.err()).contains("25 records");
    assertThat(run.folder().toFile().list())
        .containsOnly(
            "index.html", "certificate.json", "results.csv", "TEST-windtck.xml", "allure-results");
  }

  @Test
  void aCertificatesPlanRepeatsItsRun() throws IOException {
    JsonNode first =
        Cli.certify(
                scratch,
                "kaimal",
                "--speed",
                9,
                "--hub-height",
                40,
                "--class",
                "a+",
                "--records",
                10,
                "--seed",
                42,
                "-O",
                "c1=9")
            .certificate();
    Path plan = Files.writeString(scratch.resolve("plan.json"), first.get("plan").toPrettyString());
    assertThat(Cli.certify(scratch, "--plan", plan).certificate().get("results"))
        .isEqualTo(first.get("results"));
    assertThat(first.at("/results/0/condition/label").asText())
        .isEqualTo("9 m/s, hub 40 m, class A+");
  }

  @Test
  void generatedFilesAreReadBackAndJudged() {
    Path file = scratch.resolve("wind.bts");
    assertThat(
            Cli.run(
                    "generate",
                    "kaimal",
                    "--speed",
                    14,
                    "--hub-height",
                    100,
                    "--class",
                    "C",
                    "--grid",
                    "9x8",
                    "--size",
                    "80x70",
                    "--duration",
                    1200,
                    "--dt",
                    0.5,
                    "--seed",
                    3,
                    "--out",
                    file)
                .status())
        .isZero();
    assertThat(Cli.run("inspect", file).out()).contains("9 × 8 points over 80 × 70 m", "14 m/s");
    Cli run = Cli.certify(scratch, file, "--class", "C");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.result("sigma-w").get("records").asInt()).isEqualTo(2);
    Cli.certify(scratch, file, "--speed", 11).assertRefused("the records say 14 m/s at 100 m");
  }

  @Test
  void aBadFileFailsInAFolderAndIsRefusedAlone() throws IOException {
    Path wind = Files.createDirectory(scratch.resolve("wind"));
    Cli.run("generate", "kaimal", "--out", wind.resolve("a.bts"));
    byte[] whole = Files.readAllBytes(wind.resolve("a.bts"));
    for (byte[] bad :
        List.of(
            Arrays.copyOf(whole, 9000),
            new byte[0],
            "time,speed\n".repeat(50).getBytes(StandardCharsets.UTF_8))) {
      Files.write(wind.resolve("b.bts"), bad);
      Cli inFolder = Cli.certify(scratch.resolve("set"), wind);
      assertThat(inFolder.status()).isEqualTo(1);
      assertThat(inFolder.out()).contains("b.bts").doesNotContain("a.bts");
      Cli run = Cli.certify(scratch, wind.resolve("b.bts"));
      run.assertRefused("b.bts");
      assertThat(run.err().lines()).hasSize(1);
      assertThat(run.folder()).doesNotExist();
      Cli.run("inspect", wind.resolve("b.bts")).assertRefused("b.bts");
    }
  }

  @Test
  void badUsageIsNamed() throws IOException {
    Cli.certify(scratch, "kaimel").assertRefused("unknown source 'kaimel'", "kaimal");
    Cli.certify(scratch, "wind/none.bts").assertRefused("wind/none.bts: no such file");
    Cli.certify(scratch).assertRefused("say what to certify");
    Cli.certify(scratch, "kaimal", "--class", "Z").assertRefused("--class", "A+, A, B or C");
    Cli.certify(scratch, "kaimal", "--sped", 3).assertRefused("--speed");
    Cli.certify(scratch, "kaimal", "-O", "lengthscale=3")
        .assertRefused("did you mean 'length-scale'?");
    Cli.certify(scratch, "--plugin", scratch.resolve("none.jar"))
        .assertRefused("none.jar: no such file");
    Cli.certify(
            scratch,
            "kaimal",
            "--plan",
            Files.writeString(scratch.resolve("plan.yaml"), "seed: 1\nsped: [3]"))
        .assertRefused("plan.yaml:2: unknown key 'sped'");
    Cli.run("generate", "kaimal", "--grid", "31", "--out", scratch.resolve("x.bts"))
        .assertRefused("--grid");
  }

  @Test
  void listAndHelpShowWhatThereIs() {
    assertThat(Cli.run("list").out().lines()).hasSizeLessThan(25);
    assertThat(Cli.run("list", "--all").out())
        .contains("kaimal", "files", "iec-kaimal", "gust-tail-10s", "±10 %");
    assertThat(Cli.run("--help").out()).contains("certify", "generate", "inspect", "Exit status");
    assertThat(Cli.run("certify", "--help").out()).contains("--profile", "windtck certify kaimal");
  }

  @Test
  void extremesWithoutARequirementExitZero(@TempDir Path out) {
    Cli run =
        Cli.run(
            "extremes",
            Prerequisites.data("measured/marseille-daily.csv"),
            "--unit",
            "km/h",
            "-O",
            "agreement=false",
            "--out",
            out);
    assertThat(run.status()).as(run.out()).isZero();
  }
}
