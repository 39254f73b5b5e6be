package org.windtck.recorded.internal.command;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.windtck.api.Point;
import org.windtck.api.WindRequest;

/** The values that {@code ${name}} stands for in a command and its template. */
final class Placeholders {
  private static final Pattern PLACEHOLDER =
      Pattern.compile("\\$\\$\\{|\\$\\{([^{}\\r\\n]{0,100})}");

  private final Map<String, String> values = new LinkedHashMap<>();

  Placeholders(WindRequest request) {
    put("speed", request.meanSpeed());
    put("height", request.hubHeight());
    values.put("seed", Long.toString(request.seed()));
    put("sigma", request.sigma());
    put("ti", request.sigma() / request.meanSpeed());
    put("ti-percent", 100 * request.sigma() / request.meanSpeed());
    put("duration", request.duration());
    put("time-step", request.timeStep());
    put("samples", request.samples());
    put("dx", request.meanSpeed() * request.timeStep());
    axis("y", "grid-width", request.points().stream().mapToDouble(Point::y));
    axis("z", "grid-height", request.points().stream().mapToDouble(Point::z));
  }

  private void axis(String axis, String spanName, DoubleStream coordinates) {
    DoubleSummaryStatistics distinct = coordinates.distinct().summaryStatistics();
    double span = distinct.getMax() - distinct.getMin();
    put("n" + axis, (double) distinct.getCount());
    put("d" + axis, distinct.getCount() == 1 ? 1 : span / (distinct.getCount() - 1));
    put(spanName, span);
  }

  private void put(String name, double value) {
    values.put(name, decimal(value));
  }

  /** Prints ten digits at most, with no exponent, so that any language reads the number. */
  static String decimal(double value) {
    return new BigDecimal(value).round(new MathContext(10)).stripTrailingZeros().toPlainString();
  }

  /** Adds a name, whose value may itself hold the placeholders known so far. */
  void define(String name, String text) {
    values.put(name, fill(text));
  }

  /** Replaces each placeholder once; a doubled dollar sign keeps one as text. */
  String fill(String text) {
    return PLACEHOLDER
        .matcher(text)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    match.group(1) == null
                        ? "${"
                        : values.getOrDefault(match.group(1), match.group())));
  }

  /** Says what is wrong with a line's placeholders, as the rest of a sentence about the line. */
  Optional<String> fault(String line) {
    return PLACEHOLDER
        .matcher(line)
        .results()
        .filter(match -> match.group(1) != null && !values.containsKey(match.group(1)))
        .findFirst()
        .map(
            match ->
                "has the unknown placeholder "
                    + match.group()
                    + "; known are "
                    + String.join(", ", values.keySet()));
  }

  /** Finds a known name in braces without its dollar sign, in text that has no placeholder. */
  Optional<String> misspelt(String text) {
    return text.contains("${")
        ? Optional.empty()
        : values.keySet().stream().filter(name -> text.contains("{" + name + "}")).findFirst();
  }
}
