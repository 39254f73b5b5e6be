package org.windtck.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScreenTest {
  private static List<String> printed(boolean all) {
    StringWriter out = new StringWriter();
    new Screen(all)
        .rows(Screen.Need.EXTRA, List.of(List.of("extra"), List.of("row")))
        .list(
            Screen.Need.IMPORTANT,
            IntStream.range(0, 5).mapToObj(i -> "cause " + i + "\n  figures").toList(),
            "cause")
        .list(
            Screen.Need.USEFUL,
            IntStream.range(0, 50).mapToObj(i -> "note " + "x".repeat(130)).toList(),
            "note")
        .say("Verdict: fail")
        .print(new PrintWriter(out));
    return out.toString().lines().toList();
  }

  @Test
  void whatMattersLeastGivesWayAndIsCounted() {
    assertThat(printed(false))
        .hasSize(20)
        .contains("cause 4")
        .doesNotContain("extra")
        .endsWith("and 42 more notes; --all lists them", "Verdict: fail");
    assertThat(printed(true)).hasSize(64).contains("extra");
  }

  @Test
  void aTerminalGetsABarWithTheTimeLeftAndIsLeftClean() {
    StringWriter err = new StringWriter();
    long[] seconds = {0};
    ProgressLine line =
        new ProgressLine(new PrintWriter(err), true, () -> seconds[0] * 1_000_000_000L);
    line.show("files", 0, 40);
    seconds[0] = 20;
    line.show("files", 10, 40);
    assertThat(err.toString())
        .endsWith("\rfiles [#####---------------] 10 of 40, 60 s left")
        .doesNotContain("\n");
    line.end();
    assertThat(err.toString()).endsWith(" \r");
  }
}
