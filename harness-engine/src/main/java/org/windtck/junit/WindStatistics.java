package org.windtck.junit;

import java.util.List;
import java.util.Objects;
import org.windtck.engine.internal.certificate.Result;

/** What WindTCK measured of one source under one condition. */
public final class WindStatistics {
  private final List<Result> results;
  private final Result first;

  WindStatistics(List<Result> results) {
    this.results = List.copyOf(results);
    this.first = results.get(0);
  }

  /** Returns the source's name in the plan, which by default is its id. */
  public String source() {
    return first.source();
  }

  /** Returns the condition's mean speed at hub height in m/s; NaN for a steady source. */
  public double speed() {
    return Objects.requireNonNullElse(first.condition().speed(), Double.NaN);
  }

  /** Returns the condition's hub height in metres; NaN for a steady source. */
  public double hubHeight() {
    return Objects.requireNonNullElse(first.condition().hubHeight(), Double.NaN);
  }

  /** Returns how many records the statistics rest on. */
  public int records() {
    return first.records();
  }

  /** Returns every criterion and variant of the profile. */
  public List<CriterionResult> criteria() {
    return results.stream().map(result -> new CriterionResult(result, results)).toList();
  }

  /**
   * Returns a criterion by its id, such as {@code length-scale}.
   *
   * @throws IllegalArgumentException if the profile has no such criterion
   */
  public CriterionResult criterion(String id) {
    return named(id);
  }

  /**
   * Returns a variant of a criterion, such as {@code lateral} of {@code coherence-c1}.
   *
   * @throws IllegalArgumentException if the profile has no such variant
   */
  public CriterionResult criterion(String id, String variant) {
    return named(id + " (" + variant + ")");
  }

  private CriterionResult named(String name) {
    return criteria().stream()
        .filter(result -> result.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "there is no criterion " + name + ", only " + criteria()));
  }

  @Override
  public String toString() {
    return source() + ", " + first.condition().label();
  }
}
