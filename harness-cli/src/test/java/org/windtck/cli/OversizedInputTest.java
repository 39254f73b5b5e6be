package org.windtck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OversizedInputTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"kaimal", "mann"})
  void aFieldThatCannotFitIsRefused(String source) throws IOException {
    Path plan =
        Files.writeString(
            folder.resolve("plan.yaml"), "grid: {columns: 512, rows: 512}\ntime-step: 0.001\n");
    Cli.certify(folder, source, "--plan", plan).assertRefused("262144 points", "-Xmx");
    Cli.run(
            "generate",
            source,
            "--grid",
            "512x512",
            "--dt",
            0.001,
            "--out",
            folder.resolve("a.bts"))
        .assertRefused("262144 points", "-Xmx");
  }

  @Test
  void tooManyConditionsAreRefused() {
    List<Integer> values = IntStream.range(40, 63).boxed().toList();
    Cli.certify(folder, "kaimal", "--speed", values, "--hub-height", values)
        .assertRefused("529 conditions");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aNamedPipeIsRefusedAndNotWaitedFor() throws IOException, InterruptedException {
    Path pipe = folder.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    Path masts =
        Files.writeString(
            folder.resolve("m.csv"), "mast,x,y,z,direction,count,ti\nA,0,0,40,0,3,0.1\n");
    Cli.certify(folder, pipe).assertRefused(pipe.toString());
    Cli.certify(folder, "--plan", pipe).assertRefused("is a pipe");
    Cli.certify(folder, "--plugin", pipe).assertRefused("is a pipe");
    Cli.run("score", "--model", pipe, "--masts", masts, "--out", folder).assertRefused("is a pipe");
    Cli.run("score", "--model", masts, "--masts", pipe, "--out", folder).assertRefused("is a pipe");
  }
}
