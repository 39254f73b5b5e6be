package org.windtck.engine.internal.verdict;

import java.util.OptionalLong;
import org.windtck.engine.internal.certificate.Measurement;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Range;

/** The sentences that go with verdicts. */
public final class Reasons {
  private static final int MANY_RECORDS = 100_000;

  private Reasons() {}

  /** States an estimate with its interval, as the start of a sentence. */
  public static String stated(String subject, Measurement figures) {
    Range interval = figures.interval();
    return subject
        + " is "
        + NumberText.of(figures.estimate(), figures.unit())
        + (interval == null ? "" : " (95 % interval " + NumberText.of(interval) + ")");
  }

  /** Says how the figures pass. */
  public static String passed(String subject, Measurement figures) {
    return stated(subject, figures) + ", within " + limits(figures);
  }

  /** Says how the figures fail, and the likely cause. */
  public static String failed(String subject, Measurement figures, String cause) {
    String side = figures.estimate() > figures.limits().range().high() ? ", above " : ", below ";
    Double expected = figures.expected();
    return stated(subject, figures)
        + side
        + limits(figures)
        + (expected == null ? "" : " (expected " + NumberText.of(expected) + ")")
        + ": "
        + cause;
  }

  /** Says why the figures decide nothing, and about how many records would. */
  public static String undecided(
      String subject, Measurement figures, int records, double shortfall) {
    Range interval = figures.interval();
    String state =
        interval != null && figures.limits().range().excludes(interval)
            ? ", outside " + limits(figures) + ", but among so many tests that may still be chance"
            : ", which may lie inside or outside " + limits(figures);
    OptionalLong needed = needed(records, shortfall);
    return stated(subject, figures)
        + state
        + (needed.isEmpty()
            ? "; the estimate is so near a limit that no practical number of records would decide"
            : "; about "
                + needed.getAsLong()
                + " records would decide, and there "
                + (records == 1 ? "is 1" : "are " + records));
  }

  /** Returns about how many records would decide, unless no practical number would. */
  public static OptionalLong needed(int records, double shortfall) {
    double needed = Math.max(records + 1.0, records * shortfall);
    return needed > MANY_RECORDS ? OptionalLong.empty() : OptionalLong.of(roundedUp(needed));
  }

  private static String limits(Measurement figures) {
    Range range = figures.limits().range();
    if (Double.isFinite(range.low()) == Double.isFinite(range.high())) {
      return "the limits " + NumberText.of(range);
    }
    return Double.isFinite(range.low())
        ? "the lower limit of " + NumberText.of(range.low())
        : "the upper limit of " + NumberText.of(range.high());
  }

  private static long roundedUp(double count) {
    long step = Math.max(1, (long) Math.pow(10, Math.floor(Math.log10(count)) - 1));
    return (long) Math.ceil(count / step) * step;
  }
}
