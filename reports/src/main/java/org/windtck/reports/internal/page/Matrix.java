package org.windtck.reports.internal.page;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.windtck.engine.internal.certificate.Condition;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.Measurement;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.reports.internal.markup.Markup;

/** One set's criteria by speed, with the figure that decides each criterion. */
final class Matrix {
  /** With more speeds than this, the figures take a table of their own. */
  private static final int MANY_SPEEDS = 14;

  /** What a cell shows, the most pressing first. The signs need no colour. */
  private enum Sign {
    FAIL("✕", "fail", "wt-fail"),
    INCONCLUSIVE("?", "inconclusive", "wt-inconclusive"),
    LEFT("○", "left to the set", "wt-left"),
    PASS("✓", "pass", "wt-pass"),
    NOT_APPLICABLE("–", "not applicable", "wt-not-applicable");

    private final String symbol;
    private final String words;
    private final String style;

    Sign(String symbol, String words, String style) {
      this.symbol = symbol;
      this.words = words;
      this.style = "wt-sign " + style;
    }

    static Sign of(Result result) {
      return result.isLeftToSet() ? LEFT : valueOf(result.verdict().name());
    }
  }

  /** A row's verdict is told by the pooled result, or else by the speed nearest to failing. */
  private static final Comparator<Result> DECIDING_FIRST =
      Comparator.comparing(Result::counted, Verdict.WORST_FIRST)
          .thenComparing(result -> result.condition().speed() != null)
          .thenComparing(result -> result.check().variant() != null)
          .thenComparingDouble(Matrix::margin);

  private final SpeedSet set;
  private final List<Condition> columns;
  private final Function<Result, String> link;
  private final Markup out;

  Matrix(SpeedSet set, Function<Result, String> link, Markup out) {
    this.set = set;
    this.columns = set.columns();
    this.link = link;
    this.out = out;
  }

  /** Explains the signs that some sets use. */
  static void legend(List<SpeedSet> sets, Markup out) {
    List<Result> shown =
        sets.stream().flatMap(set -> set.rows().stream()).flatMap(List::stream).toList();
    out.open("p", "class", "wt-key");
    for (Sign sign : shown.stream().map(Sign::of).distinct().sorted().toList()) {
      out.open("span").element("span", sign.symbol, "class", sign.style).text(" " + sign.words);
      out.text(
              sign == Sign.LEFT
                  ? ": too few records at this speed alone, so the column \"all\" decides"
                  : "")
          .close();
    }
    out.close().open("p", "class", "wt-muted");
    out.text(
        shown.stream().anyMatch(result -> result.condition().speed() == null)
            ? "A row ends with the estimate of all speeds together, or of a speed that fails. Where its limits lie around 1, an estimate of 1 means just as expected."
            : "A row ends with the estimate of its worst speed.");
    out.element(
            "span",
            " The bar shows the estimate (blue) and its limits (green). Point at a name or a cell for more, or click it for the evidence.",
            "class",
            "wt-screen")
        .close();
  }

  /** Returns how far the estimate lies inside its limits, as a share of their width. */
  private static double margin(Result result) {
    Measurement figures = result.finding().measurement();
    if (figures == null) {
      return Double.POSITIVE_INFINITY;
    }
    Range limits = figures.limits().range();
    double width = limits.high() - limits.low();
    // A lower limit of zero only says that there is none.
    double inside =
        Math.min(
            limits.low() == 0 && figures.estimate() >= 0
                ? Double.POSITIVE_INFINITY
                : figures.estimate() - limits.low(),
            limits.high() - figures.estimate());
    return inside / (Double.isFinite(width) ? width : Math.abs(figures.estimate()));
  }

