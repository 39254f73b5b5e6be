package org.windtck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windtck.analysis.internal.stats.Estimate;
import org.windtck.engine.internal.certificate.Limits;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.verdict.HeldEstimate;
import org.windtck.engine.internal.verdict.Judgement;
import org.windtck.engine.internal.verdict.Risks;
import org.windtck.engine.internal.verdict.WorkingScale;

class JudgementTest {
  private static final Limits LIMITS = new Limits(new Range(90, 110), "test", false);

  private static Judgement judge(int records, double referenceError, double... valuesAndErrors) {
    List<HeldEstimate> heldEstimates =
        IntStream.range(0, valuesAndErrors.length / 2)
            .mapToObj(
                i ->
                    new HeldEstimate(
                        "part " + i,
                        2.0 / valuesAndErrors.length,
                        new Estimate(
                            valuesAndErrors[2 * i], valuesAndErrors[2 * i + 1], records - 1),
                        WorkingScale.LINEAR,
                        100,
                        Range.at(100),
                        LIMITS))
            .toList();
    return new Judgement(heldEstimates, new Risks(24, 7), part -> referenceError);
  }

  @ParameterizedTest
  @CsvSource({
    "100, 0, PASS, true",
    "104, 1, PASS, true",
    "105, 2.2, PASS, false",
    "109, 1, INCONCLUSIVE, false",
    "111, 1, INCONCLUSIVE, false",
    "115, 1, FAIL, true",
    "80, 0, FAIL, true"
  })
  void theIntervalDecides(double value, double error, Verdict verdict, boolean settled) {
    Judgement judgement = judge(50, error, value, error);
    assertThat(judgement.verdict()).isEqualTo(verdict);
    assertThat(judgement.isSettled()).isEqualTo(settled);
  }

  @Test
  void threeStandardErrorsAmongManyTestsAreNoFailure() {
    Judgement judgement = judge(50, 20, 160, 20);
    assertThat(LIMITS.range().excludes(judgement.interval(judgement.worst()))).isTrue();
    assertThat(judgement.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
  }

  @Test
  void fewRecordsFailOnlyIfTheReferenceScatterAgrees() {
    assertThat(judge(6, 5, 150, 5).verdict()).isEqualTo(Verdict.FAIL);
    assertThat(judge(6, 15, 150, 5).verdict()).isEqualTo(Verdict.INCONCLUSIVE);
  }

  @Test
  void theReadingThatDecidesIsReported() {
    assertThat(judge(50, 1, 100, 1, 140, 30, 120, 1).worst().part()).isEqualTo("part 2");
    assertThat(judge(50, 1, 105, 0, 101, 8).worst().part()).isEqualTo("part 1");
  }

  @Test
  void halvingAnIntervalTakesFourTimesTheRecords() {
    assertThat(judge(50, 1, 100, 20 / 2.0096).shortfall()).isCloseTo(4, within(0.01));
  }
}
