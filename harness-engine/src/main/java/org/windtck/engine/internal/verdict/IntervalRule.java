package org.windtck.engine.internal.verdict;

import java.util.Objects;
import org.windtck.engine.internal.certificate.Measurement;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.certificate.Verdict;

/** The one rule by which every kind of examination judges a figure. */
public final class IntervalRule {
  private IntervalRule() {}

  /** Passes an interval that lies inside the limits, and fails one that lies outside them. */
  public static Verdict judge(Range interval, Range limits) {
    if (limits.contains(interval)) {
      return Verdict.PASS;
    }
    return limits.excludes(interval) ? Verdict.FAIL : Verdict.INCONCLUSIVE;
  }

  /** Judges a measurement by its interval, or by its estimate if it has none. */
  public static Verdict judge(Measurement figures) {
    return judge(
        Objects.requireNonNullElse(figures.interval(), Range.at(figures.estimate())),
        figures.limits().range());
  }
}
