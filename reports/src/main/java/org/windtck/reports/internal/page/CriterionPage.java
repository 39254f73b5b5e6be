package org.windtck.reports.internal.page;

import org.windtck.engine.internal.result.Figures;
import org.windtck.engine.internal.result.Finding;
import org.windtck.engine.internal.result.Measurement;
import org.windtck.engine.internal.result.Result;
import org.windtck.reports.internal.markup.Markup;
import org.windtck.reports.internal.plot.Exhibits;
import org.windtck.reports.internal.plot.Gauge;

/** The page of one result. Allure puts its name and verdict on top. */
public final class CriterionPage {
  private CriterionPage() {}

  /** Returns the page's HTML. */
  public static String of(Result result) {
    Finding finding = result.finding();
    Markup out = new Markup().open("div", "class", "wt wt-criterion");
    out.element("h2", result.check().title());
    out.element("p", finding.reason(), "class", "wt-reason wt-" + result.verdict().id());
    Measurement measurement = finding.measurement();
    if (measurement != null) {
      figures(measurement, result.records(), out);
      Gauge.large(measurement, out);
    }
    out.open("dl");
    if (measurement == null) {
      Parts.fact("Records", String.valueOf(result.records()), out);
    } else {
      out.element("dt", "Origin of limits").open("dd").text(measurement.limits().origin());
      if (measurement.limits().overridden()) {
        Parts.flag("overridden by the plan", out);
      }
      out.close();
    }
    Parts.fact("Method", result.check().method(), out);
    finding.details().forEach((label, text) -> Parts.fact(label, text, out));
    out.close();
    Exhibits.draw(finding.exhibits(), out);
    return out.close().toString();
  }

  private static void figures(Measurement measurement, int records, Markup out) {
    String unit = measurement.unit();
    out.open("div", "class", "wt-figures");
    figure("Estimate", Figures.of(measurement.estimate()), unit, out);
    figure("95 % interval", Parts.interval(measurement), unit, out);
    figure("Expected", Parts.expected(measurement), unit, out);
    figure("Limits", Figures.of(measurement.limits().range()), unit, out);
    figure("Records", String.valueOf(records), "", out);
    out.close();
  }

  private static void figure(String label, String value, String unit, Markup out) {
    out.open("div").element("span", label).element("b", value);
    if (!unit.isEmpty() && !value.equals(Parts.NONE)) {
      out.text(" " + unit);
    }
    out.close();
  }
}
