package org.windtck.engine.internal.turbulence.settings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.windtck.analysis.internal.model.WindModel;
import org.windtck.api.WindClaim;
import org.windtck.engine.internal.plan.LimitRule;
import org.windtck.engine.internal.turbulence.evidence.ConditionContext;

/** What a source is held to at one speed and height. */
public record ConditionTarget(
    WindModel model, List<CriterionRules.Bound> criteria, ConditionContext context) {
  /** A year's ten-minute records in a 2 m/s bin near 11 m/s (Frandsen et al. 2007). */
  private static final double USUAL_RECORDS_PER_YEAR = 7100;

  /** A tail that is read at fewer records than these is no tail. */
  private static final double LEAST_RECORDS_PER_YEAR = 10;

  /**
   * Works out the standard of a condition.
   *
   * @param speed the condition's, m/s
   * @param actualSpeed the mean of records that only fall in that speed's bin. The model is taken
   *     there, so that σ, spectra and L are judged fairly wherever in the bin they lie.
   */
  public static ConditionTarget of(
      TurbulenceSettings settings, double speed, OptionalDouble actualSpeed, double height) {
    double modelSpeed = actualSpeed.orElse(speed);
    Optional<MeasuredCoverage> nearest =
        MeasuredCoverage.nearest(settings.measured(), speed, height);
    TurbulenceLevel level = settings.turbulenceAt(speed, height);
    double sigma = level.sigma(modelSpeed, height);
    WindModel ambient =
        nearest
            .map(MeasuredCoverage::model)
            .orElse(settings.profile().model())
            .at(modelSpeed, height, sigma, settings.turbulence().edition());
    double recordsPerYear =
        settings
            .profile()
            .climate()
            .map(
                climate ->
                    Math.max(
                        LEAST_RECORDS_PER_YEAR,
                        Math.rint(climate.recordsPerYear(speed - 1, speed + 1))))
            .orElse(USUAL_RECORDS_PER_YEAR);
    return new ConditionTarget(
        settings.inflow().applyTo(ambient),
        nearest.map(coverage -> rulesAt(coverage, modelSpeed)).orElse(settings.rules()).bound(),
        new ConditionContext(
            speed,
            actualSpeed.isEmpty(),
            recordsPerYear,
            nearest.isPresent(),
            settings.outside(speed, height),
            settings.extrapolates(),
            settings.overlays(),
            settings.order().loadBand(),
            new ConditionContext.Stated(
                sigma, WindClaim.NONE, Optional.empty(), settings.hasClaims(), level.classes())));
  }

  private static CriterionRules rulesAt(MeasuredCoverage coverage, double speed) {
    Map<String, LimitRule> rules = new LinkedHashMap<>(coverage.rules().byKey());
    if (coverage.intensity().isPresent()) {
      rules.replaceAll(
          (key, rule) ->
              key.startsWith("sigma-") && !rule.overridden()
                  ? rule.times(speed / coverage.speed())
                  : rule);
    }
    return new CriterionRules(rules);
  }
}
