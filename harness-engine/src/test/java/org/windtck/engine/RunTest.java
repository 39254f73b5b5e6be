package org.windtck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.windtck.api.Options;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.SourceReport;
import org.windtck.engine.internal.certificate.StoredEstimate;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.certificate.json.CertificateJson;
import org.windtck.engine.internal.certificate.json.Json;
import org.windtck.engine.internal.drift.Change;
import org.windtck.engine.internal.drift.DriftSearch;
import org.windtck.engine.internal.drift.Snapshot;
import org.windtck.engine.internal.generation.Generation;
import org.windtck.engine.internal.generation.WindOrder;
import org.windtck.engine.internal.plan.Plan;
import org.windtck.engine.internal.runner.Plans;
import org.windtck.engine.internal.runner.ReportFolder;
import org.windtck.engine.internal.runner.Run;
import org.windtck.engine.internal.source.SourceCatalog;
import org.windtck.engine.internal.source.SourceFailure;

/** Whole runs, without the command or JUnit's launcher. */
class RunTest {
  private static final ClassLoader LOADER = RunTest.class.getClassLoader();
  private static final String WIND =
      Runs.QUICK + "records: 25\nsources: [{id: test-wind, options: {fault: FAULT}}]\n";

  @TempDir Path folder;

  private Certificate complete(Plan plan) {
    Run run = Run.of(plan, LOADER);
    Certificate certificate = run.examineAll();
    run.store(certificate, ReportFolder.at(folder.resolve("report"), LOADER));
    return certificate;
  }

  private Plan accepting(String yaml) throws IOException {
    return Runs.plan(folder, yaml + "baseline: kept/base.json\n")
        .overriddenBy(Options.of(Map.of("accept-baseline", true)));
  }

  private Result driftOf(String yaml) throws IOException {
    return Runs.result(complete(Runs.plan(folder, yaml + "baseline: kept/base.json\n")), "drift");
  }

  /** Daily speeds of one made-up climate. */
  private String storms(int years, String options) throws IOException {
    Random random = new Random(3);
    StringBuilder text = new StringBuilder("date,speed\n");
    for (LocalDate day = LocalDate.of(2000, 1, 1);
        day.getYear() < 2000 + years;
        day = day.plusDays(1)) {
      text.append(day)
          .append(',')
          .append((float) (8 * Math.sqrt(-Math.log(random.nextDouble()))))
          .append('\n');
    }
    Files.writeString(folder.resolve("daily.csv"), text);
    return "sources: [{id: extremes, options: {path: daily.csv" + options + "}}]\n";
  }

  @Test
  void oneCertificateHoldsEveryKindInThePlansOrder() throws IOException {
    Files.copy(Path.of("src/test/resources/masts.csv"), folder.resolve("masts.csv"));
    storms(12, "");
    Certificate run =
        complete(
            Runs.plan(
                folder,
                Runs.QUICK
                    + "records: 6\nmasts: masts.csv\nsources: [{id: extremes, options: {path: daily.csv}}, test-flow, test-wind]"));
    assertThat(run.sources())
        .extracting(SourceReport::name)
        .containsExactly("extremes", "test-flow", "test-wind");
    assertThat(run.sources())
        .flatExtracting(SourceReport::notes)
        .noneMatch(note -> note.startsWith("Warning"));
    assertThat(run.results())
        .extracting(result -> result.check().criterion())
        .contains("extreme-speed", "ti-wbias", "length-scale");
    assertThat(run.exhibits().get(0).title()).isEqualTo("Scores");
    Path file = folder.resolve("report/certificate.json");
    assertThat(Json.pretty(CertificateJson.read(Files.readString(file), file)))
        .isEqualTo(Files.readString(file));
  }

