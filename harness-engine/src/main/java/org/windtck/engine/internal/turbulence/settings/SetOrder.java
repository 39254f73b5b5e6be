package org.windtck.engine.internal.turbulence.settings;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.windtck.analysis.internal.mann.StatedParameters;
import org.windtck.api.Options;
import org.windtck.api.Point;
import org.windtck.api.WindClaim;
import org.windtck.engine.internal.plan.LimitRule;
import org.windtck.engine.internal.plan.LimitSyntax;
import org.windtck.engine.internal.turbulence.evidence.FlowQuantity;

/**
 * What a plan orders of a set of fields, beyond the strength of its turbulence.
 *
 * @param loadCase the design load case that the set must be complete for
 * @param seeds the distinct ten-minute records at each speed
 * @param flow the mean wind
 * @param hub where to judge a field that is larger than one rotor
 * @param loadBand Hz up to which spectra and coherence are judged band by band
 */
public record SetOrder(
    Optional<LoadCase> loadCase,
    OptionalInt seeds,
    Map<FlowQuantity, Double> flow,
    Optional<Point> hub,
    double loadBand) {
  /** The keys that are read here. */
  static final Set<String> KEYS = Set.of("seeds", "shear", "upflow", "yaw", "hub", "load-band");

  /** In Hz: above 3P and the first modes of the tower and blades of today's turbines. */
  private static final double LOAD_BAND = 2;

  static SetOrder read(Options keys, TurbulenceLevel level) {
    Map<FlowQuantity, Double> flow = new EnumMap<>(FlowQuantity.class);
    if (level.offshore()) {
      flow.put(FlowQuantity.SHEAR, level.windType().shear(true));
    }
    for (FlowQuantity quantity : FlowQuantity.values()) {
      double most = quantity == FlowQuantity.SHEAR ? 1 : 45;
      StatedParameters.within(keys, quantity.id(), -most, most)
          .ifPresent(value -> flow.put(quantity, value));
    }
    List<Double> hub = keys.numbers("hub");
    if (keys.has("hub") && (hub.size() != 2 || hub.get(1) <= 0)) {
      throw keys.invalid(
          "hub", "must be the hub's y and its height above ground in m, as in [0, 90]");
    }
    Optional<LoadCase> loadCase = LoadCase.read(keys);
    OptionalInt seeds =
        LongStream.concat(
                keys.integer("seeds", 1, 1_000_000).stream(),
                loadCase.stream().mapToLong(LoadCase::seeds))
            .mapToInt(Math::toIntExact)
            .findFirst();
    return new SetOrder(
        loadCase,
        seeds,
        flow,
        hub.isEmpty() ? Optional.empty() : Optional.of(new Point(hub.get(0), hub.get(1))),
        StatedParameters.within(keys, "load-band", 0.1, 1000).orElse(LOAD_BAND));
  }

  /**
   * Returns the value of the mean wind that a record is held to: the order's, or else its claim's;
   * NaN with neither.
   */
  public double stated(FlowQuantity quantity, WindClaim claim) {
    return flow.getOrDefault(quantity, claim.number(quantity.key()).orElse(Double.NaN));
  }

  /**
   * Returns a profile's rules with those of the mean wind that is ordered, or that files may claim.
   */
  CriterionRules applyTo(CriterionRules profile, boolean mayClaim) {
    Map<String, LimitRule> rules = new LinkedHashMap<>(profile.byKey());
    Stream.of(FlowQuantity.values())
        .filter(quantity -> mayClaim || flow.containsKey(quantity))
        .forEach(
            quantity ->
                rules.putIfAbsent(
                    quantity.id(),
                    new LimitSyntax("WindTCK default", false).within(quantity.tolerance(), true)));
    return new CriterionRules(Collections.unmodifiableMap(rules));
  }
}
