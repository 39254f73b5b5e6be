package org.windtck.engine.internal.examination;

import java.util.List;
import java.util.Map;
import java.util.Optional;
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
 */
public record Findings(
    Optional<SourceReport> source,
    List<Result> results,
    List<Exhibit> exhibits,
    List<String> notes,
    Map<String, @Nullable Object> figures) {

  /** Makes the findings on a source. */
  public static Findings of(SourceReport source, List<Result> results, List<Exhibit> exhibits) {
    return new Findings(Optional.of(source), List.copyOf(results), exhibits, List.of(), Map.of());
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
