package org.windtck.engine.internal.verdict;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.windtck.analysis.internal.stats.Estimate;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.certificate.Verdict;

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

  private final List<HeldEstimate> heldEstimates;
  private final Risks risks;
  private final IntToDoubleFunction referenceError;

  /**
   * Holds readings against their limits.
   *
   * @param referenceError a reading's standard error under the reference model, by its index; asked
   *     for only where the source's own scatter cannot settle a failure
   */
  public Judgement(
      List<HeldEstimate> heldEstimates, Risks risks, IntToDoubleFunction referenceError) {
    this.heldEstimates = heldEstimates;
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
  public HeldEstimate worst() {
    Verdict verdict = verdict();
    return IntStream.range(0, heldEstimates.size())
        .filter(index -> verdictOf(index, Risks.INTERVAL) == verdict)
        .mapToObj(heldEstimates::get)
        .max(Comparator.comparingDouble(HeldEstimate::deviation))
        .orElseThrow();
  }

  /** Returns all readings. */
  public List<HeldEstimate> heldEstimates() {
    return heldEstimates;
  }

  /**
   * Says whether any figure lies outside its limits, further from a correct value than chance
   * explains.
   */
  public Optional<HeldEstimate> clearlyOutside() {
    return IntStream.range(0, heldEstimates.size())
        .filter(
            index ->
                !heldEstimates
                        .get(index)
                        .limits()
                        .range()
                        .contains(heldEstimates.get(index).value())
                    && isBeyondChance(index))
        .mapToObj(heldEstimates::get)
        .findFirst();
  }

  /** Returns the interval that is reported for a reading. */
  public Range interval(HeldEstimate held) {
    return held.interval(Risks.INTERVAL);
  }

  /** Returns by about what factor the records must grow for a verdict, if the estimates hold. */
  public double shortfall() {
    double factor = 1;
    for (HeldEstimate held : heldEstimates) {
      boolean mayBeChance = !held.correct().excludes(held.interval(DOUBT));
      double needed =
          Math.pow(
              held.working().margin(held.ownRisk(Risks.INTERVAL))
                  / held.likelyClearance(mayBeChance),
              2);
      if (!held.limits().range().contains(held.value()) && !mayBeChance) {
        Estimate guarded = new Estimate(0, held.working().error(), REFERENCE_FREEDOM);
        needed =
            Math.max(needed, Math.pow(guarded.margin(failureRisk(held)) / held.deviation(), 2));
      }
      factor = needed > factor ? needed : factor;
    }
    return factor;
  }

  private Verdict verdictAt(double risk) {
    return Verdict.overall(
        IntStream.range(0, heldEstimates.size()).mapToObj(index -> verdictOf(index, risk)));
  }

  private Verdict verdictOf(int index, double risk) {
    HeldEstimate held = heldEstimates.get(index);
    Verdict verdict = IntervalRule.judge(held.interval(risk), held.limits().range());
    return verdict == Verdict.FAIL && !isBeyondChance(index) ? Verdict.INCONCLUSIVE : verdict;
  }

  /** Few records know their own scatter badly; the reference model's then gives a second test. */
  private boolean isBeyondChance(int index) {
    HeldEstimate held = heldEstimates.get(index);
    Estimate own = held.working();
    if (held.deviation() > own.margin(failureRisk(held))) {
      return true;
    }
    return own.freedom() < REFERENCE_FREEDOM
        && held.deviation()
            > new Estimate(
                    0,
                    Math.max(own.error(), referenceError.applyAsDouble(index)),
                    REFERENCE_FREEDOM)
                .margin(failureRisk(held));
  }

  private double failureRisk(HeldEstimate held) {
    return held.ownRisk(risks.toFail() / 2);
  }
}
