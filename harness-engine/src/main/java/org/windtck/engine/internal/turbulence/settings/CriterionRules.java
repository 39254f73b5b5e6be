package org.windtck.engine.internal.turbulence.settings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.windtck.api.Options;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.plan.LimitRule;
import org.windtck.engine.internal.plan.LimitSyntax;
import org.windtck.engine.internal.turbulence.criteria.Criteria;
import org.windtck.engine.internal.turbulence.criteria.Criterion;

/**
 * The criteria to judge, in order, with their limits.
 *
 * @param byKey rules by criterion, or by {@code criterion/variant}
 */
public record CriterionRules(Map<String, LimitRule> byKey) {

  /** A criterion, or one variant of it, under its rule. */
  public record Bound(Criterion criterion, LimitRule rule) {}

  /** Returns these rules with those of a group of keys added, or put in their place. */
  CriterionRules with(Options given, LimitSyntax reader) {
    Map<String, LimitRule> merged = new LinkedHashMap<>(byKey);
    for (String key : given.entries().keySet()) {
      if (key.equals(Check.CONTRACT) || key.equals(Check.CLAIM)) {
        throw given.invalid(key, "is always judged, and has no limits");
      }
      if (isKnown(key)) {
        LimitRule rule = reader.read(given, key);
        if (!key.contains("/")) {
          // A new rule for a criterion also governs the variants that had their own.
          byKey.forEach(
              (old, was) -> {
                if (old.startsWith(key + "/") && !given.has(old)) {
                  merged.put(old, rule.inPlaceOf(was));
                }
              });
        }
        merged.merge(key, rule, (was, now) -> now.inPlaceOf(was));
      }
    }
    // Marking the usual ids lets the refusal of a mistyped one suggest the right spelling.
    Stream.concat(byKey.keySet().stream(), Criteria.USUAL_IDS.stream()).forEach(given::skip);

    return new CriterionRules(Collections.unmodifiableMap(merged));
  }

  /** Returns these rules, and one that is off for each criterion that only others have. */
  CriterionRules withPlacesFor(List<CriterionRules> others) {
    Map<String, LimitRule> all = new LinkedHashMap<>(byKey);
    LimitRule off =
        new LimitRule(
            LimitRule.Kind.OFF,
            Range.at(0),
            null,
            "the measurements do not give it at this speed and height",
            false);
    others.forEach(other -> other.byKey.keySet().forEach(key -> all.putIfAbsent(key, off)));
    return new CriterionRules(Collections.unmodifiableMap(all));
  }

  /** Returns these rules with others in the place of those that have the same key. */
  CriterionRules under(CriterionRules others) {
    Map<String, LimitRule> all = new LinkedHashMap<>(byKey);
    all.putAll(others.byKey);
    return new CriterionRules(Collections.unmodifiableMap(all));
  }

  /** Says whether a key names a criterion or one of its variants. */
  public static boolean isKnown(String key) {
    return Criteria.named(idOf(key)).stream()
        .anyMatch(criterion -> keyOf(criterion.check()).equals(key));
  }

  /** Returns each criterion and variant that has a rule. */
  public List<Bound> bound() {
    List<Bound> bound = new ArrayList<>();
    for (String id : byKey.keySet().stream().map(CriterionRules::idOf).distinct().toList()) {
      for (Criterion criterion : Criteria.named(id)) {
        LimitRule rule = byKey.getOrDefault(keyOf(criterion.check()), byKey.get(id));
        if (rule != null) {
          bound.add(new Bound(criterion, rule));
        }
      }
    }
    return bound;
  }

  private static String idOf(String key) {
    return key.contains("/") ? key.substring(0, key.indexOf('/')) : key;
  }

  private static String keyOf(Check check) {
    return check.variant() == null ? check.criterion() : check.criterion() + "/" + check.variant();
  }
}
