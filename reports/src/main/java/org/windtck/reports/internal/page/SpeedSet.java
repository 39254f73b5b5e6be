package org.windtck.reports.internal.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.Condition;
import org.windtck.engine.internal.certificate.ConditionReport;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.SourceReport;
import org.windtck.engine.internal.certificate.Verdict;

/**
 * The results of one source at the speeds of one set: a load case, or one height and class.
 *
 * @param whole the pooled condition, or what the speeds share
 */
record SpeedSet(String source, Condition whole, List<Result> results) {
  /** Returns the sets that have a verdict anywhere, the worst first. */
  static List<SpeedSet> of(Certificate certificate) {
    Map<List<Object>, Condition> pooledIn = new HashMap<>();
    for (SourceReport source : certificate.sources()) {
      for (ConditionReport report : source.conditions()) {
        report
            .speeds()
            .forEach(speed -> pooledIn.put(List.of(source.name(), speed), report.condition()));
      }
    }
    Map<List<Object>, SpeedSet> sets = new LinkedHashMap<>();
    for (Result result : certificate.results()) {
      Condition own = result.condition();
      if (own.hubHeight() != null) {
        Condition pooled = own.speed() == null ? own : pooledIn.get(List.of(result.source(), own));
        Condition whole = pooled == null ? own.allSpeeds() : pooled;
        sets.computeIfAbsent(
                List.of(result.source(), whole, pooled == null),
                any -> new SpeedSet(result.source(), whole, new ArrayList<>()))
            .results()
            .add(result);
      }
    }
    return sets.values().stream()
        .filter(set -> !set.rows().isEmpty())
        .sorted(Comparator.comparing(SpeedSet::verdict, Verdict.WORST_FIRST))
        .toList();
  }

  Verdict verdict() {
    return Verdict.overall(results.stream().map(Result::counted));
  }

  /** Returns the speeds in rising order, then the pooled condition if there is one. */
  List<Condition> columns() {
    return results.stream()
        .map(Result::condition)
        .distinct()
        .sorted(
            Comparator.comparingDouble(
                each -> Objects.requireNonNullElse(each.speed(), Double.POSITIVE_INFINITY)))
        .toList();
  }

  /** Returns the results of each criterion that applies anywhere, with its variants. */
  List<List<Result>> rows() {
    return results.stream()
        .sorted(Comparator.comparing(result -> result.condition().speed() == null))
        .collect(
            Collectors.groupingBy(
                result -> result.check().criterion(), LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .filter(row -> row.stream().anyMatch(result -> result.verdict() != Verdict.NOT_APPLICABLE))
        .toList();
  }

  String title() {
    List<Condition> columns = columns();
    Condition first = columns.get(0);
    boolean alike = columns.stream().map(Condition::labelOfSet).distinct().count() == 1;
    return source + ", " + (alike ? first : whole).labelOfSet();
  }
}