  @Test
  void aChangedGeneratorDriftsAndAnUnchangedOneDoesNot() throws IOException {
    complete(accepting(WIND.replace("FAULT", "none")));
    assertThat(driftOf(WIND.replace("FAULT", "none")).verdict()).isEqualTo(Verdict.PASS);
    assertThat(driftOf(WIND.replace("FAULT", "half-length")).finding().reason())
        .contains("drifted by");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ", turbine-class: I"})
  void moreYearsOfTheSameClimateAreNoDrift(String options) throws IOException {
    Certificate before = complete(accepting(storms(8, options)));
    Certificate after = complete(Runs.plan(folder, storms(12, options)));
    List<Change> changes = DriftSearch.compare(Snapshot.of(before), Snapshot.of(after), 0.001);
    assertThat(changes)
        .hasSize(3)
        .allSatisfy(
            change -> {
              assertThat(change.kind()).isEqualTo(Change.Kind.NONE);
              assertThat(change.shift().difference().error()).isGreaterThan(0.1);
              assertThat(change.shift().difference().value()).isNotZero();
            });
  }

  @Test
  void aResultThatIsOnlyShownDoesNotDrift() {
    Function<Double, Snapshot> shown =
        value ->
            new Snapshot(
                Map.of(
                    new Snapshot.Key("a", "b", "c"),
                    new Snapshot.Item(
                        Verdict.NOT_APPLICABLE,
                        value,
                        "",
                        0,
                        List.of(StoredEstimate.exact(value)),
                        List.of(),
                        false)),
                Map.of(),
                false);
    assertThat(DriftSearch.compare(shown.apply(1.0), shown.apply(2.0), 0.02))
        .extracting(Change::kind)
        .containsExactly(Change.Kind.NONE);
  }

  @Test
  void theCertificatesPlanReplaysWithItsBaseline() throws IOException {
    String yaml = WIND.replace("FAULT", "none");
    complete(accepting(yaml));
    Path relative =
        Path.of("")
            .toAbsolutePath()
            .relativize(
                Files.writeString(folder.resolve("plan.yaml"), yaml + "baseline: kept/base.json"));
    Certificate first = complete(Plans.read(relative));
    assertThat(first.plan()).containsEntry("baseline", Path.of("kept", "base.json").toString());
    Certificate again =
        complete(
            Plans.read(
                Files.writeString(folder.resolve("replay.json"), Json.pretty(first.plan()))));
    assertThat(Runs.result(again, "drift").verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void keysOfAnotherKindGetAWarning() throws IOException {
    Certificate run =
        Runs.run(
            folder,
            Runs.QUICK
                + "records: 2\nmasts: absent.csv\nlimits: {ti-wbias: 0.1, sigma-u: 9%}\nsources: [test-wind]");
    assertThat(run.sources().get(0).notes().get(0))
        .isEqualTo(
            "Warning: 'masts', 'limits.ti-wbias' are for another kind of source, and had no effect.");
  }

  @Test
  void theBaselineIsThisRunWhateverLiesInTheFolder() throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("report")).resolve("certificate.json"), "stale");
    Certificate run = complete(accepting(WIND.replace("FAULT", "none")));
    assertThat(folder.resolve("kept/base.json"))
        .usingCharset("UTF-8")
        .hasContent(CertificateJson.write(run));
  }

  @Test
  void aForeignFileIsRefusedBeforeAnyWork() throws IOException {
    Path foreign =
        Files.writeString(Files.createDirectory(folder.resolve("kept")).resolve("base.json"), "{}");
    Plan plan = accepting(WIND.replace("FAULT", "none"));
    assertThatThrownBy(() -> complete(plan)).hasMessageContaining("is not a WindTCK certificate");
    assertThat(foreign).hasContent("{}");
    assertThat(folder.resolve("report")).doesNotExist();
  }

  @Test
  void aGeneratorThatGivesNothingIsItselfAtFault() {
    assertThatThrownBy(
            () ->
                Generation.write(
                    "test-wind",
                    Options.of(Map.of("fault", "always-nothing")),
                    new SourceCatalog(LOADER),
                    new WindOrder(
                        Options.of(Map.of()), Options.of(Map.of()), folder.resolve("a.bts")),
                    (done, all) -> {}))
        .isInstanceOf(SourceFailure.class)
        .hasMessage("seed 1: the source returned null");
  }
}
