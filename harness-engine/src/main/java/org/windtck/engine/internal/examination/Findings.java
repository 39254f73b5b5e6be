package org.windtck.engine.internal.examination;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Condition;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.SourceReport;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.certificate.exhibit.Exhibit;
import org.windtck.engine.internal.source.SourceFailure;

/**
 * What an examination found.
 *
 * @param source absent where data are only described
 * @param exhibits for the report's first page
 * @param notes on the run as a whole
 * @param figures plain values that no result holds, for a command that prints JSON
 * @param wind further exhibits, set by set, of which a run with many sets keeps only some
 */
public record Findings(
    Optional<SourceReport> source,
    List<Result> results,
    List<Exhibit> exhibits,
    List<String> notes,
    Map<String, @Nullable Object> figures,
    List<List<Exhibit>> wind) {
  /** Makes findings without plots of the wind. */
  public Findings(
      Optional<SourceReport> source,
      List<Result> results,
      List<Exhibit> exhibits,
      List<String> notes,
      Map<String, @Nullable Object> figures) {
    this(source, results, exhibits, notes, figures, List.of());
  }

  /** Returns a copy with plots of the wind, the most telling set first. */
  public Findings withWind(List<List<Exhibit>> sets) {
    return new Findings(source, results, exhibits, notes, figures, sets);
  }

  /** Makes the findings on a source. */
  public static Findings of(SourceReport source, List<Result> results, List<Exhibit> exhibits) {
    return new Findings(Optional.of(source), List.copyOf(results), exhibits, List.of(), Map.of());
  }

  /** Returns a copy with more for the first page. */
  public Findings with(List<Exhibit> more) {
    return new Findings(
        source,
        results,
        Stream.concat(exhibits.stream(), more.stream()).toList(),
        notes,
        figures,
        wind);
  }

  /** Returns the failure of {@code contract} for a plugin that threw or hung. */
  public static Finding breach(SourceFailure failure) {
    Finding finding = Finding.of(Verdict.FAIL, String.valueOf(failure.getMessage()));
    return failure.detail().isEmpty()
        ? finding
        : finding.withDetail("What the source reported", failure.detail());
  }

  /** Returns the results of a condition that has a word on its contract, and nothing to judge. */
  public static List<Result> unjudged(
      String source, Condition condition, List<Check> checks, Finding contract, String since) {
    Finding skipped =
        Finding.of(Verdict.NOT_APPLICABLE, "not judged, since " + since + "; see contract");
    return checks.stream()
        .map(
            check ->
                new Result(
                    source,
                    condition,
                    check,
                    0,
                    check.criterion().equals(Check.CONTRACT) ? contract : skipped))
        .toList();
  }
}
