package org.windtck.engine.internal.verdict;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.windtck.analysis.internal.stats.Estimate;
import org.windtck.engine.internal.result.Range;
import org.windtck.engine.internal.result.Verdict;

/**
 * The verdict on a criterion's readings. Where there are several, as one for each band, their
 * intervals hold together, and the worst reading decides.
 *
 * <p>A failure needs more than an interval outside the limits: the estimate must also be so far
 * from a correct value that chance cannot explain it, given all the tests and looks of the run.
 */
public final class Judgement {
  /**
   * Errors borrowed from the reference model are trusted no further than these degrees of freedom.
   */
  private static final int REFERENCE_FREEDOM = 20;

  /** In forecasts, a deviation likelier than this is put down to chance. */
  private static final double DOUBT = 0.002;

  private final List<Reading> readings;
  private final Risks risks;
  private final IntToDoubleFunction referenceError;

  /**
   * Holds readings against their limits.
   *
   * @param referenceError a reading's standard error under the reference model, by its index; asked
   *     for only where the source's own scatter cannot settle a failure
   */
  public Judgement(List<Reading> readings, Risks risks, IntToDoubleFunction referenceError) {
    this.readings = readings;
    this.risks = risks;
    this.referenceError = referenceError;
  }

  /** Returns the verdict by the reported intervals. */
  public Verdict verdict() {
    return verdictAt(Risks.INTERVAL);
  }

  /** Says whether the verdict is so clear that no more records need be drawn. */
  public boolean isSettled() {
    return verdictAt(risks.toStop()) != Verdict.INCONCLUSIVE;
  }

  /** Returns the reading that decides the verdict; of several, the one furthest from correct. */
  public Reading worst() {
    Verdict verdict = verdict();
    return IntStream.range(0, readings.size())
        .filter(index -> verdictOf(index, Risks.INTERVAL) == verdict)
        .mapToObj(readings::get)
        .max(Comparator.comparingDouble(Reading::deviation))
        .orElseThrow();
  }

  /** Returns all readings. */
  public List<Reading> readings() {
    return readings;
  }

  /** Returns the interval that is reported for a reading. */
  public Range interval(Reading reading) {
    return reading.interval(Risks.INTERVAL);
  }

  /** Returns by about what factor the records must grow for a verdict, if the estimates hold. */
  public double shortfall() {
    double factor = 1;
    for (Reading reading : readings) {
      boolean mayBeChance = !reading.correct().excludes(reading.interval(DOUBT));
      double needed =
          Math.pow(
              reading.working().margin(reading.ownRisk(Risks.INTERVAL))
                  / reading.likelyClearance(mayBeChance),
              2);
      if (!reading.limits().range().contains(reading.value()) && !mayBeChance) {
        Estimate guarded = new Estimate(0, reading.working().error(), REFERENCE_FREEDOM);
        needed =
            Math.max(
                needed, Math.pow(guarded.margin(failureRisk(reading)) / reading.deviation(), 2));
      }
      factor = needed > factor ? needed : factor;
    }
    return factor;
  }

  private Verdict verdictAt(double risk) {
    return Verdict.overall(
        IntStream.range(0, readings.size()).mapToObj(index -> verdictOf(index, risk)));
  }

  private Verdict verdictOf(int index, double risk) {
    Reading reading = readings.get(index);
    Range interval = reading.interval(risk);
    if (reading.limits().range().contains(interval)) {
      return Verdict.PASS;
    }
    return reading.limits().range().excludes(interval) && isBeyondChance(index)
        ? Verdict.FAIL
        : Verdict.INCONCLUSIVE;
  }

  /** Few records know their own scatter badly; the reference model's then gives a second test. */
  private boolean isBeyondChance(int index) {
    Reading reading = readings.get(index);
    Estimate own = reading.working();
    if (reading.deviation() > own.margin(failureRisk(reading))) {
      return true;
    }
    return own.freedom() < REFERENCE_FREEDOM
        && reading.deviation()
            > new Estimate(
                    0,
                    Math.max(own.error(), referenceError.applyAsDouble(index)),
                    REFERENCE_FREEDOM)
                .margin(failureRisk(reading));
  }

  private double failureRisk(Reading reading) {
    return reading.ownRisk(risks.toFail() / 2);
  }
}
