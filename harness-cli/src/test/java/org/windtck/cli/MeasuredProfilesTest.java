package org.windtck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.certificate.exhibit.Exhibit;
import org.windtck.engine.internal.plan.Plan;
import org.windtck.engine.internal.runner.Plans;
import org.windtck.engine.internal.runner.Run;
import org.windtck.testing.internal.Prerequisites;

/** Sources against the profiles of measured wind, built in or made from records. */
class MeasuredProfilesTest {
  @TempDir Path folder;

  /** Runs a plan without the report, which takes longer than the verdicts. */
  static Certificate run(Path folder, String yaml) throws IOException {
    Plan plan = Plans.read(Files.writeString(folder.resolve("plan.yaml"), yaml));
    return Run.of(plan, Cli.class.getClassLoader()).examineAll();
  }

  static Finding finding(Certificate certificate, String name) {
    return certificate.results().stream()
        .filter(result -> result.check().name().equals(name))
        .findFirst()
        .orElseThrow()
        .finding();
  }

  static List<String> failed(Certificate certificate) {
    return certificate.results().stream()
        .filter(result -> result.verdict() == Verdict.FAIL)
        .map(result -> result.check().name())
        .toList();
  }

  private static String files(List<Path> paths) {
    return "sources: [{id: files, options: {paths: "
        + paths.stream().map(path -> "'" + path.toAbsolutePath() + "'").toList()
        + "}}]\n";
  }

  @Test
  void turbSimFailsHovsoreOnTheConservativeSide() throws IOException {
    Cli run = Cli.certify(folder, Prerequisites.data("turbsim/iec"), "--profile", "hovsore");
    assertThat(run.criteria("fail")).contains("gust-mean-10s", "length-scale-cov");
    assertThat(run.result("gust-mean-10s").get("reason").asText()).contains("conservative side");
    assertThat(run.result("gust-tail-10s").toString()).contains("N = 7130");
  }

  @Test
  void theDocumentedSkewnessPassesHovsore() throws IOException {
    Certificate certificate =
        run(
            folder,
            "profile: hovsore\nsources: [{id: kaimal, options: {skewness: -0.44, length-scale: 285}}]");
    assertThat(certificate.verdict()).isEqualTo(Verdict.PASS);
    assertThat(finding(certificate, "gust-mean-10s").measurement().estimate())
        .isCloseTo(2.15, within(0.08));
  }

  @Test
  void kaimalFailsLysefjordUnlessItHasThatC1() throws IOException {
    String plan = "profile: lysefjord\ntime-step: 1\n";
    assertThat(failed(run(folder, plan + "sources: [kaimal]")))
        .hasSize(3)
        .allMatch(name -> name.startsWith("coherence-c1"));
    assertThat(run(folder, plan + "sources: [{id: kaimal, options: {c1: 7.5}}]").verdict())
        .isEqualTo(Verdict.PASS);
  }

  @Test
  void aConditionThatWasNotMeasuredIsJudgedOnlyOnRequest() throws IOException {
    String plan = "profile: lysefjord\ntime-step: 1\nspeeds: [15]\nsources: [kaimal]\n";
    Certificate aside = run(folder, plan);
    assertThat(aside.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(finding(aside, "coherence-c1 (lateral)").reason())
        .contains("not judged", "outside what the measurements cover (5 to 7 m/s");
    Finding judged = finding(run(folder, plan + "extrapolate: true"), "coherence-c1 (lateral)");
    assertThat(judged.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(judged.reason()).contains("extrapolated");
  }

  @Test
  void aPlanAsksForTheRotorsGustAndTheNearWake() throws IOException {
    String plan = "speeds: [11]\ntime-step: 1\nrecords: 200\n";
    Finding rotor =
        finding(
            run(folder, plan + "profile: hovsore\nrotor-radius: 60\nsources: [kaimal]"),
            "gust-mean-rotor");
    // The paper matches a radius of 60 m to 10 s.
    assertThat(rotor.details().get("Averaging time of the rotor")).startsWith("9.8");
    assertThat(rotor.measurement().expected()).isCloseTo(2.15, within(0.01));
    Finding ambient =
        finding(run(folder, plan + "near-wake: true\nsources: [kaimal]"), "length-scale");
    assertThat(ambient.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(ambient.measurement().limits().range().low()).isCloseTo(0.25 * 340.2, within(0.1));
    assertThat(ambient.measurement().limits().range().high()).isCloseTo(0.30 * 340.2, within(0.1));
    Certificate wake =
        run(folder, plan + "near-wake: true\nsources: [{id: kaimal, options: {length-scale: 94}}]");
    assertThat(failed(wake)).isEmpty();
    assertThatThrownBy(() -> run(folder, "limits: {gust-mean-rotor: 5%}"))
        .hasMessageContaining("needs the key 'rotor-radius'");
  }

  @Test
  void halfOfTurbSimMakesAProfileForTheOtherHalf() throws IOException {
    List<Path> all;
    try (Stream<Path> listed = Files.list(Prerequisites.data("turbsim/iec"))) {
      all = listed.sorted().toList();
    }
    Cli made = Cli.run("profile", all.subList(0, 100), "--out", folder.resolve("site.yaml"));
    assertThat(made.status()).as(made.err()).isZero();
    assertThat(folder.resolve("site-report/index.html")).exists();
    Certificate other = run(folder, "profile: site.yaml\n" + files(all.subList(100, 200)));
    assertThat(other.verdict()).isEqualTo(Verdict.PASS);
    assertThat(other.exhibits())
        .map(Exhibit::title)
        .contains("L_u against height", "L_u against speed", "k_p over 10 s against height");
    assertThat(
            failed(
                run(
                    folder,
                    "profile: site.yaml\n"
                        + files(List.of(Prerequisites.data("turbsim/von-karman"))))))
        .contains("length-scale", "sigma-v", "sigma-w");
    Cli.run("profile", all.subList(0, 5), "--out", folder.resolve("few.yaml"));
    assertThat(folder.resolve("few.yaml")).doesNotExist();
  }

  @Test
  void aMastsStatisticsJudgeAGenerator() throws IOException {
    Cli made =
        Cli.run(
            "profile",
            Prerequisites.data("measured/mast-10min.csv"),
            "--gust-time",
            2,
            "-O",
            "speed-range=[10, 14]",
            "--out",
            folder.resolve("mast.yaml"));
    assertThat(made.out()).containsPattern("11 +40 +1189");
    String plan =
        "profile: mast.yaml\nspeeds: [11]\ntime-step: 1\nrecords: 200\nsources: [kaimal]\n";
    Certificate own = run(folder, plan);
    assertThat(finding(own, "sigma-u").verdict()).isEqualTo(Verdict.PASS);
    assertThat(finding(own, "gust-mean-2s").verdict()).isEqualTo(Verdict.PASS);
    assertThat(finding(run(folder, plan + "class: A"), "sigma-u").reason())
        .contains("conservative side");
  }
}
