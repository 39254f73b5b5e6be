package org.windtck.engine.internal.plan;

import org.jspecify.annotations.Nullable;
import org.windtck.engine.internal.certificate.Limits;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Range;

/**
 * How a criterion's limits follow from its expected value.
 *
 * @param bounds factors, offsets or values, as the kind says
 * @param expected a stated value that replaces the reference model's, or null
 * @param author who set the rule, such as "WindTCK default"
 * @param overridden whether the plan set it, rather than the profile
 */
public record LimitRule(
    Kind kind, Range bounds, @Nullable Double expected, String author, boolean overridden) {

  /** What the bounds mean. */
  public enum Kind {
    FACTORS,
    OFFSETS,
    VALUES,

    /** The criterion is not judged. */
    OFF
  }

  /** Returns the limits around the values that a correct source may have. */
  public Limits limits(Range correct) {
    Range range =
        switch (kind) {
          case FACTORS -> scaled(correct);
          case OFFSETS -> new Range(correct.low() + bounds.low(), correct.high() + bounds.high());
          case VALUES, OFF -> bounds;
        };
    return new Limits(range, author + ": " + describe(), overridden);
  }

  private Range scaled(Range correct) {
    double first = correct.low() * bounds.low();
    double second = correct.high() * bounds.high();
    return new Range(Math.min(first, second), Math.max(first, second));
  }

  /** Returns this rule in place of another, whose stated expected value stays unless replaced. */
  public LimitRule inPlaceOf(LimitRule old) {
    return new LimitRule(
        kind, bounds, expected == null ? old.expected : expected, author, overridden);
  }

  /** Returns the rule with the values that it states multiplied. */
  public LimitRule times(double factor) {
    Range moved =
        kind == Kind.VALUES || kind == Kind.OFFSETS
            ? new Range(factor * bounds.low(), factor * bounds.high())
            : bounds;
    return new LimitRule(
        kind, moved, expected == null ? null : factor * expected, author, overridden);
  }

  /** Describes the rule in a few words. */
  public String describe() {
    return switch (kind) {
      case FACTORS ->
          Math.abs(bounds.low() + bounds.high() - 2) < 1e-9
              ? "±" + NumberText.of(100 * (bounds.high() - 1), "%")
              : NumberText.of(bounds) + " times the expected value";
      case OFFSETS -> "±" + NumberText.of(bounds.high());
      case VALUES -> NumberText.of(bounds);

      case OFF -> "off";
    };
  }
}
