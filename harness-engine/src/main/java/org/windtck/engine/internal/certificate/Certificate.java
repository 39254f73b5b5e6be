package org.windtck.engine.internal.certificate;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.windtck.engine.internal.certificate.exhibit.Exhibit;
import org.windtck.engine.internal.certificate.exhibit.Table;

/**
 * Everything that a run found, and what is needed to repeat it.
 *
 * @param plan the whole plan with its defaults filled in, as maps, lists, text and numbers; saved
 *     as JSON, it is a plan file
 * @param toleratesInconclusive whether JUnit aborts an inconclusive test, rather than failing it
 * @param partial whether a test filter left out part of the plan
 * @param notes what a certifier should know about the run as a whole
 * @param exhibits plots and tables that span sources or conditions, for the first page
 */
public record Certificate(
    Instant started,
    Instant finished,
    Map<String, Object> plan,
    boolean toleratesInconclusive,
    boolean partial,
    List<SourceReport> sources,
    List<Result> results,
    List<String> notes,
    List<Exhibit> exhibits) {

  /** The version of the stored form. */
  public static final int FORMAT = 1;

  /** The most sets whose wind is plotted among the exhibits. */
  public static final int MOST_SETS_PLOTTED = 3;

  /** The end of the note of a run that only describes its records. */
  public static final String CERTIFIES_NOTHING = "certifies nothing.";

  /** Says whether the run made a profile of its records, and so certifies nothing. */
  public boolean onlyDescribes() {
    return notes.stream().anyMatch(note -> note.endsWith(CERTIFIES_NOTHING));
  }

  /** Returns a copy with other findings, such as those of a comparison with a baseline. */
  public Certificate with(
      List<SourceReport> newSources,
      List<Result> newResults,
      List<String> newNotes,
      List<Exhibit> newExhibits) {
    return new Certificate(
        started,
        finished,
        plan,
        toleratesInconclusive,
        partial,
        newSources,
        newResults,
        newNotes,
        newExhibits);
  }

  /** Returns the certificate of a run that ended without results. */
  public static Certificate stopped(String reason) {
    Instant now = Instant.now();
    return new Certificate(
        now,
        now,
        Map.of("format", 1, "inconclusive", "fail", "sources", List.of()),
        false,
        false,
        List.of(),
        List.of(),
        List.of("The run stopped, and nothing was judged: " + reason),
        List.of());
  }

  /** Returns the overall verdict. Neither sound records alone nor a part of the plan is a pass. */
  public Verdict verdict() {
    Verdict overall = Verdict.overall(results.stream().map(Result::counted));
    boolean incomplete = partial || sources.stream().anyMatch(source -> !judged(source));
    return overall == Verdict.PASS && incomplete ? Verdict.INCONCLUSIVE : overall;
  }

  /**
   * Returns the table that answers what was asked, such as the ranking of models, if there is one.
   */
  public Optional<Table> leadingTable() {
    return exhibits.stream()
        .limit(1)
        .filter(Table.class::isInstance)
        .map(Table.class::cast)
        .findFirst();
  }

  /** Returns the criteria whose limits the plan changes or switches off. */
  public List<String> overriddenCriteria() {
    return results.stream()
        .filter(result -> result.finding().isOverridden())
        .map(result -> result.check().criterion())
        .distinct()
        .toList();
  }

  /** Returns each thing that was not judged, with the sources that it concerns. */
  public Map<String, List<String>> notJudged() {
    Map<String, List<String>> whose = new LinkedHashMap<>();
    for (SourceReport source : sources) {
      for (String text : source.scope().notJudged()) {
        whose.computeIfAbsent(text, any -> new ArrayList<>()).add(source.name());
      }
    }
    return whose;
  }

  /** Says why the verdict is one that no result has, if it is. */
  public Optional<String> verdictBeyondResults() {
    Verdict overall = verdict();
    if (results.stream().anyMatch(result -> result.counted() == overall)) {
      return Optional.empty();
    }
    return Optional.of(
        partial
            ? "Nothing failed, but a test filter left out part of the plan."
            : "Nothing failed, but not every source had a statistic that could be judged.");
  }

  private boolean judged(SourceReport source) {
    return results.stream()
        .anyMatch(
            result ->
                result.source().equals(source.name())
                    && result.verdict() != Verdict.NOT_APPLICABLE
                    && !Set.of(Check.CONTRACT, Check.CLAIM, Check.DRIFT)
                        .contains(result.check().criterion()));
  }
}
