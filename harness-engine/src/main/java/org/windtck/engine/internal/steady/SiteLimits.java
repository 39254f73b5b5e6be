package org.windtck.engine.internal.steady;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.windtck.analysis.internal.site.Conversion;
import org.windtck.api.Options;
import org.windtck.engine.internal.plan.LimitRule;
import org.windtck.engine.internal.plan.LimitSyntax;

/** The limits of the criteria for steady sources. */
public final class SiteLimits {
  /** The id of the weighted bias. */
  public static final String WBIAS = "ti-wbias";

  /** The id of the weighted root mean square error. */
  public static final String WRMSE = "ti-wrmse";

  private static final String DEFAULT = "WindTCK default (Casella et al. give no tolerance)";

  private final Map<String, LimitRule> rules = new LinkedHashMap<>();

  private SiteLimits() {
    LimitSyntax defaults = new LimitSyntax(DEFAULT, false);
    rules.put(WBIAS, defaults.within(0.02, true));
    rules.put(WRMSE, defaults.within(0.03, false));
  }

  /** Returns the keys of {@code limits} that belong here. */
  static List<String> keys() {
    return Stream.of(WBIAS, WRMSE)
        .flatMap(
            id ->
                Stream.concat(
                    Stream.of(id),
                    Stream.of(Conversion.values()).map(each -> id + "/" + each.id())))
        .toList();
  }

  static SiteLimits read(Options given) {
    SiteLimits limits = new SiteLimits();
    keys().forEach(given::skip);
    keys().stream()
        .filter(given::has)
        .forEach(
            key ->
                limits.rules.put(
                    key, LimitSyntax.OF_PLAN.readDifference(given, key, key.startsWith(WBIAS))));
    return limits;
  }

  /** Returns the rule of a criterion under a conversion. */
  public LimitRule of(String criterion, Conversion conversion) {
    return Objects.requireNonNull(
        rules.getOrDefault(criterion + "/" + conversion.id(), rules.get(criterion)));
  }
}
