package org.windtck.junit;

import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.verdict.IntervalRule;
import org.windtck.engine.internal.verdict.Reasons;

/**
 * Assertions that respect sampling error: they hold the interval to a limit, not the estimate. Both
 * fail if the records break {@code contract}.
 */
public final class WindAssertions {
  private WindAssertions() {}

  /** Asserts that a criterion passes under the plan's limits. */
  public static void assertPasses(CriterionResult result) {
    result.requireSoundRecords();
    if (!result.verdict().equals(Verdict.PASS.id())) {
      throw new AssertionError(result.message());
    }
  }

  /** Asserts that a criterion's whole 95 % interval lies within limits of the caller's own. */
  public static void assertWithin(CriterionResult result, double low, double high) {
    result.requireSoundRecords();
    Range limits = new Range(low, high);
    Verdict verdict = IntervalRule.judge(result.interval(), limits);
    if (verdict != Verdict.PASS) {
      String stated = Reasons.stated(result.name(), result.measurement());
      throw new AssertionError(
          verdict == Verdict.FAIL
              ? stated + ", outside the limits " + NumberText.of(limits)
              : stated
                  + ", which may lie inside or outside the limits "
                  + NumberText.of(limits)
                  + "; ask for more records");
    }
  }
}
