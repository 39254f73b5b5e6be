package org.windtck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.windtck.engine.Runs.QUICK;
import static org.windtck.engine.Runs.named;
import static org.windtck.engine.Runs.result;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.ConditionReport;
import org.windtck.engine.internal.certificate.Limits;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.Verdict;

@Isolated("It counts the threads that call TestWind.")
class GeneratorTest {
  @TempDir Path folder;

  @Test
  void aCorrectGeneratorIsSampledUntilItPassesAndFromOneThread() throws IOException {
    TestWind.CALLERS.clear();
    Certificate certificate = Runs.run(folder, QUICK);
    assertThat(named(certificate, Verdict.PASS)).hasSize(37);
    ConditionReport condition = certificate.sources().get(0).conditions().get(0);
    assertThat(condition.records()).isIn(50, 100, 200, 400, 800);
    assertThat(condition.seeds())
        .hasSize(condition.records())
        .doesNotHaveDuplicates()
        .allMatch(seed -> seed > 0 && seed <= Integer.MAX_VALUE);
    assertThat(TestWind.CALLERS).hasSize(1);
  }

  @Test
  void aSmallBudgetIsInconclusiveAndSaysWhatWouldDecide() throws IOException {
    Certificate certificate = Runs.run(folder, QUICK + "records: 8");
    assertThat(certificate.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(result(certificate, "spectrum-u").finding().reason())
        .containsPattern("about \\d+ records would decide");
    assertThat(result(certificate, "gust-tail-3s").finding().reason())
        .contains("at least 20 records");
  }

  @Test
  void whatOnePointOfUCannotShowIsNotApplicable() throws IOException {
    Certificate certificate =
        Runs.run(
            folder,
            QUICK
                + "grid: {columns: 1, rows: 1}\nsources: [{id: test-wind, options: {fault: u-only}}]");
    assertThat(certificate.verdict()).isEqualTo(Verdict.PASS);
    assertThat(named(certificate, Verdict.NOT_APPLICABLE))
        .hasSize(24)
        .contains("sigma-v", "spectrum-w", "uniformity", "coherence-c1");
  }

  @Test
  void limitsOfThePlanAreUsedAndMarked() throws IOException {
    Certificate certificate =
        Runs.run(
            folder,
            QUICK
                + "records: 50\nintensity: 10%\nlimits:\n  length-scale: [500, .inf]\n  coherence-c1/lateral: off\n  gust-mean-5s: 20%");
    Result length = result(certificate, "length-scale");
    assertThat(length.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(length.finding().measurement().limits())
        .isEqualTo(
            new Limits(
                new Range(500, Double.POSITIVE_INFINITY), "Set by the plan: from 500", true));
    assertThat(named(certificate, Verdict.NOT_APPLICABLE))
        .containsExactly("spectrum-high", "coherence-c1 (lateral)");
    assertThat(result(certificate, "gust-mean-5s").verdict()).isEqualTo(Verdict.PASS);
    assertThat(result(certificate, "sigma-u").finding().measurement().limits().range().high())
        .isCloseTo(1.05 * 1.1, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      throws       | seed \\d+: the source threw java.lang.IllegalStateException: solver diverged \\(TestWind.java:\\d+\\)
      overflows    | seed \\d+: the source threw java.lang.StackOverflowError
      nothing      | seed \\d+: the source returned null
      nan          | seed \\d+: w is NaN or infinite at y = -20 m, z = 70 m
      dead         | seed \\d+: u is dead .* at y = 0 m, z = 70 m
      repeats      | seed \\d+: u repeats itself after 300 s
      short        | seed \\d+: the record has 7 samples
      ignores-seed | the seed looks ignored
      keeps-state  | gave another record when it was asked for again
      set-up       | setting it up: the source threw .* no licence
      """)
  void aBrokenPluginFailsItsContractAndOthersStillRun(String fault, String reason)
      throws IOException {
    Certificate certificate =
        Runs.run(
            folder,
            QUICK
                + "records: 6\nsources:\n- {id: test-wind, name: broken, options: {fault: "
                + fault
                + "}}\n- test-wind");
    assertThat(result(certificate, "contract").verdict()).isEqualTo(Verdict.FAIL);
    assertThat(result(certificate, "contract").finding().reason()).containsPattern(reason);
    assertThat(certificate.results())
        .filteredOn(result -> result.source().equals("test-wind"))
        .hasSize(38)
        .allMatch(result -> result.records() == 6 && result.verdict() != Verdict.FAIL);
  }

  @Test
  void aHangEndsAtTheTimeLimit() throws IOException {
    Certificate certificate =
        Runs.run(
            folder, QUICK + "time-limit: 2\nsources: [{id: test-wind, options: {fault: hangs}}]");
    assertThat(result(certificate, "contract").finding().reason())
        .contains("gave no answer within 2 s");
  }
}
