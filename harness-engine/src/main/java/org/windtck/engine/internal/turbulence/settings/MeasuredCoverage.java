package org.windtck.engine.internal.turbulence.settings;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.windtck.api.Options;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.plan.LimitSyntax;

/**
 * Speeds and heights at which a profile's wind was measured, and what holds there.
 *
 * @param speeds m/s
 * @param heights m
 * @param intensity σ₁ over the mean speed, if the measurements give it; limits on σ are then stated
 *     for the middle speed, and grow with the speed
 */
public record MeasuredCoverage(
    Range speeds,
    Range heights,
    OptionalDouble intensity,
    ModelFamily model,
    CriterionRules rules) {

  /** Reads an entry of {@code measured}; its rules are its own alone. */
  static MeasuredCoverage read(Options entry, ModelFamily common, LimitSyntax reader) {
    return new MeasuredCoverage(
        span(entry, "speeds"),
        span(entry, "hub-heights"),
        entry.positive("intensity"),
        entry.has("model") ? ModelFamily.read(entry.section("model")) : common,
        new CriterionRules(Map.of()).with(entry.section("criteria"), reader));
  }

  private static Range span(Options entry, String key) {
    List<Double> ends = entry.numbers(key);
    if (ends.size() != 2 || ends.get(0) < 0 || ends.get(0) >= ends.get(1)) {
      throw entry.invalid(key, "must give what was measured as two rising numbers, as in [10, 12]");
    }
    return new Range(ends.get(0), ends.get(1));
  }

  MeasuredCoverage with(CriterionRules others) {
    return new MeasuredCoverage(speeds, heights, intensity, model, others);
  }

  /** Returns the middle of the speeds in m/s. */
  public double speed() {
    return (speeds.low() + speeds.high()) / 2;
  }

  double height() {
    return (heights.low() + heights.high()) / 2;
  }

  boolean covers(double speed, double height) {
    return speeds.contains(speed) && heights.contains(height);
  }

  /** Returns the entry that covers a condition or else is nearest: in height first, then speed. */
  static Optional<MeasuredCoverage> nearest(
      List<MeasuredCoverage> all, double speed, double height) {
    return all.stream()
        .min(
            Comparator.comparing((MeasuredCoverage each) -> !each.covers(speed, height))
                .thenComparingDouble(each -> Math.abs(each.height() - height))
                .thenComparingDouble(each -> Math.abs(each.speed() - speed))
                .thenComparingDouble(each -> -each.speed()));
  }

  String describe() {
    return NumberText.of(speeds) + " m/s at " + NumberText.of(heights) + " m";
  }
}