  void write(boolean open) {
    if (open) {
      out.open("details", "class", "wt-set wt-unfold", "open", "");
    } else {
      out.open("details", "class", "wt-set wt-unfold");
    }
    out.open("summary").element("b", set.title() + " ");
    Parts.badge(set.verdict(), out);
    out.close();
    if (columns.size() <= MANY_SPEEDS) {
      table(columns, true);
    } else {
      for (int from = 0; from < columns.size(); from += 2 * MANY_SPEEDS) {
        table(columns.subList(from, Math.min(from + 2 * MANY_SPEEDS, columns.size())), false);
      }
      table(List.of(), true);
    }
    out.close();
  }

  private void table(List<Condition> speeds, boolean withFigures) {
    out.open("table", "class", "wt-table wt-matrix").open("thead").open("tr");
    out.open("th")
        .text("Criterion")
        .element("span", speeds.isEmpty() ? "" : "m/s", "class", "wt-unit")
        .close();
    for (Condition speed : speeds) {
      out.element(
          "th", nameOf(speed), "class", styleOf(speed), "title", speed.label(), "scope", "col");
    }
    if (withFigures) {
      out.element("th", "Shown for", "class", "wt-at");
      ResultRows.headings(true)
          .forEach(heading -> out.element("th", heading, "class", "wt-number"));
      out.element("th", "", "class", "wt-gauge");
    }
    out.close().close().open("tbody");
    for (List<Result> row : set.rows()) {
      Result deciding = Collections.min(row, DECIDING_FIRST);
      out.open("tr").open("th", "scope", "row");
      out.element(
          "a",
          deciding.check().criterion(),
          "href",
          link.apply(deciding),
          "title",
          deciding.check().title());
      out.element("span", " " + deciding.check().title(), "class", "wt-muted wt-about");
      out.close();
      speeds.forEach(speed -> cell(speed, row));
      if (withFigures) {
        figures(deciding);
      }
      out.close();
    }
    out.close().close();
  }

  private static String nameOf(Condition column) {
    return column.speed() == null ? "all" : NumberText.of(column.speed());
  }

  private static String styleOf(Condition column) {
    return column.speed() == null ? "wt-cell wt-pooled" : "wt-cell";
  }

  private void cell(Condition column, List<Result> row) {
    List<Result> variants =
        row.stream()
            .filter(result -> result.condition().equals(column))
            .sorted(Comparator.comparing(Sign::of))
            .toList();
    out.open("td", "class", styleOf(column));
    if (!variants.isEmpty()) {
      Sign sign = Sign.of(variants.get(0));
      out.element(
          "a",
          sign.symbol,
          "class",
          sign.style,
          "href",
          link.apply(variants.get(0)),
          "title",
          column.label()
              + "\n"
              + variants.stream().map(Matrix::tooltip).collect(Collectors.joining("\n")));
    }
    out.close();
  }

  private static String tooltip(Result result) {
    return result.check().name() + ", " + Sign.of(result).words + ": " + result.finding().reason();
  }

  /** Some criteria need a least number of records, however narrow their interval is. */
  private static boolean lacksOnlyRecords(Result result) {
    Measurement figures = result.finding().measurement();
    Range interval = figures == null ? null : figures.interval();
    return figures != null
        && interval != null
        && result.verdict() == Verdict.INCONCLUSIVE
        && result.finding().details().containsKey(Finding.RECORDS_NEEDED)
        && figures.limits().range().contains(interval.low())
        && figures.limits().range().contains(interval.high());
  }

  private void figures(Result deciding) {
    Condition at = deciding.condition();
    String variant = deciding.check().variant();
    boolean told = deciding.finding().measurement() != null || deciding.verdict() != Verdict.PASS;
    out.element(
        "td",
        told
            ? nameOf(at)
                + (at.speed() == null ? "" : " m/s")
                + (variant == null ? "" : ", " + variant)
                + (lacksOnlyRecords(deciding) ? ", too few records" : "")
            : "",
        "class",
        "wt-at");
    ResultRows.figures(
        deciding,
        deciding.verdict() == Verdict.PASS
            ? "no fault in any record"
            : "no estimate; the causes above say why",
        true,
        out);
  }
}
