package org.windtck.engine.internal.drift;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.windtck.api.InputException;
import org.windtck.api.InputFile;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Condition;
import org.windtck.engine.internal.certificate.ConditionReport;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.SourceReport;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.certificate.exhibit.Exhibit;
import org.windtck.engine.internal.certificate.exhibit.Table;

/** An earlier certificate that a run is held to. */
public final class Baseline {
  private static final Condition AGAINST = Condition.named("against the baseline");
  private static final Check DRIFT =
      new Check(
          Check.DRIFT,
          null,
          "Drift from the baseline",
          "Each figure is compared with the baseline's, over all records and, with equal seeds, record by record. Drift is a change that is both above the threshold and statistically clear among all the run's figures. A result that vanishes, is no longer judged or now fails counts too.");
  private static final int MOST_NAMED = 4;
  private static final String HOW_TO_ACCEPT =
      "with --accept-baseline, or under Maven with -Dwindtck.accept-baseline=true";

  private final InputFile file;
  private final Snapshot snapshot;
  private final double threshold;

  /** Reads the baseline at once, since the run may write over it; the threshold is a fraction. */
  public Baseline(Path path, double threshold) {
    Path certificate = Snapshot.fileOf(path);
    if (!Files.exists(certificate)) {
      throw InputException.of(
          certificate, "the baseline does not exist; to make it, run once " + HOW_TO_ACCEPT);
    }
    this.snapshot = Snapshot.read(certificate);
    this.file = InputFile.of(certificate);
    this.threshold = threshold;
  }

  /**
   * Returns a certificate with the old figures beside the new, and a result on each source's drift.
   */
  public Certificate appliedTo(Certificate run) {
    Snapshot now = Snapshot.of(run);
    List<Change> changes = DriftSearch.compare(snapshot, now, threshold);
    Map<Snapshot.Key, Change> byKey =
        changes.stream().collect(Collectors.toMap(Change::key, change -> change));
    List<Result> results = new ArrayList<>();
    run.results()
        .forEach(
            result ->
                results.add(
                    withOld(result, Objects.requireNonNull(byKey.get(Snapshot.Key.of(result))))));
    changes.stream()
        .collect(
            Collectors.groupingBy(
                change -> change.key().source(), TreeMap::new, Collectors.toList()))
        .forEach(
            (source, ofSource) ->
                results.add(
                    new Result(source, AGAINST, DRIFT, records(run, source), finding(ofSource))));
    List<String> notes = new ArrayList<>(run.notes());
    notes.add("The baseline is " + file.path() + " (SHA-256 " + file.sha256() + ").");
    now.inputsChangedSince(snapshot).ifPresent(notes::add);
    List<Exhibit> exhibits = new ArrayList<>(run.exhibits());
    List<Change> notable =
        changes.stream()
            .filter(change -> change.kind() != Change.Kind.NONE && change.kind() != Change.Kind.NEW)
            .toList();
    if (!notable.isEmpty()) {
      exhibits.add(0, table("Changes from the baseline", notable, threshold));
    }
    return run.with(
        run.sources().stream().map(source -> source.withFirst(unguarded(source, changes))).toList(),
        results,
        notes,
        exhibits);
  }

  /** A green build must not hide that part of the plan has nothing to be compared with. */
  private static List<String> unguarded(SourceReport source, List<Change> changes) {
    long added =
        changes.stream()
            .filter(change -> change.key().source().equals(source.name()))
            .filter(change -> change.kind() == Change.Kind.NEW)
            .filter(
                change -> Objects.requireNonNull(change.now()).verdict() != Verdict.NOT_APPLICABLE)
            .count();
    return added == 0
        ? List.of()
        : List.of(
            "Warning: drift is not judged for "
                + NumberText.count(added, "result")
                + " that the baseline lacks; to cover all, accept a new baseline "
                + HOW_TO_ACCEPT
                + ".");
  }

  private static int records(Certificate run, String source) {
    return run.sources().stream()
        .filter(report -> report.name().equals(source))
        .flatMap(report -> report.conditions().stream())
        .mapToInt(ConditionReport::records)
        .sum();
  }

  private static Result withOld(Result result, Change change) {
    Snapshot.Item old = change.old();
    Shift shift = change.shift();
    String text =
        old == null
            ? "none: this result is new"
            : old.describe()
                + (shift == null
                    ? ""
                    : "; changed by "
                        + shift.describe()
                        + method(shift)
                        + ": "
                        + change.kind().words());
    return new Result(
        result.source(),
        result.condition(),
        result.check(),
        result.records(),
        result.finding().withDetail("Baseline", text));
  }

  private static String method(Shift shift) {
    return shift.pairs() == 0 ? "" : ", record by record over the first " + shift.pairs();
  }

  private Finding finding(List<Change> changes) {
    Finding finding;
    if (changes.stream().anyMatch(change -> change.kind().isRegression())) {
      finding =
          Finding.of(
              Verdict.FAIL,
              summary(changes, threshold)
                  + "; if that is meant, accept a new baseline "
                  + HOW_TO_ACCEPT);
    } else if (changes.stream().allMatch(change -> change.kind() == Change.Kind.NEW)) {
      finding = Finding.of(Verdict.NOT_APPLICABLE, "the baseline has none of these results");
    } else {
      finding = Finding.of(Verdict.PASS, summary(changes, threshold));
    }
    return finding.with(table("Old beside new", changes, threshold));
  }

  /** Sums up changes in a sentence that names the gravest. */
  public static String summary(List<Change> changes, double threshold) {
    List<Change> regressions =
        changes.stream().filter(change -> change.kind().isRegression()).toList();
    if (regressions.isEmpty()) {
      long otherVerdicts =
          changes.stream().filter(change -> change.kind() == Change.Kind.OTHER_VERDICT).count();
      return "none of "
          + NumberText.count(
              changes.stream().filter(change -> change.old() != null).count(), "result")
          + " has clearly changed by more than "
          + NumberText.of(100 * threshold, "%")
          + (otherVerdicts == 0 ? "" : ", but " + otherVerdicts + " changed verdict");
    }
    return NumberText.some(regressions.stream().map(Change::describe).toList(), MOST_NAMED);
  }

  /** Sets old beside new; the source is named if there are several. */
  public static Table table(String title, List<Change> changes, double threshold) {
    boolean several = changes.stream().map(change -> change.key().source()).distinct().count() > 1;
    BiFunction<List<String>, String, List<String>> row =
        (cells, source) ->
            several ? Stream.concat(Stream.of(source), cells.stream()).toList() : cells;
    return new Table(
        title,
        "With equal seeds, changes are measured record by record. Any ± is the 95 % margin. Drift is a clear change above "
            + NumberText.of(100 * threshold, "%")
            + ".",
        row.apply(Change.HEADER, "source"),
        changes.stream().map(change -> row.apply(change.row(), change.key().source())).toList());
  }
}
