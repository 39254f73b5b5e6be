package org.windtck.engine.internal.plan;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.windtck.api.Options;
import org.windtck.engine.internal.certificate.Range;

/** Reads a criterion's limits, which profiles and plans write in the same way. */
public final class LimitSyntax {
  /** Reads a plan's limits. */
  public static final LimitSyntax OF_PLAN = new LimitSyntax("Set by the plan", true);

  private static final Pattern SIZE =
      Pattern.compile("(?:±|\\+-)?\\s*(\\d+\\.?\\d*|\\.\\d+)\\s*(%?)");
  private static final Range ANY = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  private static final List<String> FORMS = List.of("tolerance", "plus-minus", "factors", "range");

  private final String author;
  private final boolean overridden;

  /** Reads rules that the given author set; {@code overridden} says that they are a plan's. */
  public LimitSyntax(String author, boolean overridden) {
    this.author = author;
    this.overridden = overridden;
  }

  /** Reads {@code 10%}, {@code [low, high]}, {@code off}, or a group of keys. */
  public LimitRule read(Options rules, String key) {
    Object value = Objects.requireNonNull(rules.entries().get(key)).value();
    if (value instanceof Options || value instanceof Map) {
      return group(rules, key);
    }
    if (value instanceof List) {
      return new LimitRule(LimitRule.Kind.VALUES, pair(rules, key), null, author, overridden);
    }
    return rules.text(key).orElseThrow().equalsIgnoreCase("off")
        ? new LimitRule(LimitRule.Kind.OFF, ANY, null, author, overridden)
        : new LimitRule(LimitRule.Kind.FACTORS, tolerance(rules, key), null, author, overridden);
  }

  /**
   * Reads the limits of an error in turbulence intensity. The expected error is zero, so a
   * percentage can only mean points of intensity.
   */
  public LimitRule readDifference(Options rules, String key, boolean signed) {
    Object value = Objects.requireNonNull(rules.entries().get(key)).value();
    Matcher size = SIZE.matcher(value.toString());
    if (size.matches()) {
      double bound =
          new BigDecimal(size.group(1))
              .movePointLeft(size.group(2).isEmpty() ? 0 : 2)
              .doubleValue();
      if (bound > 0 && bound < 1) {
        return within(bound, signed);
      }
    } else if (!(value instanceof String text) || text.equalsIgnoreCase("off")) {
      LimitRule rule = read(rules, key);
      if (rule.kind() != LimitRule.Kind.FACTORS && rule.expected() == null) {
        return rule;
      }
    }
    throw rules.invalid(
        key,
        "must be a difference in turbulence intensity, as in 0.03 or 3%, limits as in [-0.01, 0.03], or off");
  }

  /** Returns the rule that bounds an error, on both sides of zero if it has a sign. */
  public LimitRule within(double bound, boolean signed) {
    return new LimitRule(
        signed ? LimitRule.Kind.OFFSETS : LimitRule.Kind.VALUES,
        new Range(signed ? -bound : 0, bound),
        null,
        author,
        overridden);
  }

  private LimitRule group(Options rules, String key) {
    Options rule = rules.section(key);
    OptionalDouble stated = rule.number("expected");
    Double expected = stated.isPresent() ? stated.getAsDouble() : null;
    String origin =
        rule.text("origin")
            .map(text -> overridden ? author + " (" + text + ")" : text)
            .orElse(author);
    FORMS.forEach(rule::skip);
    rule.rejectUnknownKeys();
    List<String> forms = FORMS.stream().filter(rule::has).toList();
    if (forms.size() != 1) {
      throw rules.invalid(key, "needs exactly one of " + String.join(", ", FORMS));
    }
    String form = forms.get(0);
    return switch (form) {
      case "tolerance" ->
          new LimitRule(
              LimitRule.Kind.FACTORS, tolerance(rule, form), expected, origin, overridden);
      case "factors" ->
          new LimitRule(LimitRule.Kind.FACTORS, pair(rule, form), expected, origin, overridden);
      case "range" ->
          new LimitRule(LimitRule.Kind.VALUES, pair(rule, form), expected, origin, overridden);
      default -> {
        double offset = rule.positive(form).orElseThrow();
        yield new LimitRule(
            LimitRule.Kind.OFFSETS, new Range(-offset, offset), expected, origin, overridden);
      }
    };
  }

  private static Range tolerance(Options options, String key) {
    String text = options.text(key).orElseThrow();
    Matcher percent = SIZE.matcher(text);
    if (!percent.matches()
        || percent.group(2).isEmpty()
        || Double.parseDouble(percent.group(1)) == 0) {
      throw options.invalid(
          key,
          "is '"
              + text
              + "', which is not clear; write a tolerance as 10%, an offset as {plus-minus: 0.1}, or limits as [low, high]");
    }
    double share = Double.parseDouble(percent.group(1)) / 100;
    return new Range(1 - share, 1 + share);
  }

  /** An end may be YAML's {@code .inf} or {@code -.inf}, for no bound. */
  private static Range pair(Options options, String key) {
    double[] ends;
    try {
      ends =
          options.texts(key).stream()
              .mapToDouble(text -> Double.parseDouble(text.replace(".inf", "Infinity")))
              .toArray();
    } catch (NumberFormatException e) {
      ends = new double[0];
    }
    if (ends.length != 2 || !(ends[0] < ends[1])) {
      throw options.invalid(
          key, "must be two rising numbers, as in [low, high], but is " + options.texts(key));
    }
    return new Range(ends[0], ends[1]);
  }
}
