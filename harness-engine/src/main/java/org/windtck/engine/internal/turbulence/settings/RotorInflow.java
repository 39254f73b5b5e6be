package org.windtck.engine.internal.turbulence.settings;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.windtck.analysis.internal.model.Edition;
import org.windtck.analysis.internal.model.KaimalModel;
import org.windtck.analysis.internal.model.WindModel;
import org.windtck.api.Options;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.plan.LimitRule;

/**
 * What a plan says of the turbine that the wind is meant for.
 *
 * @param rotorRadius metres; gusts are then also judged as this rotor averages them
 * @param nearWake whether L_u is that of a near wake, and not the ambient one
 */
public record RotorInflow(OptionalDouble rotorRadius, boolean nearWake) {
  /** L_u about one diameter behind a rotor, over the ambient L_u (Frandsen et al. 2007). */
  private static final Range WAKE = new Range(0.25, 0.30);

  private static final double WAKE_MIDDLE = (WAKE.low() + WAKE.high()) / 2;
  private static final Map<String, Double> GUST_TOLERANCES =
      Map.of("mean", 0.05, "cov", 0.2, "tail", 0.1);

  static RotorInflow read(Options options, Profile profile) {
    RotorInflow inflow =
        new RotorInflow(options.positive("rotor-radius"), options.flag("near-wake", false));
    double radius = inflow.rotorRadius.orElse(1);
    if (radius < 1 || radius > 300) {
      throw options.invalid("rotor-radius", "must lie from 1 to 300 m");
    }
    if (inflow.nearWake
        && !profile
            .models()
            .allMatch(family -> family.at(11, 90, 1, Edition.THIRD) instanceof KaimalModel)) {
      throw options.invalid(
          "near-wake", "is known for the Kaimal L_u alone, but the profile has another model");
    }
    if (inflow.rotorRadius.isEmpty()) {
      Options limits = options.section("limits");
      for (String key : limits.entries().keySet()) {
        if (key.endsWith("-rotor")) {
          throw limits.invalid(key, "needs the key 'rotor-radius'");
        }
      }
    }
    return inflow;
  }

  /** Returns the model that the wind is held to. */
  WindModel applyTo(WindModel ambient) {
    if (!nearWake || !(ambient instanceof KaimalModel kaimal)) {
      return ambient;
    }
    return KaimalModel.of(
        kaimal.speed(),
        kaimal.u().sigma(),
        WAKE_MIDDLE * kaimal.u().lengthScale(),
        kaimal.uCoherence().c1(),
        kaimal.uCoherence().c2());
  }

  /** Returns a profile's rules with those of the rotor and the wake. */
  CriterionRules applyTo(CriterionRules ambient) {
    Map<String, LimitRule> rules = new LinkedHashMap<>(ambient.byKey());
    if (nearWake) {
      String key = rules.containsKey("length-scale-mean") ? "length-scale-mean" : "length-scale";
      rules.put(key, inWake(rules.get(key)));
      rules.computeIfPresent(
          "length-scale", (unused, rule) -> inWake(ambient.byKey().get("length-scale")));
    }
    if (rotorRadius.isPresent()) {
      for (String figure : List.of("mean", "cov", "tail")) {
        double share = GUST_TOLERANCES.getOrDefault(figure, 0.0);
        rules.put(
            "gust-" + figure + "-rotor",
            rules.getOrDefault(
                "gust-" + figure + "-10s",
                new LimitRule(
                    LimitRule.Kind.FACTORS,
                    new Range(1 - share, 1 + share),
                    null,
                    "WindTCK default",
                    false)));
      }
    }
    return new CriterionRules(Collections.unmodifiableMap(rules));
  }

  private static LimitRule inWake(@Nullable LimitRule ambient) {
    Double stated = ambient == null ? null : ambient.expected();
    return new LimitRule(
        LimitRule.Kind.FACTORS,
        new Range(WAKE.low() / WAKE_MIDDLE, WAKE.high() / WAKE_MIDDLE),
        stated == null ? null : WAKE_MIDDLE * stated,
        "Near wake, 25 to 30 % of the ambient L_u (Frandsen et al. 2007)",
        true);
  }
}
