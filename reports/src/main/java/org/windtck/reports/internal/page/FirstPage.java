package org.windtck.reports.internal.page;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.certificate.exhibit.Exhibit;
import org.windtck.reports.internal.markup.Markup;
import org.windtck.reports.internal.plot.Exhibits;

/** What a certifier sees on opening the report, and gets on printing it. */
public final class FirstPage {
  private static final int MOST_ORIGINS = 4;

  private final Certificate certificate;
  private final Function<Result, String> link;
  private final Markup out = new Markup();

  private FirstPage(Certificate certificate, Function<Result, String> link) {
    this.certificate = certificate;
    this.link = link;
  }

  /** Returns the page's HTML, given the address of each result's own page. */
  public static String of(Certificate certificate, Function<Result, String> link) {
    return new FirstPage(certificate, link).write();
  }

  private String write() {
    out.open("div", "class", "wt wt-first");
    VerdictBanner.write(certificate, out);
    new Answers(certificate, link, out).write();
    List<Exhibit> exhibits = certificate.exhibits();
    // A leading table, such as the ranking of models, is the answer that the reader came for.
    int lead = certificate.leadingTable().isPresent() ? 1 : 0;
    exhibits(exhibits.subList(0, lead));
    List<SpeedSet> sets = SpeedSet.of(certificate);
    results(sets);
    exhibits(exhibits.subList(lead, exhibits.size()));
    if (sets.size() > Certificate.MOST_SETS_PLOTTED) {
      out.element(
          "p",
          "Only some of the "
              + sets.size()
              + " sets are plotted here, those that fail first. The criteria's pages have further plots.",
          "class",
          "wt-muted wt-aside");
    }
    certificate.sources().forEach(source -> FileTable.write(source, out));
    if (!certificate.sources().isEmpty()) {
      out.open("section", "class", "wt-tested").element("h2", "What was tested");
      SourceSection.write(certificate.sources(), out);
      run();
      out.close();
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

  private void results(List<SpeedSet> sets) {
    List<Result> withoutSpeed =
        certificate.results().stream()
            .filter(result -> result.condition().hubHeight() == null)
            .filter(result -> result.verdict() != Verdict.NOT_APPLICABLE)
            .sorted(Comparator.comparing(Result::verdict, Verdict.WORST_FIRST))
            .toList();
    if (sets.isEmpty() && withoutSpeed.isEmpty()) {
      return;
    }
    out.open("section", "class", "wt-results");
    out.element("h2", sets.isEmpty() ? "Criteria" : "Criteria by speed");
    if (!sets.isEmpty()) {
      Matrix.legend(sets, out);
    }
    for (SpeedSet set : sets) {
      // Many sets would keep the plots far away, so only the worst is unfolded.
      boolean open = sets.size() <= Certificate.MOST_SETS_PLOTTED || set.equals(sets.get(0));
      new Matrix(set, link, out).write(open);
    }
    if (!withoutSpeed.isEmpty()) {
      new ResultRows(link, out).write(withoutSpeed, certificate.sources().size() > 1);
    }
    out.close();
  }

  /** Says who set the limits, lest they be taken for the standard's. */
  private String origins() {
    List<String> origins =
        certificate.results().stream()
            .flatMap(result -> Stream.ofNullable(result.finding().measurement()))
            .map(figures -> figures.limits().origin().replaceFirst("(?s): .*", ""))
            .distinct()
            .toList();
    List<String> fullest =
        origins.stream()
            .filter(origin -> origins.stream().noneMatch(other -> other.startsWith(origin + " (")))
            .toList();
    return fullest.isEmpty() ? "" : NumberText.some(fullest, MOST_ORIGINS, "; ", "") + ". ";
  }

  private void run() {
    long overridden =
        certificate.results().stream().filter(result -> result.finding().isOverridden()).count();
    out.element("h3", "Run").open("dl");
    Parts.fact(
        "Extent",
        certificate.partial()
            ? "Partial: a test filter left out part of the plan."
            : "The whole plan.",
        out);
    Parts.fact(
        "Limits",
        overridden > 0
            ? "The plan overrides the profile's limits in "
                + NumberText.count(overridden, "result")
                + ", of "
                + String.join(", ", certificate.overriddenCriteria())
                + "."
            : origins() + "The plan overrides none.",
        out);
    if (!certificate.notes().isEmpty()) {
      out.element("dt", "Notes").open("dd");
      Parts.list(certificate.notes(), out);
      out.close();
    }
    out.close();
  }
}
