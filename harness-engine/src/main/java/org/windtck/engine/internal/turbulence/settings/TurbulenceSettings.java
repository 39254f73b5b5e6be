package org.windtck.engine.internal.turbulence.settings;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.windtck.analysis.internal.model.WindType;
import org.windtck.api.Options;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.plan.LimitRule;
import org.windtck.engine.internal.plan.LimitSyntax;
import org.windtck.engine.internal.turbulence.evidence.Overlay;

/**
 * How one source is tested.
 *
 * @param rules the profile's, with the plan's overrides
 * @param statedSpeeds m/s; empty if the plan names none
 * @param statedHubHeights m; empty if the plan names none
 * @param overlays textbook curves to draw in the plots
 * @param measured the profile's, with the plan's overrides
 * @param extrapolates whether conditions that those do not cover are judged
 * @param hasClaims whether the records are modelled wind that may come with claims
 */
public record TurbulenceSettings(
    Profile profile,
    CriterionRules rules,
    TurbulenceLevel turbulence,
    List<Double> statedSpeeds,
    List<Double> statedHubHeights,
    SamplingSettings sampling,
    List<Overlay> overlays,
    RotorInflow inflow,
    List<MeasuredCoverage> measured,
    boolean extrapolates,
    SetOrder order,
    boolean hasClaims) {

  /** The keys that concern any source of time series. */
  public static final Set<String> KEYS =
      Stream.concat(
              Stream.concat(TurbulenceLevel.KEYS.stream(), SetOrder.KEYS.stream()),
              Stream.of(
                  "profile",
                  "speeds",
                  "hub-heights",
                  "records",
                  "overlays",
                  "rotor-radius",
                  "near-wake",
                  "extrapolate"))
          .collect(Collectors.toUnmodifiableSet());

  private static final List<Double> SPEEDS = List.of(6.0, 11.0, 20.0);
  private static final List<Double> HUB_HEIGHTS = List.of(90.0);
  private static final int MOST_VALUES = 100;

  /** Reads the settings of a plan's keys alone. */
  public static TurbulenceSettings read(Options options) {
    return read(options, Profile.named(options, "profile"), false);
  }

  static TurbulenceSettings read(Options options, Profile profile, boolean hasClaims) {
    TurbulenceLevel level = TurbulenceLevel.read(options, profile.model().usualEdition());
    SetOrder order = SetOrder.read(options, level);
    List<Double> speeds = speedsIn(options);
    List<Double> heights = hubHeightsIn(options);
    RotorInflow inflow = RotorInflow.read(options, profile);
    UnaryOperator<CriterionRules> planned =
        rules ->
            inflow
                .applyTo(order.applyTo(rules, hasClaims && profile.measured().isEmpty()))
                .with(options.section("limits"), LimitSyntax.OF_PLAN);
    return new TurbulenceSettings(
        profile,
        planned.apply(profile.rules()),
        level.under(profile.model()),
        speeds,
        heights,
        SamplingSettings.read(
            options,
            Collections.min(firstGiven(heights, profile.hubHeights(), HUB_HEIGHTS)),
            profile.grid(),
            order.seeds()),
        Overlay.read(options, "overlays"),
        inflow,
        profile.measured().stream().map(each -> each.with(planned.apply(each.rules()))).toList(),
        options.flag("extrapolate", false),
        order,
        hasClaims);
  }

  /** Returns these settings without the criterion that only a site's records can meet. */
  public TurbulenceSettings forModelledWind() {
    Map<String, LimitRule> kept = new LinkedHashMap<>(rules.byKey());
    kept.remove("representative-sigma");
    return new TurbulenceSettings(
        profile,
        new CriterionRules(Collections.unmodifiableMap(kept)),
        turbulence,
        statedSpeeds,
        statedHubHeights,
        sampling,
        overlays,
        inflow,
        measured,
        extrapolates,
        order,
        hasClaims);
  }

  /** Returns how strong the turbulence should be at a speed in m/s and a height in m. */
  public TurbulenceLevel turbulenceAt(double speed, double height) {
    return MeasuredCoverage.nearest(measured, speed, height)
        .map(
            coverage ->
                turbulence.assumed() && coverage.intensity().isEmpty()
                    ? turbulence.under(coverage.model())
                    : turbulence.orAt(coverage.intensity()))
        .orElse(turbulence);
  }

  /** Says whether the default class stands in for one that the plan should perhaps give. */
  public boolean assumesClass() {
    return turbulence.assumed()
        && measured.stream()
            .allMatch(
                coverage ->
                    coverage.intensity().isEmpty() && coverage.model().ownSigma().isEmpty());
  }

  /** Says how a speed in m/s and a height in m lie outside what was measured, if they do. */
  public Optional<String> outside(double speed, double height) {
    return MeasuredCoverage.nearest(measured, speed, height)
        .filter(coverage -> !coverage.covers(speed, height))
        .map(
            coverage ->
                NumberText.of(speed, "m/s")
                    + " at "
                    + NumberText.of(height, "m")
                    + " lies outside what the measurements cover ("
                    + (measured.size() > 1 ? "nearest: " : "")
                    + coverage.describe()
                    + ")");
  }

  static List<Double> speedsIn(Options options) {
    return distinct(options, "speeds", Speeds.read(options, "speeds"), 100, "m/s");
  }

  static List<Double> hubHeightsIn(Options options) {
    return distinct(options, "hub-heights", options.numbers("hub-heights"), 1000, "m");
  }

  private static List<Double> firstGiven(
      List<Double> ofPlan, List<Double> ofProfile, List<Double> standard) {
    if (!ofPlan.isEmpty()) {
      return ofPlan;
    }
    return ofProfile.isEmpty() ? standard : ofProfile;
  }

  private static List<Double> distinct(
      Options options, String key, List<Double> given, double most, String unit) {
    List<Double> values = given.stream().distinct().toList();
    if (options.has(key) && (values.isEmpty() || values.size() > MOST_VALUES)) {
      throw options.invalid(key, "must have from 1 to " + MOST_VALUES + " values");
    }
    for (double value : values) {
      if (value < 0.1 || value > most) {
        throw options.invalid(
            key,
            "must lie from 0.1 to "
                + NumberText.of(most, unit)
                + ", but has "
                + NumberText.of(value));
      }
    }
    return values;
  }

  /** Returns the speeds in m/s at which a generator is tested. */
  public List<Double> speeds() {
    WindType type = turbulence.windType();
    return firstGiven(
        statedSpeeds,
        type.isStorm() ? List.of(type.stormSpeed(turbulence.design().turbine())) : profile.speeds(),
        SPEEDS);
  }

  /** Returns the hub heights in metres at which a generator is tested. */
  public List<Double> hubHeights() {
    return firstGiven(statedHubHeights, profile.hubHeights(), HUB_HEIGHTS);
  }

  /** Returns the values in force, by their keys in a plan, of what matters to any time series. */
  public Map<String, Object> seriesDefaults() {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("profile", profile.id());
    if (assumesClass() && turbulence.windType() == WindType.NTM) {
      values.put(TurbulenceLevel.CLASS, turbulence.className());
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
