package org.windtck.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.FileReport;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.Measurement;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.SourceReport;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.certificate.exhibit.Exhibit;
import org.windtck.engine.internal.certificate.exhibit.Table;
import org.windtck.engine.internal.plan.BaselineSettings;

/** Prints a run's outcome: a short table with failures first, their reasons, and the verdict. */
final class ResultTable {
  /** Up to this many results, passes are listed too. */
  private static final int SHORT = 30;

  private static final int MOST_FILES = 5;

  private final Certificate certificate;
  private final PrintWriter out;
  private final boolean all;
  private final boolean oneCondition;
  private final Set<String> summed;
  private final Set<List<Object>> failedInSet;

  /** Prepares to print; {@code all} lists every result, however many there are. */
  ResultTable(Certificate certificate, PrintWriter out, boolean all) {
    this.certificate = certificate;
    this.out = out;
    this.all = all;
    this.summed =
        certificate.sources().stream()
            .filter(source -> !source.scope().summary().isEmpty())
            .map(SourceReport::name)
            .collect(Collectors.toSet());
    this.failedInSet =
        certificate.results().stream()
            .filter(
                result ->
                    result.condition().speed() == null
                        && result.condition().hubHeight() != null
                        && result.verdict() == Verdict.FAIL)
            .map(result -> List.<Object>of(result.source(), result.check()))
            .collect(Collectors.toSet());
    this.oneCondition =
        certificate.results().stream().map(ResultTable::where).distinct().count() == 1;
  }

  void print(Path folder) {
    printTables();
    printSummaries();
    List<Result> sorted =
        certificate.results().stream()
            .filter(result -> all || !isToldByItsSet(result))
            .sorted(Comparator.comparing(Result::verdict, Verdict.WORST_FIRST))
            .toList();
    List<Result> shown =
        all || certificate.results().size() <= SHORT
            ? sorted
            : sorted.stream().filter(ResultTable::needsAttention).limit(SHORT).toList();
    if (!shown.isEmpty()) {
      Terminal.table(
          out,
          Stream.concat(
                  Stream.of(
                      row(
                          "verdict",
                          "criterion",
                          "condition",
                          List.of("estimate", "95 % interval", "limits"))),
                  shown.stream().map(this::row))
              .toList());
      long hidden = sorted.stream().filter(ResultTable::needsAttention).count() - shown.size();
      out.println(
          hidden > 0
              ? "and "
                  + hidden
                  + " more that do not pass; --all lists them"
                  + System.lineSeparator()
              : "");
    }
    printReasons(shown);
    printFailedFiles();
    printConditions();
    certificate.sources().forEach(this::printNotes);
    certificate.sources().forEach(this::printNotJudged);
    if (certificate.sources().isEmpty()
        || certificate.plan().containsKey(BaselineSettings.BASELINE)) {
      certificate.notes().forEach(note -> out.println(Terminal.plain("Note: " + note)));
    }
    out.println(
        "Verdict: "
            + certificate.verdict().id()
            + " ("
            + counts(certificate.results())
            + ")"
            + overrides());
    out.println("Report: " + folder.resolve("index.html").toAbsolutePath().normalize());
  }

  private void printSummaries() {
    List<String> lines =
        certificate.sources().stream()
            .flatMap(
                source ->
                    source.scope().summary().stream().map(line -> source.name() + ", " + line))
            .toList();
    lines.forEach(line -> out.println(Terminal.plain(line)));
    if (!lines.isEmpty()) {
      out.println();
    }
  }

  /**
   * A set's summary says once that its evidence is thin, and its pooled result says once what fails
   * at every speed.
   */
  private boolean isToldByItsSet(Result result) {
    if (result.verdict() == Verdict.INCONCLUSIVE) {
      return result.counted() != result.verdict()
          || (summed.contains(result.source())
              && result.finding().details().containsKey(Finding.RECORDS_NEEDED));
    }
    return result.condition().speed() != null
        && failedInSet.contains(List.of(result.source(), result.check()));
  }

  private void printFailedFiles() {
    List<FileReport> failed =
        certificate.sources().stream()
            .flatMap(source -> source.scope().files().stream())
            .filter(file -> file.verdict().equals(Verdict.FAIL.id()))
            .toList();
    failed.stream()
        .limit(all ? Long.MAX_VALUE : MOST_FILES)
        .forEach(
            file ->
                out.println(Terminal.plain("File fails: " + file.path() + ": " + file.reason())));
    if (failed.size() > MOST_FILES && !all) {
      out.println(
          "and "
              + NumberText.count(failed.size() - MOST_FILES, "more file")
              + "; --all lists them");
    }
    if (!failed.isEmpty()) {
      out.println();
    }
  }

