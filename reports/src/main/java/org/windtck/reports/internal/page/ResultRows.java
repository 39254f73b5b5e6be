package org.windtck.reports.internal.page;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.Measurement;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.reports.internal.markup.Markup;
import org.windtck.reports.internal.plot.Gauge;

/** The rows of the first page's table of results. */
final class ResultRows {
  private final Function<Result, String> link;
  private final Markup out;

  ResultRows(Function<Result, String> link, Markup out) {
    this.link = link;
    this.out = out;
  }

  void write(List<Result> results, boolean withSource) {
    results.stream()
        .collect(Collectors.groupingBy(ResultRows::rowKey, LinkedHashMap::new, Collectors.toList()))
        .values()
        .forEach(alike -> row(alike, withSource));
  }

  static boolean isConservative(Result result) {
    return Finding.CONSERVATIVE.equals(result.finding().details().get(Finding.SIDE));
  }

  /** What a source cannot show is said once, however many conditions it has. */
  private static List<Object> rowKey(Result result) {
    return result.verdict() == Verdict.NOT_APPLICABLE && result.finding().measurement() == null
        ? List.of(result.source(), result.check(), result.finding().reason())
        : List.of(result.fullName());
  }

  private void row(List<Result> alike, boolean withSource) {
    Result result = alike.get(0);
    Measurement measurement = result.finding().measurement();
    boolean explained = result.verdict() != Verdict.PASS;
    out.open("tr", "class", explained ? "wt-explained" : "").open("td");
    Parts.badge(result.verdict(), out);
    out.close().open("td");
    out.element(
        "a", result.check().name(), "href", link.apply(result), "title", result.check().title());
    if (isConservative(result)) {
      Parts.flag(Finding.CONSERVATIVE, out);
    }
    out.close();
    out.element(
        "td",
        (withSource ? result.source() + ": " : "")
            + (alike.size() == 1 ? result.condition().label() : alike.size() + " conditions"));
    if (measurement == null) {
      out.element("td", "", "colspan", 4);
    } else {
      Parts.number(NumberText.of(measurement.estimate(), measurement.unit()), out);
      Parts.number(Parts.interval(measurement), out);
      Parts.number(Parts.expected(measurement), out);
      out.open("td", "class", "wt-number").text(NumberText.of(measurement.limits().range()));
      if (measurement.limits().overridden()) {
        Parts.flag("overridden", out);
      }
      out.close();
    }
    Parts.number(String.valueOf(alike.stream().mapToInt(Result::records).sum()), out);
    out.open("td", "class", "wt-gauge");
    if (measurement != null) {
      Gauge.small(measurement, out);
    }
    out.close().close();
    if (explained) {
      out.open("tr").element("td", "");
      out.element("td", result.finding().reason(), "colspan", 8, "class", "wt-muted").close();
    }
  }
}
