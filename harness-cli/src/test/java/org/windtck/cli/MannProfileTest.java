package org.windtck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.certificate.exhibit.Chart;
import org.windtck.engine.internal.certificate.exhibit.Layer;
import org.windtck.testing.internal.Prerequisites;

class MannProfileTest {
  @TempDir Path folder;

  @Test
  void theGeneratorPassesAndTheReportShowsItsParametersAndOverlays() throws IOException {
    Path plan = Files.writeString(folder.resolve("plan.yaml"), "time-step: 1\n");
    Cli run =
        Cli.certify(
            folder,
            "mann",
            "--profile",
            "iec-mann",
            "--speed",
            11,
            "--plan",
            plan,
            "--overlay",
            "kaimal-1972,simiu-scanlan");
    assertThat(run.status()).as(run.out()).isZero();
    assertThat(run.criteria("pass"))
        .contains("uw-correlation", "eddy-tilt", "coherence-c1", "coherence-c2", "coherence-v");
    assertThat(run.result("uw-correlation").get("estimate").asDouble())
        .isCloseTo(run.result("uw-correlation").get("expected").asDouble(), within(0.02))
        .isLessThan(-0.465);
    Matcher fit =
        Pattern.compile("Mann fit: \\S+ = (\\S+) \\S+ L = (\\S+) m, Γ = ([\\d.]+)")
            .matcher(run.certificate().toString());
    assertThat(fit.find()).isTrue();
    assertThat(Double.parseDouble(fit.group(1))).isCloseTo(0.1587, withinPercentage(5));
    assertThat(Double.parseDouble(fit.group(2))).isCloseTo(33.6, withinPercentage(5));
    assertThat(Double.parseDouble(fit.group(3))).isCloseTo(3.9, withinPercentage(5));
  }

  @Test
  void overlaysAreDrawnWhereTheyHaveACurve() throws IOException {
    MannRuns run =
        MannRuns.of(
            folder,
            "time-step: 1\nrecords: 6\noverlays: [kaimal-1972, simiu-scanlan, esdu, npd, hojstrup]\nsources: [mann]");
    assertThat(legend(run, "spectrum-u"))
        .contains("Kaimal 1972", "Simiu–Scanlan", "ESDU 85020", "NPD", "Højstrup 1990", "Mann fit");
    assertThat(legend(run, "spectrum-v"))
        .contains("Kaimal 1972")
        .doesNotContain("NPD", "Højstrup 1990");
    assertThat(legend(run, "coherence-c1")).contains("Simiu–Scanlan, lateral");
    Cli.certify(folder, "mann", "--overlay", "davenport").assertRefused("--overlay", "kaimal-1972");
  }

  private static List<String> legend(MannRuns run, String criterion) {
    return ((Chart) run.result(criterion).finding().exhibits().get(0))
        .layers().stream().map(Layer::name).toList();
  }

  @Test
  void theKaimalGeneratorFailsAtTheFirstLookForLackOfStressAndTilt() throws IOException {
    MannRuns run = MannRuns.of(folder, "time-step: 1\nrecords: 25\nsources: [kaimal]");
    assertThat(run.failed()).contains("uw-correlation", "eddy-tilt", "coherence-v", "coherence-w");
    assertThat(run.reason("uw-correlation")).contains("independent");
    assertThat(run.reason("eddy-tilt")).contains("this is Kaimal wind");
    assertThat(run.reasons()).noneMatch(reason -> reason.contains("the box"));
  }

  @Test
  void turbSimFilesFailOnTheCorrelation() throws IOException {
    MannRuns run =
        MannRuns.of(
            folder,
            "records: 24\nsources: [{id: files, options: {paths: ['"
                + Prerequisites.data("turbsim/iec")
                + "']}}]");
    assertThat(run.failed()).contains("uw-correlation");
  }

  @Test
  void underKaimalTheMannGeneratorFailsAndNoCorrelationIsExpected() throws IOException {
    String plan =
        "speeds: [11]\ntime-step: 1\nrecords: 25\nlimits: {uw-correlation: {plus-minus: 0.1}, eddy-tilt: 50%}\nsources: ";
    assertThat(MannRuns.plan(folder, plan + "[mann]").failed())
        .contains("sigma-v", "uw-correlation");
    MannRuns kaimal = MannRuns.plan(folder, plan + "[kaimal]");
    assertThat(kaimal.result("uw-correlation").verdict()).isEqualTo(Verdict.PASS);
    assertThat(kaimal.result("eddy-tilt").verdict()).isEqualTo(Verdict.NOT_APPLICABLE);
  }

  @Test
  void greatBeltTakesItsHeightAndSigmaFromTheProfile() throws IOException {
    MannRuns run =
        MannRuns.plan(
            folder,
            "profile: great-belt\nclass: A\ntime-step: 1\nsources: [{id: mann, options: {alpha-epsilon: 0.11, length-scale: 61, gamma: 3.2}}]");
    assertThat(run.certificate().verdict()).isEqualTo(Verdict.PASS);
    assertThat(run.result("sigma-u").condition().label()).isEqualTo("18 m/s, hub 70 m");
    assertThat(run.certificate().sources().get(0).notes())
        .anyMatch(note -> note.contains("no turbulence class"));
  }

  @Test
  void theIntervalOfOneRecordCoversTheScatterBetweenRecords() throws IOException {
    String plan = "time-step: 1\nsources: [mann]\n";
    MannRuns one = MannRuns.of(folder, plan + "records: 1");
    MannRuns many = MannRuns.of(folder, plan + "records: 100\nmin-records: 100");
    for (String criterion : List.of("uw-correlation", "eddy-tilt", "sigma-w")) {
      assertThat(width(one, criterion) / (10 * width(many, criterion)))
          .as(criterion)
          .isBetween(0.85, 2.5);
    }
  }

  private static double width(MannRuns run, String criterion) {
    Range interval = run.result(criterion).finding().measurement().interval();
    return interval.high() - interval.low();
  }
}
