package org.windtck.engine.internal.plan;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.windtck.api.Options;
import org.windtck.engine.internal.criteria.Overlay;
import org.windtck.engine.internal.result.Figures;

/**
 * How one source is tested.
 *
 * @param rules the profile's, with the plan's overrides
 * @param statedSpeeds m/s; empty if the plan names none
 * @param statedHubHeights m; empty if the plan names none
 * @param threads how many records are worked on at once, if the plan says
 * @param timeLimit seconds for one call to the source, if the plan says
 * @param overlays textbook curves to draw in the plots
 */
public record Settings(
    Profile profile,
    Rules rules,
    Turbulence turbulence,
    List<Double> statedSpeeds,
    List<Double> statedHubHeights,
    Sampling sampling,
    OptionalLong threads,
    OptionalDouble timeLimit,
    List<Overlay> overlays) {

  private static final List<Double> SPEEDS = List.of(6.0, 11.0, 20.0);
  private static final List<Double> HUB_HEIGHTS = List.of(90.0);
  private static final int MOST_VALUES = 100;

  static Settings read(Options options) {
    Profile profile = Profile.named(options, "profile");
    List<Double> speeds = speedsIn(options);
    List<Double> heights = hubHeightsIn(options);
    return new Settings(
        profile,
        profile.rules().with(options.section("limits"), new RuleReader("Set by the plan", true)),
        Turbulence.read(options).under(profile.model()),
        speeds,
        heights,
        Sampling.read(
            options, Collections.min(firstGiven(heights, profile.hubHeights(), HUB_HEIGHTS))),
        options.integer("threads", 1, 1024),
        options.positive("time-limit"),
        Overlay.read(options, "overlays"));
  }

  static List<Double> speedsIn(Options options) {
    return distinct(options, "speeds", 100, "m/s");
  }

  static List<Double> hubHeightsIn(Options options) {
    return distinct(options, "hub-heights", 1000, "m");
  }

  private static List<Double> firstGiven(
      List<Double> ofPlan, List<Double> ofProfile, List<Double> standard) {
    if (!ofPlan.isEmpty()) {
      return ofPlan;
    }
    return ofProfile.isEmpty() ? standard : ofProfile;
  }

  private static List<Double> distinct(Options options, String key, double most, String unit) {
    List<Double> values = options.numbers(key).stream().distinct().toList();
    if (options.has(key) && (values.isEmpty() || values.size() > MOST_VALUES)) {
      throw options.invalid(key, "must have from 1 to " + MOST_VALUES + " values");
    }
    for (double value : values) {
      if (value < 0.1 || value > most) {
        throw options.invalid(
            key,
            "must lie from 0.1 to " + Figures.of(most, unit) + ", but has " + Figures.of(value));
      }
    }
    return values;
  }

  /** Returns the speeds in m/s at which a generator is tested. */
  public List<Double> speeds() {
    return firstGiven(statedSpeeds, profile.speeds(), SPEEDS);
  }

  /** Returns the hub heights in metres at which a generator is tested. */
  public List<Double> hubHeights() {
    return firstGiven(statedHubHeights, profile.hubHeights(), HUB_HEIGHTS);
  }

  /** Returns the values in force, by their keys in a plan, of what matters to any time series. */
  public Map<String, Object> seriesDefaults() {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("profile", profile.id());
    if (turbulence.assumed()) {
      values.put(Turbulence.CLASS, turbulence.turbulenceClass().label());
    }
    return values;
  }

  /** Returns those values, and the ones that matter to a generator. */
  public Map<String, Object> generatorDefaults() {
    Map<String, Object> values = seriesDefaults();
    values.put("speeds", speeds());
    values.put("hub-heights", hubHeights());
    values.put("grid", sampling.grid().toPlain());
    values.put("time-step", sampling.timeStep());
    values.put("seed", sampling.seed());
    values.put("min-records", sampling.least());
    values.put("records", sampling.budget());
    return values;
  }
}
