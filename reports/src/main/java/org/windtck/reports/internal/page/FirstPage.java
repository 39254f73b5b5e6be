package org.windtck.reports.internal.page;

import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.windtck.api.HarnessVersion;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.SourceReport;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.certificate.exhibit.Exhibit;
import org.windtck.engine.internal.certificate.exhibit.Table;
import org.windtck.reports.internal.markup.Markup;
import org.windtck.reports.internal.plot.Exhibits;

/** What a certifier sees on opening the report. */
public final class FirstPage {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss 'UTC'", Locale.ROOT)
          .withZone(ZoneOffset.UTC);

  private final Certificate certificate;
  private final Function<Result, String> link;
  private final List<Result> worstFirst;
  private final Markup out = new Markup();

  private FirstPage(Certificate certificate, Function<Result, String> link) {
    this.certificate = certificate;
    this.link = link;
    worstFirst =
        certificate.results().stream()
            .sorted(Comparator.comparing(Result::counted, Verdict.WORST_FIRST))
            .toList();
  }

  /** Returns the page's HTML, given the address of each result's own page. */
  public static String of(Certificate certificate, Function<Result, String> link) {
    return new FirstPage(certificate, link).write();
  }

  private String write() {
    out.open("div", "class", "wt wt-first");
    verdict();
    List<Exhibit> exhibits = certificate.exhibits();
    // A leading table, such as the ranking of models, is the answer that the reader came for.
    int lead = !exhibits.isEmpty() && exhibits.get(0) instanceof Table ? 1 : 0;
    exhibits(exhibits.subList(0, lead));
    out.open("section").element("h2", "What was tested");
    certificate.sources().forEach(source -> SourceSection.write(source, out));
    run();
    out.close();
    exhibits(exhibits.subList(lead, exhibits.size()));
    certificate.sources().forEach(source -> FileTable.write(source, out));
    if (!worstFirst.isEmpty()) {
      results();
    }
    return out.close().toString();
  }

  private void exhibits(List<Exhibit> exhibits) {
    if (!exhibits.isEmpty()) {
      out.open("section", "class", "wt-exhibits");
      Exhibits.draw(exhibits, out);
      out.close();
    }
  }

  private void verdict() {
    Verdict verdict = certificate.verdict();
    out.open("header", "class", "wt-" + verdict.id());
    out.open("div").element("span", "Overall verdict");
    out.element("h1", verdict.id(), "id", "verdict").close();
    out.open("div").open("p", "class", "wt-summary").text(summary());
    if (certificate.partial()) {
      Parts.flag("partial run", out);
    }
    if (overridden() > 0) {
      Parts.flag("limits overridden", out);
    }
    out.close().open("p", "class", "wt-counts");
    for (Verdict each : Verdict.values()) {
      out.open("span")
          .element(
              "b",
              (each == Verdict.NOT_APPLICABLE
                      ? worstFirst.stream().filter(result -> result.verdict() == each).count()
                      : count(each))
                  + " ");
      Parts.badge(each, out);
      out.close();
    }
    out.close();
    criteria(Verdict.FAIL, "Fail: ");
    sides();
    criteria(Verdict.INCONCLUSIVE, "Inconclusive: ");
    outside();
    for (SourceReport source : certificate.sources()) {
      source.scope().summary().forEach(line -> out.element("p", source.name() + ", " + line));
      source.notes().stream()
          .filter(note -> note.startsWith("Warning"))
          .forEach(note -> out.open("p").element("b", note).close());
    }
    out.close().close();
  }

  private void outside() {
    long conditions =
        worstFirst.stream()
            .filter(result -> result.finding().details().containsKey(Finding.OUTSIDE))
            .map(result -> List.of(result.source(), result.condition()))
            .distinct()
            .count();
    if (conditions > 0) {
      out.element(
          "p",
          "Outside what the profile's measurements cover: "
              + NumberText.count(conditions, "condition")
              + "; see the notes.");
    }
  }

  private void sides() {
    long conservative = worstFirst.stream().filter(ResultRows::isConservative).count();
    if (conservative > 0) {
      out.element(
          "p",
          "On the conservative side, where the source overstates loads: "
              + conservative
              + " of "
              + NumberText.count(count(Verdict.FAIL), "failure")
              + ".");
    }
  }

  private String summary() {
    if (certificate.sources().isEmpty() && worstFirst.isEmpty()) {
      return "No source was examined, so nothing was judged; see the notes.";
    }
    String judged =
        NumberText.count(worstFirst.size() - count(Verdict.NOT_APPLICABLE), "judged result");
    if (certificate.verdict() == Verdict.FAIL) {
      return count(Verdict.FAIL) + " of " + judged + " failed.";
    }
    if (certificate.verdict() == Verdict.PASS) {
      return "Every criterion that applies is met.";
    }
    return certificate
        .verdictBeyondResults()
        .orElse(
            "Nothing failed, but the evidence does not decide "
                + count(Verdict.INCONCLUSIVE)
                + " of "
                + judged
                + ".");
  }

  /** Names the criteria that have a verdict, each linked to its first such result. */
  private void criteria(Verdict verdict, String lead) {
    Set<String> named = new HashSet<>();
    for (Result result : worstFirst) {
      if (result.counted() == verdict && named.add(result.check().criterion())) {
        if (named.size() == 1) {
          out.open("p").text(lead);
        } else {
          out.text(", ");
        }
        out.element("a", result.check().criterion(), "href", link.apply(result));
      }
    }
    if (!named.isEmpty()) {
      out.close();
    }
  }

  private void run() {
    out.element("h3", "Run").open("dl");
    Parts.fact(
        "Harness",
        "WindTCK " + HarnessVersion.get() + ", started " + TIME.format(certificate.started()),
        out);
    Parts.fact(
        "Extent",
        certificate.partial()
            ? "Partial: a test filter left out part of the plan."
            : "The whole plan.",
        out);
    Parts.fact(
        "Limits",
        overridden() > 0
            ? "The plan overrides the profile's limits in "
                + NumberText.count(overridden(), "result")
                + ", marked below."
            : "The profile's own: the plan overrides none.",
        out);
    if (!certificate.notes().isEmpty()) {
      out.element("dt", "Notes").open("dd");
      Parts.list(certificate.notes(), out);
      out.close();
    }
    out.close();
  }

  private void results() {
    boolean severalSources = certificate.sources().size() > 1;
    out.open("section", "class", "wt-results").element("h2", "Results");
    out.element(
        "p",
        "Failures come first. Each graphic shows the estimate with its 95 % interval (blue), the"
            + " range within the limits (green) and the expected value (dotted)."
            + (worstFirst.stream().anyMatch(result -> result.counted() != result.verdict())
                ? " Speeds that are inconclusive alone are left to their set, and are listed under Criteria."
                : ""),
        "class",
        "wt-muted");
    Parts.openTable(
        out,
        List.of("Verdict", "Criterion", severalSources ? "Source and condition" : "Condition"),
        List.of("Estimate", "95 % interval", "Expected", "Limits", "Records", ""));
    new ResultRows(link, out)
        .write(
            worstFirst.stream().filter(result -> result.counted() == result.verdict()).toList(),
            severalSources);
    out.close().close().close();
  }

  private long count(Verdict verdict) {
    return worstFirst.stream().filter(result -> result.counted() == verdict).count();
  }

  private long overridden() {
    return worstFirst.stream().filter(result -> result.finding().isOverridden()).count();
  }
}
