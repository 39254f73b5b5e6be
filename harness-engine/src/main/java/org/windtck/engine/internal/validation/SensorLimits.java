package org.windtck.engine.internal.validation;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.windtck.analysis.internal.remote.Discrepancy;
import org.windtck.api.Options;
import org.windtck.engine.internal.certificate.Limits;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.plan.LimitRule;
import org.windtck.engine.internal.plan.LimitSyntax;

/** The limits of a use, under those that a plan sets. */
record SensorLimits(SensorUse use, Map<Discrepancy, LimitRule> planned) {
  /** TI is the same in any unit, so without this a sensor with wrong speeds would pass. */
  private static final Limits SPEED =
      new Limits(new Range(-5, 5), "WindTCK default, against gross faults: ±5 %", false);

  static SensorLimits read(Options given, SensorUse use) {
    Map<Discrepancy, LimitRule> planned = new EnumMap<>(Discrepancy.class);
    for (Discrepancy figure : Discrepancy.values()) {
      given.skip(figure.id());
      if (given.has(figure.id())) {
        LimitRule rule = LimitSyntax.OF_PLAN.read(given, figure.id());
        if (rule.expected() != null
            || (figure.isAngle() && rule.kind() == LimitRule.Kind.FACTORS)) {
          throw given.invalid(
              figure.id(),
              "must be limits in " + figure.unit() + ", as in [-5, 5] or {plus-minus: 5}, or off");
        }
        planned.put(figure, rule);
      }
    }
    return new SensorLimits(use, planned);
  }

  /** Returns a figure's limits in a speed bin, if it has any. */
  Optional<Limits> of(Discrepancy figure, int bin) {
    LimitRule rule = planned.get(figure);
    if (rule != null) {
      return rule.kind() == LimitRule.Kind.OFF
          ? Optional.empty()
          : Optional.of(limits(figure, rule));
    }
    Optional<Range> range =
        figure == Discrepancy.TI_MRBE
            ? Optional.of(use.bias(bin))
            : figure == Discrepancy.TI_RRMSE ? use.error(bin) : Optional.empty();
    return figure == Discrepancy.SPEED_BIAS
        ? Optional.of(SPEED)
        : range.map(each -> new Limits(each, "DNV-RP-0661, " + use.words(), false));
  }

  /** The figures are in per cent already, so a tolerance such as 8% bounds the figure itself. */
  private static Limits limits(Discrepancy figure, LimitRule rule) {
    Range bounds = rule.bounds();
    Range range =
        rule.kind() == LimitRule.Kind.FACTORS
            ? new Range(100 * bounds.low() - 100, 100 * bounds.high() - 100)
            : bounds;
    return new Limits(
        figure.isSigned() || range.low() > 0
            ? range
            : new Range(Double.NEGATIVE_INFINITY, range.high()),
        rule.author(),
        true);
  }
}
