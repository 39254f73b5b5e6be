package org.windtck.cli.internal;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.windtck.engine.internal.certificate.Measurement;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.Verdict;

/** Lists a run's results one by one. */
final class ResultTable {
  private final List<Result> results;
  private final boolean oneCondition;

  /** Takes the results in any order. */
  ResultTable(List<Result> results) {
    this.results =
        results.stream()
            .sorted(Comparator.comparing(Result::verdict, Verdict.WORST_FIRST))
            .toList();
    this.oneCondition = results.stream().map(ResultTable::where).distinct().count() == 1;
  }

  /** Returns a header, and each result's figures with the failures first. */
  List<List<String>> rows() {
    return Stream.concat(
            Stream.of(
                row(
                    "verdict",
                    "criterion",
                    "condition",
                    List.of("estimate", "95 % interval", "limits"))),
            results.stream().map(this::row))
        .toList();
  }

  /** Returns the reason of each result that does not pass. */
  List<String> reasons() {
    return results.stream()
        .filter(result -> result.verdict() != Verdict.PASS)
        .collect(
            Collectors.groupingBy(
                result ->
                    result.finding().reason() + (oneCondition ? "" : " [" + where(result) + "]"),
                LinkedHashMap::new,
                Collectors.toList()))
        .entrySet()
        .stream()
        .map(
            alike ->
                alike.getValue().get(0).check().name()
                    + (alike.getValue().size() == 1
                        ? ""
                        : " and " + (alike.getValue().size() - 1) + " more")
                    + ": "
                    + alike.getKey())
        .toList();
  }

  /** Returns a line for each condition, with its records and verdicts. */
  static List<String> conditions(List<Result> results) {
    return Terminal.aligned(
        results.stream()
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

  static String counts(List<Result> results) {
    if (results.isEmpty()) {
      return "no source was given, so nothing was judged";
    }
    long pooled = results.stream().filter(Result::isLeftToSet).count();
    return results.stream()
            .filter(result -> !result.isLeftToSet())
            .collect(Collectors.groupingBy(Result::verdict, TreeMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .map(count -> count.getValue() + " " + count.getKey().id())
            .collect(Collectors.joining(", "))
        + (pooled == 0 ? "" : ", " + pooled + " left to the set");
  }
}
