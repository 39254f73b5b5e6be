package org.windtck.engine.internal.turbulence.criteria;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.verdict.HeldEstimate;
import org.windtck.engine.internal.verdict.Judgement;

/**
 * A criterion applied to the records so far.
 *
 * @param settled whether more records need not be drawn for it
 * @param failed whether it is settled as a failure
 * @param finding words and, if asked for, plots; they are worth making only for the last look
 * @param poolable its figures, if they can count towards a load case
 */
public record Assessment(
    boolean settled,
    boolean failed,
    Function<Boolean, Finding> finding,
    Optional<Poolable> poolable) {

  /**
   * The figures of one speed.
   *
   * @param relative whether its limits are multiples of the expected value
   * @param cause gives the cause of a figure that is off
   */
  public record Poolable(
      Evidence evidence,
      Judgement judgement,
      boolean relative,
      Function<HeldEstimate, String> cause,
      Map<String, HeldEstimate> byPart) {
    Poolable(
        Evidence evidence,
        Judgement judgement,
        boolean relative,
        Function<HeldEstimate, String> cause) {
      this(
          evidence,
          judgement,
          relative,
          cause,
          judgement.heldEstimates().stream()
              .collect(
                  Collectors.toMap(HeldEstimate::part, held -> held, (first, second) -> first)));
    }
  }

  static Assessment finalWord(Finding finding) {
    return new Assessment(true, false, illustrated -> finding, Optional.empty());
  }

  static Assessment finalWord(Verdict verdict, String reason) {
    return finalWord(Finding.of(verdict, reason));
  }
}
