package org.windtck.engine.internal.plan;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.windtck.analysis.internal.site.Conversion;
import org.windtck.api.Options;
import org.windtck.engine.internal.result.Range;
import org.windtck.engine.internal.verdict.Rule;

/** The limits of the criteria for steady sources. */
public final class SiteLimits {
  /** The id of the weighted bias. */
  public static final String WBIAS = "ti-wbias";

  /** The id of the weighted root mean square error. */
  public static final String WRMSE = "ti-wrmse";

  private static final String DEFAULT = "WindTCK default (Casella et al. give no tolerance)";
  private static final String PLAN = "Set by the plan";
  private static final Pattern SIZE =
      Pattern.compile("(?:±|\\+-)?\\s*(\\d+\\.?\\d*|\\.\\d+)\\s*(%?)");

  private final Map<String, Rule> rules = new LinkedHashMap<>();

  private SiteLimits() {
    rules.put(WBIAS, within(WBIAS, 0.02, DEFAULT, false));
    rules.put(WRMSE, within(WRMSE, 0.03, DEFAULT, false));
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
    keys().stream().filter(given::has).forEach(key -> limits.rules.put(key, rule(given, key)));
    return limits;
  }

  /** The expected error is zero, so a percentage can only mean points of intensity. */
  private static Rule rule(Options given, String key) {
    Object value = Objects.requireNonNull(given.entries().get(key)).value();
    Matcher size = SIZE.matcher(value.toString());
    if (size.matches()) {
      double bound =
          new BigDecimal(size.group(1))
              .movePointLeft(size.group(2).isEmpty() ? 0 : 2)
              .doubleValue();
      if (bound > 0 && bound < 1) {
        return within(key, bound, PLAN, true);
      }
    } else if (!(value instanceof String text) || text.equalsIgnoreCase("off")) {
      Rule rule = new RuleReader(PLAN, true).read(given, key);
      if (rule.kind() != Rule.Kind.FACTORS && rule.expected() == null) {
        return rule;
      }
    }
    throw given.invalid(
        key,
        "must be a difference in turbulence intensity, as in 0.03 or 3%, limits as in [-0.01, 0.03], or off");
  }

  private static Rule within(String key, double bound, String author, boolean overridden) {
    return key.startsWith(WBIAS)
        ? new Rule(Rule.Kind.OFFSETS, new Range(-bound, bound), null, author, overridden)
        : new Rule(Rule.Kind.VALUES, new Range(0, bound), null, author, overridden);
  }

  /** Returns the rule of a criterion under a conversion. */
  public Rule of(String criterion, Conversion conversion) {
    return Objects.requireNonNull(
        rules.getOrDefault(criterion + "/" + conversion.id(), rules.get(criterion)));
  }
}
