package org.windtck.engine.internal.turbulence.sampling;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.turbulence.summary.NeighbourFaults;

/** Marks the failures that may only follow from a more basic one. */
public final class KnockOn {
  /**
   * A fault of single records under one of these spoils the figures of those after it, and of all
   * others.
   */
  private static final List<String> BASIC =
      List.of(Check.CONTRACT, "uniformity", NeighbourFaults.CRITERION);

  /** The figures that a wrong one, named first, pulls along. The first that fails is blamed. */
  private static final List<List<String>> PULLS =
      List.of(
          List.of(Check.CLAIM, "sigma-.|inertial-range"),
          List.of("mean-speed|shear", "mean-field|mean-profile"),
          List.of("coherence-c1", "coherence-(c2|high|[uvw])|neighbours|rotor-.*|uv-coherence"),
          List.of("coherence-u", "coherence-(c2|high|[vw])|neighbours|rotor-.*|uv-coherence"),
          List.of("coherence-(c2|high)", "neighbours|rotor-.*"),
          List.of(NeighbourFaults.CRITERION, "rotor-.*"),
          List.of("distribution", "gust-.*"),
          List.of("length-scale", "spectrum-u|gust-.*|neighbours"),
          List.of("spectrum-u", "spectrum-high|gust-.*|neighbours"),
          List.of("gust-mean-.*", "gust-(cov|tail)-.*"));

  private KnockOn() {}

  /** Returns what marks a figure that fails, if one of some results pulls it along. */
  public static UnaryOperator<Result> among(List<Result> results) {
    List<String> failed =
        results.stream()
            .filter(result -> result.verdict() == Verdict.FAIL)
            .map(result -> result.check().criterion())
            .distinct()
            .toList();
    return result ->
        result.verdict() != Verdict.FAIL
                || result.finding().measurement() == null
                || result.finding().details().containsKey(Finding.FOLLOWS)
            ? result
            : PULLS.stream()
                .filter(pull -> result.check().criterion().matches(pull.get(1)))
                .flatMap(pull -> failed.stream().filter(id -> id.matches(pull.get(0))))
                .findFirst()
                .map(leader -> result.with(result.finding().withDetail(Finding.FOLLOWS, leader)))
                .orElse(result);
  }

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
                                  .withDetail(Finding.FOLLOWS, basic)
                                  .withReason(
                                      result.finding().reason()
                                          + "; but mend "
                                          + basic
                                          + " first, whose fault can cause this")))
                  .orElse(result);
            })
        .map(among(results))
        .toList();
  }
}
