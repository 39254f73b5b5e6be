package org.windtck.engine.internal.turbulence.sampling;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.turbulence.summary.NeighbourFaults;

/** Marks the failures that may only follow from a more basic one. */
final class KnockOn {
  /**
   * A fault of single records under one of these spoils the figures of those after it, and of all
   * others.
   */
  private static final List<String> BASIC =
      List.of(Check.CONTRACT, "uniformity", NeighbourFaults.CRITERION);

  private KnockOn() {}

  /**
   * Takes one condition's results, and the criteria that most of its records have a fault under.
   */
  static List<Result> noted(List<Result> results, Set<String> faultsOfMost) {
    boolean notGaussian =
        results.stream()
            .anyMatch(
                result ->
                    result.check().criterion().equals("distribution")
                        && result.verdict() == Verdict.FAIL);
    return results.stream()
        .map(
            result -> {
              String id = result.check().criterion();
              boolean measured = result.finding().measurement() != null;
              Optional<String> first =
                  BASIC.stream()
                      .takeWhile(basic -> !basic.equals(id))
                      .filter(basic -> measured && faultsOfMost.contains(basic))
                      .findFirst()
                      // Where the tails are wrong, the changes grow and shrink with the wind.
                      .or(
                          () ->
                              Optional.of("distribution")
                                  .filter(
                                      any ->
                                          notGaussian && !measured && id.equals("stationarity")));
              return first
                  .filter(any -> result.verdict() == Verdict.FAIL)
                  .map(
                      basic ->
                          result.with(
                              result
                                  .finding()
                                  .withReason(
                                      result.finding().reason()
                                          + "; but mend "
                                          + basic
                                          + " first, whose fault can cause this")))
                  .orElse(result);
            })
        .toList();
  }
}
