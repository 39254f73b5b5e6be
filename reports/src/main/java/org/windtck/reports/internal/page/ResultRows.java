package org.windtck.reports.internal.page;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.Measurement;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.reports.internal.markup.Markup;
import org.windtck.reports.internal.plot.Gauge;

/** The first page's table of results that belong to no speed, such as a flow model's scores. */
final class ResultRows {

  private final Function<Result, String> link;
  private final Markup out;

  ResultRows(Function<Result, String> link, Markup out) {
    this.link = link;
    this.out = out;
  }

  void write(List<Result> results, boolean withSource) {
    List<String> named =
        List.of("Verdict", "Criterion", withSource ? "Source and condition" : "Condition");
    List<Measurement> measured =
        results.stream()
            .flatMap(result -> Stream.ofNullable(result.finding().measurement()))
            .toList();
    boolean withInterval = measured.stream().anyMatch(figures -> figures.interval() != null);
    if (measured.isEmpty()) {
      Parts.openTable(out, Stream.concat(named.stream(), Stream.of("Finding")).toList(), List.of());
    } else {
      Parts.openTable(
          out, named, Stream.concat(headings(withInterval).stream(), Stream.of("")).toList());
    }
    for (Result result : results) {
      out.open("tr").open("td");
      Parts.badge(result.verdict(), out);
      out.close().open("td");
      out.element(
          "a", result.check().name(), "href", link.apply(result), "title", result.check().title());
      out.close()
          .element("td", (withSource ? result.source() + ": " : "") + result.condition().label());
      figures(result, result.finding().reason(), withInterval, out);
      out.close();
    }
    out.close().close();
  }

  /** Against limits around zero, digits beyond a thousandth of them are noise: 1.1E-7° is 0°. */
  private static double rounded(double value, Range limits) {
    if (limits.low() >= 0 || Math.abs(value) >= limits.high() || Double.isInfinite(limits.high())) {
      return value;
    }
    double steps = Math.pow(10, 3 - Math.floor(Math.log10(limits.high())));
    return Math.rint(value * steps) / steps;
  }

  static List<String> headings(boolean withInterval) {
    return withInterval
        ? List.of("Estimate", "95 % interval", "Limits")
        : List.of("Estimate", "Limits");
  }

  /** Writes the cells under {@link #headings} and a gauge, or some words where there are none. */
  static void figures(Result result, String otherwise, boolean withInterval, Markup out) {
    Measurement measurement = result.finding().measurement();
    if (measurement == null) {
      out.element(
          "td",
          otherwise,
          "colspan",
          headings(withInterval).size() + 1,
          "class",
          "wt-muted wt-words");
      return;
    }
    Range limits = measurement.limits().range();
    Range interval = measurement.interval();
    out.open("td", "class", "wt-number")
        .text(NumberText.of(rounded(measurement.estimate(), limits), measurement.unit()));
    if (result.finding().isConservative()) {
      Parts.flag(Finding.CONSERVATIVE, out);
    }
    out.close();
    if (withInterval) {
      Parts.number(
          interval == null
              ? Parts.NONE
              : NumberText.of(
                  new Range(rounded(interval.low(), limits), rounded(interval.high(), limits))),
          out);
    }
    out.open("td", "class", "wt-number").text(NumberText.of(limits));
    if (measurement.limits().overridden()) {
      Parts.flag("overridden", out);
    }
    out.close().open("td", "class", "wt-gauge");
    Gauge.small(measurement, out);
    out.close();
  }
}
