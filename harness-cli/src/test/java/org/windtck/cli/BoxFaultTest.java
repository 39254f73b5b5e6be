package org.windtck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.windtck.api.FrameReader;
import org.windtck.api.Point;
import org.windtck.api.WindRecord;
import org.windtck.api.WindRequest;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.formats.internal.wind.WindFiles;
import org.windtck.mann.internal.MannSource;

class BoxFaultTest {
  private static final String UNCOMPENSATED = "no high-frequency compensation";
  private static final String PERIODIC = "periodic across the rotor";

  @TempDir Path folder;

  /** Writes HAWC2 boxes of 700 s, which are cut to ten minutes, and returns their source. */
  private String boxes(int count, Object... options) {
    for (int seed = 1; seed <= count; seed++) {
      Cli run =
          Cli.run(
              "generate",
              "mann",
              "--grid",
              "12x12",
              "--size",
              "110x110",
              "--duration",
              700,
              "--dt",
              700.0 / 1024,
              "--seed",
              seed,
              "--out",
              folder.resolve(seed + ".hawc"),
              List.of(options));
      assertThat(run.out())
          .contains(seed + ".hawc", seed + "-u.bin", seed + "-v.bin", seed + "-w.bin");
    }
    return "sources:\n- id: files\n  options:\n    paths: [.]\n";
  }

  @Test
  void aDoubledBoxIsSoundAndFailsOnlyTheTiltWhenReadBackwards() throws IOException {
    String source = boxes(3, "-O", "padding=2");
    MannRuns forwards = MannRuns.of(folder, source);
    assertThat(forwards.failed()).isEmpty();
    assertThat(forwards.result("eddy-tilt").verdict()).isEqualTo(Verdict.PASS);
    MannRuns backwards = MannRuns.of(folder, source + "    x-direction: against-time");
    assertThat(backwards.failed()).containsExactly("eddy-tilt", "phase");
    assertThat(backwards.reason("eddy-tilt")).contains("read backwards in x");
  }

  @Test
  void twoFaultsOfOneBoxAreEachNamedWhereTheyTell() throws IOException {
    MannRuns run = MannRuns.of(folder, boxes(3, "-O", "padding=1", "-O", "compensation=false"));
    assertThat(run.reason("spectrum-u")).contains(UNCOMPENSATED).doesNotContain(PERIODIC);
    assertThat(run.reason("coherence-u")).contains(PERIODIC).doesNotContain(UNCOMPENSATED);
    assertThat(run.reasons())
        .allMatch(reason -> reason.contains(UNCOMPENSATED) || reason.contains(PERIODIC));
  }

  @ParameterizedTest
  @CsvSource({
    "compensation: false, spectrum-u, " + UNCOMPENSATED,
    "padding: 1, coherence-u, " + PERIODIC
  })
  void everyFailureOfAFaultyGeneratorNamesItsFault(String option, String criterion, String fault)
      throws IOException {
    MannRuns run =
        MannRuns.of(
            folder,
            "time-step: 0.5\nrecords: 100\nsources: [{id: mann, options: {" + option + "}}]");
    assertThat(run.failed()).contains(criterion);
    assertThat(run.reasons()).allMatch(reason -> reason.contains(fault));
    assertThat(run.reasons())
        .noneMatch(reason -> reason.contains(fault.equals(PERIODIC) ? UNCOMPENSATED : PERIODIC));
  }

  @ParameterizedTest
  @ValueSource(strings = {"length-scale: 100", "length-scale: 12", "gamma: 0"})
  void wrongParametersAreNotBlamedOnTheBox(String option) throws IOException {
    MannRuns run =
        MannRuns.of(
            folder, "time-step: 1\nrecords: 25\nsources: [{id: mann, options: {" + option + "}}]");
    assertThat(run.failed()).anyMatch(name -> name.matches("coherence-[uvw]"));
    assertThat(run.reasons()).noneMatch(reason -> reason.contains("the box"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.2, 0.5})
  void aFilterInTimeIsNotTakenForMissingCompensation(double gain) throws IOException {
    for (int seed = 1; seed <= 8; seed++) {
      WindRecord box =
          new MannSource()
              .generate(
                  WindRequest.of(11, 90, 1.939)
                      .withPoints(Point.grid(3, 3, 20, 20, 90))
                      .withTiming(700, 0.25)
                      .withSeed(seed));
      WindFiles.write(
          WindRecord.builder(box.points(), box.timeStep())
              .meanSpeed(11)
              .hubHeight(90)
              .build(box.samples(), 3, () -> lowPass(box.open(), gain)),
          folder.resolve(seed + ".hawc"));
    }
    MannRuns run = MannRuns.of(folder, "sources: [{id: files, options: {paths: [.]}}]");
    assertThat(run.failed()).contains("spectrum-u");
    assertThat(run.reasons()).noneMatch(reason -> reason.contains(UNCOMPENSATED));
  }

  private static FrameReader lowPass(FrameReader frames, double gain) {
    double[][] state = new double[3][];
    return frame -> {
      frames.next(frame);
      for (int c = 0; c < 3; c++) {
        for (int point = 0; state[c] != null && point < frame[c].length; point++) {
          frame[c][point] = gain * frame[c][point] + (1 - gain) * state[c][point];
        }
        state[c] = frame[c].clone();
      }
    };
  }
}