  private void printNotJudged(SourceReport source) {
    List<String> open = source.scope().notJudged();
    if (!open.isEmpty() && (all || !source.scope().standard().isEmpty())) {
      out.println(
          Terminal.plain(
              "Not judged ("
                  + source.name()
                  + "): "
                  + open.stream()
                      .map(text -> all ? text : text.replaceFirst("(: |, since |, which ).*", ""))
                      .collect(Collectors.joining("; "))
                  + "."));
    }
  }

  private String overrides() {
    List<String> changed =
        certificate.results().stream()
            .filter(result -> result.finding().isOverridden())
            .map(result -> result.check().criterion())
            .distinct()
            .toList();
    return changed.isEmpty()
        ? ""
        : "; the plan changes or switches off " + String.join(", ", changed);
  }

  /** Prints the first page's tables and, with {@code all}, those behind each score of a model. */
  void printTables() {
    Set<String> steady =
        certificate.sources().stream()
            .filter(source -> source.kind().equals("steady"))
            .map(SourceReport::name)
            .collect(Collectors.toSet());
    Stream<Exhibit> detailed =
        certificate.results().stream()
            .filter(result -> all && steady.contains(result.source()))
            .flatMap(result -> result.finding().exhibits().stream());
    Stream.concat(certificate.exhibits().stream(), detailed)
        .filter(Table.class::isInstance)
        .map(Table.class::cast)
        .distinct()
        .forEach(table -> Terminal.table(out, table));
  }

  /** Gives every failure's reason or, where there is none, those of the inconclusive results. */
  private void printReasons(List<Result> shown) {
    Map<String, List<Result>> byReason =
        shown.stream()
            .filter(
                result ->
                    all
                        ? result.verdict() != Verdict.PASS
                        : isSetAside(result)
                            || (needsAttention(result)
                                && result.verdict() == certificate.verdict()))
            .collect(
                Collectors.groupingBy(
                    result ->
                        result.finding().reason()
                            + (oneCondition ? "" : " [" + where(result) + "]"),
                    LinkedHashMap::new,
                    Collectors.toList()));
    byReason.forEach(
        (reason, results) ->
            out.println(
                Terminal.plain(
                    results.get(0).check().name()
                        + (results.size() == 1 ? "" : " and " + (results.size() - 1) + " more")
                        + ": "
                        + reason)));
    if (!byReason.isEmpty()) {
      out.println();
    }
  }

  private void printConditions() {
    Terminal.table(
        out,
        certificate.results().stream()
            .collect(
                Collectors.groupingBy(ResultTable::where, LinkedHashMap::new, Collectors.toList()))
            .entrySet()
            .stream()
            .map(
                group ->
                    List.of(
                        group.getKey(),
                        NumberText.count(group.getValue().get(0).records(), "record"),
                        counts(group.getValue())))
            .toList());
  }

  void printNotes(SourceReport source) {
    source
        .dropped()
        .forEach(
            (reason, count) ->
                out.println(
                    Terminal.plain(
                        "Dropped ("
                            + source.name()
                            + "): "
                            + NumberText.count(count, "record")
                            + ", "
                            + reason)));
    source
        .notes()
        .forEach(note -> out.println(Terminal.plain("Note (" + source.name() + "): " + note)));
  }

  private List<String> row(Result result) {
    Measurement figures = result.finding().measurement();
    Range interval = figures == null ? null : figures.interval();
    return row(
        result.verdict().id(),
        result.check().name(),
        where(result),
        figures == null
            ? List.of()
            : List.of(
                NumberText.of(figures.estimate(), figures.unit()),
                interval == null ? "" : NumberText.of(interval),
                NumberText.of(figures.limits().range())
                    + (figures.limits().overridden() ? " (plan)" : "")));
  }

  private List<String> row(String verdict, String criterion, String where, List<String> figures) {
    return Stream.concat(
            oneCondition ? Stream.of(verdict, criterion) : Stream.of(verdict, criterion, where),
            figures.stream())
        .toList();
  }

  private static String where(Result result) {
    return result.source() + ", " + result.condition().label();
  }

  /** Figures that are shown but not judged need their reason beside them. */
  private static boolean isSetAside(Result result) {
    return result.verdict() == Verdict.NOT_APPLICABLE && result.finding().measurement() != null;
  }

  private static boolean needsAttention(Result result) {
    return result.verdict() == Verdict.FAIL || result.verdict() == Verdict.INCONCLUSIVE;
  }

  private static String counts(List<Result> results) {
    if (results.isEmpty()) {
      return "no source was given, so nothing was judged";
    }
    long pooled = results.stream().filter(result -> result.counted() != result.verdict()).count();
    return results.stream()
            .filter(result -> result.counted() == result.verdict())
            .collect(Collectors.groupingBy(Result::verdict, TreeMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .map(count -> count.getValue() + " " + count.getKey().id())
            .collect(Collectors.joining(", "))
        + (pooled == 0 ? "" : ", " + pooled + " left to the set");
  }
}
