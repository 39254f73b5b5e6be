package org.windtck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the programs are shell commands")
class ProgramFailureTest {
  @TempDir Path folder;

  private Path plan(String script, int seconds) throws IOException {
    Files.writeString(folder.resolve("program.sh"), script);
    return Files.writeString(
        folder.resolve("plan.yaml"),
        "sources: [{id: command, options: {command: [sh, program.sh], jobs: 1, time-limit: "
            + seconds
            + "}}]");
  }

  @Test
  void standardErrorIsWholeInTheReportAndItsEndsAreOnTheConsole() throws IOException {
    Cli run =
        Cli.certify(
            folder,
            "--speed",
            11,
            "--plan",
            plan("echo bad grid >&2; seq 1000 3000 >&2; echo giving up >&2; exit 4", 60));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .contains("exit status 4", "bad grid", "giving up")
        .doesNotContain("2000\n", "Exception");
    assertThat(run.result("contract").toString())
        .contains("bad grid\\n1000\\n", "\\n2000\\n", "3000\\ngiving up");
  }

  @Test
  void aHangingProgramIsNotTriedAtTheOtherConditions() throws IOException {
    List<String> reasons = MannRuns.plan(folder, Files.readString(plan("sleep 60", 1))).reasons();
    assertThat(reasons).hasSize(3).allMatch(reason -> reason.contains("time limit of 1 s"));
    assertThat(reasons.subList(1, 3)).allMatch(reason -> reason.startsWith("not tried"));
  }
}
