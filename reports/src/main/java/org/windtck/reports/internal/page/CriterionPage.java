package org.windtck.reports.internal.page;

import java.util.LinkedHashMap;
import java.util.Map;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.Measurement;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Result;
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
    details(finding).forEach((label, text) -> Parts.fact(label, text, out));
    out.close();
    Exhibits.draw(finding.exhibits(), out);
    return out.close().toString();
  }

  /** Returns the page without its pictures, in HTML that needs no style sheet. */
  public static String plain(Result result) {
    Finding finding = result.finding();
    Map<String, String> facts = new LinkedHashMap<>();
    Measurement measurement = finding.measurement();
    if (measurement != null) {
      facts.put("Estimate", NumberText.of(measurement.estimate(), measurement.unit()));
      facts.put("95 % interval", Parts.interval(measurement));
      facts.put("Expected", Parts.expected(measurement));
      facts.put(
          "Limits",
          NumberText.of(measurement.limits().range()) + " (" + measurement.limits().origin() + ")");
    }
    if (result.records() > 0) {
      facts.put("Records", String.valueOf(result.records()));
    }
    facts.put("Method", result.check().method());
    facts.putAll(details(finding));
    finding.exhibits().stream()
        .filter(exhibit -> !exhibit.caption().isEmpty())
        .forEach(exhibit -> facts.put("Attachment \"" + exhibit.title() + "\"", exhibit.caption()));
    Markup out =
        new Markup()
            .open("p")
            .element("b", result.check().title())
            .text(": " + finding.reason())
            .close()
            .open("ul");
    facts.forEach((label, text) -> out.open("li").element("b", label + ": ").text(text).close());
    return out.close().toString();
  }

  private static void figures(Measurement measurement, int records, Markup out) {
    String unit = measurement.unit();
    out.open("div", "class", "wt-figures");
    figure("Estimate", NumberText.of(measurement.estimate()), unit, out);
    figure("95 % interval", Parts.interval(measurement), unit, out);
    figure("Expected", Parts.expected(measurement), unit, out);
    figure("Limits", NumberText.of(measurement.limits().range()), unit, out);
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

  /** The reason already gives the cause. */
  private static Map<String, String> details(Finding finding) {
    Map<String, String> details = new LinkedHashMap<>(finding.details());
    details.remove(Finding.CAUSE);
    return details;
  }
}
