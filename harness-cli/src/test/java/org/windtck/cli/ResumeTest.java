package org.windtck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.windtck.cli.internal.Main;

@Timeout(180)
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the program is a shell script")
class ResumeTest {
  private static final int RECORDS = 6;

  /** Hands out ready fields, and logs its seeds. A seed with a stall file never ends. */
  private static final String PROGRAM =
      """
      here=$(dirname "$0")
      [ -f "$here/stall-$1" ] && exec sleep 170
      echo "$1" >>"$here/log"
      [ -f "$here/$1.bts" ] || cp "$here/spare-$(wc -l <"$here/log" | tr -d ' ').bts" "$here/$1.bts"
      cp "$here/$1.bts" wind.bts
      """;

  @TempDir Path folder;
  private Cli whole;
  private List<String> seeds;

  @BeforeEach
  void runWithoutACache() throws IOException {
    Files.writeString(folder.resolve("program.sh"), PROGRAM);
    for (int field = 1; field <= RECORDS; field++) {
      generate(field, "spare-" + field);
    }
    whole = certify("jobs: 1, cache: false");
    seeds = takeLog().subList(0, RECORDS);
    assertThat(whole.result("contract").get("verdict").asText()).isEqualTo("pass");
    assertThat(folder.resolve("windtck-cache")).doesNotExist();
  }

  private void generate(int seed, String name) {
    Cli.run(
        "generate",
        "kaimal",
        "--speed",
        11,
        "--hub-height",
        90,
        "--dt",
        1,
        "--seed",
        seed,
        "--out",
        folder.resolve(name + ".bts"));
  }

  private Path plan(String options) throws IOException {
    return Files.writeString(
        folder.resolve("plan.yaml"),
        "speeds: [11]\nrecords: "
            + RECORDS
            + "\nsources: [{id: command, options: {command: [sh, program.sh, '${seed}'], "
            + options
            + "}}]");
  }

  private Cli certify(String options) throws IOException {
    return Cli.certify(Files.createTempDirectory(folder, "run"), "--plan", plan(options));
  }

  private List<String> takeLog() throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve("log"));
    Files.delete(folder.resolve("log"));
    return lines;
  }

  private Optional<Path> entry(String seed) {
    return Stream.ofNullable(folder.resolve("windtck-cache").toFile().listFiles())
        .flatMap(Arrays::stream)
        .map(shelf -> shelf.toPath().resolve(seed + ".summary"))
        .filter(Files::exists)
        .findFirst();
  }

  @Test
  void aKilledRunResumesWithTheSameResults() throws Exception {
    Path stall = Files.createFile(folder.resolve("stall-" + seeds.get(1)));
    Process run =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "certify",
                "--plan",
                plan("jobs: 2").toString(),
                "--out",
                folder.resolve("killed").toString())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("console").toFile())
            .start();
    try {
      while (run.isAlive() && entry(seeds.get(RECORDS - 1)).isEmpty()) {
        Thread.sleep(100);
      }
    } finally {
      run.destroyForcibly().waitFor();
    }
    assertThat(takeLog()).as("the seeds behind the slow one").hasSize(RECORDS - 1);
    Files.delete(stall);
    Files.write(entry(seeds.get(3)).orElseThrow(), new byte[100]);

    Cli resumed = certify("jobs: 1, time-limit: 99");
    assertThat(takeLog())
        .as("unfinished, damaged, and the repeat check")
        .containsExactly(seeds.get(1), seeds.get(3), seeds.get(0));
    assertThat(resumed.results()).isEqualTo(whole.results());
    assertThat(resumed.out()).contains("Reused the summaries of 4 seeds");
  }

  @Test
  void aChangeThatTheKeyCannotSeeStartsTheConditionAfresh() throws IOException {
    certify("jobs: 1");
    for (int field = 0; field < RECORDS; field++) {
      generate(100 + field, seeds.get(field));
    }
    Cli changed = certify("jobs: 1");
    assertThat(changed.out()).contains("no longer gave").doesNotContain("Reused");
    assertThat(changed.results())
        .isNotEqualTo(whole.results())
        .isEqualTo(certify("cache: false").results());
  }

  @Test
  void aProgramThatDoesNotRepeatFailsInEveryRun() throws IOException {
    generate(99, "other");
    Files.writeString(
        folder.resolve("program.sh"),
        PROGRAM + "[ $(grep -c \"^$1$\" \"$here/log\") = 1 ] || cp \"$here/other.bts\" wind.bts\n");
    for (int run = 0; run < 2; run++) {
      assertThat(certify("jobs: 1").result("contract").get("reason").asText())
          .contains("when it was asked for again");
      assertThat(takeLog()).hasSize(RECORDS + 1);
    }
  }
}
