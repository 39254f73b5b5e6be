package org.windtck.engine.internal.turbulence.loadcase;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.windtck.api.InputFile;
import org.windtck.api.WindClaim;
import org.windtck.engine.internal.certificate.Condition;
import org.windtck.engine.internal.certificate.FileReport;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.turbulence.contract.Faults;
import org.windtck.engine.internal.turbulence.contract.RecordIdentity;
import org.windtck.engine.internal.turbulence.contract.SeenRecord;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.sampling.ConditionSample;
import org.windtck.engine.internal.turbulence.summary.RecordFacts;
import org.windtck.engine.internal.turbulence.summary.RecordFault;
import org.windtck.engine.internal.turbulence.summary.Strength;

/** Gives each field on disk its figures and a verdict of its own. */
public final class FileRows {
  /** A level further off than this share is the file's own part in a failure of σ. */
  private static final double OFF_LEVEL = 0.08;

  private final Map<Path, String> hashes = new HashMap<>();
  private final Map<String, FileReport> rows = new TreeMap<>();

  /** Takes the files that the source has read. */
  public FileRows(List<InputFile> inputs) {
    inputs.forEach(input -> hashes.put(input.path(), input.sha256()));
  }

  /** Returns the rows, by path. */
  public List<FileReport> rows() {
    return List.copyOf(rows.values());
  }

  /** Adds a file that cannot be read. */
  public void addUnreadable(Path file, String reason) {
    rows.put(
        file.toString(),
        withoutFigures(RecordIdentity.of(file.toString()), Verdict.FAIL, reason, null, file));
  }

  /** Adds a field that no condition took. */
  public void addPassedOver(RecordIdentity field, String reason) {
    rows.putIfAbsent(
        field.field(),
        withoutFigures(
            field,
            Verdict.NOT_APPLICABLE,
            "not judged: " + reason,
            field.seconds(),
            field.files().get(0)));
  }

  private FileReport withoutFigures(
      RecordIdentity field, Verdict verdict, String reason, @Nullable Double seconds, Path file) {
    return new FileReport(
        field.field(),
        verdict.id(),
        reason,
        null,
        field.claim().toString(),
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        seconds,
        field.claim().values().get(WindClaim.Key.SEED),
        hashes.get(file));
  }

  /** Adds the fields of a condition, given the results of its whole set. */
  public void add(Condition condition, ConditionSample sample, List<Result> ofSet) {
    List<Result> own =
        ofSet.stream()
            .filter(
                result ->
                    result.condition().equals(condition) || result.condition().speed() == null)
            .toList();
    // What fails with a measurement is the wind as a whole, and no fault of another file.
    List<String> failed =
        own.stream()
            .filter(
                result ->
                    result.verdict() == Verdict.FAIL && result.finding().measurement() != null)
            .map(result -> result.check().criterion())
            .distinct()
            .toList();
    boolean judged =
        own.stream()
            .anyMatch(
                result ->
                    result.finding().measurement() != null
                        && (result.verdict() == Verdict.PASS
                            || result.verdict() == Verdict.FAIL
                            || result.finding().details().containsKey(Finding.RECORDS_NEEDED)));
    Map<String, List<RecordFault>> faults =
        sample.contract().faults().all().stream()
            .filter(blame -> blame.record().isPresent())
            .collect(
                Collectors.groupingBy(
                    blame -> blame.record().orElseThrow().field(),
                    Collectors.mapping(Faults.Blame::fault, Collectors.toList())));
    Together others =
        new Together(
            failed,
            judged,
            sample.contract().faults().all().stream().anyMatch(blame -> blame.record().isEmpty()));
    sample.contract().seen().stream()
        .filter(record -> !record.identity().files().isEmpty())
        .collect(
            Collectors.groupingBy(
                record -> record.identity().field(), LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (field, records) -> {
              Double level =
                  sample.records() == 0
                      ? null
                      : mean(records, facts -> level(facts, sample.evidence()));

              put(
                  condition,
                  records,
                  level,
                  others.verdictOn(
                      faults.getOrDefault(field, List.of()), level, records.get(0).place() < 0));
            });
  }

  private void put(
      Condition condition, List<SeenRecord> records, @Nullable Double level, Finding finding) {
    RecordIdentity identity = records.get(0).identity();
    rows.put(
        identity.field(),
        new FileReport(
            identity.field(),
            finding.verdict().id(),
            finding.reason(),
            condition.label(),
            identity.claim().toString(),
            condition.speed(),
            mean(records, RecordFacts::speed),
            mean(records, facts -> facts.strengths().get(0).sigma()),
            level,
            mean(records, facts -> facts.flow().shear()),
            mean(records, facts -> facts.flow().upflow()),
            mean(records, facts -> facts.flow().yaw()),
            identity.seconds(),
            identity.claim().values().get(WindClaim.Key.SEED),
            hashes.get(identity.files().get(0))));
  }

  /**
   * What the records of a condition show together.
   *
   * @param failed the criteria whose figures fail
   * @param judged whether any figure could be held to its limits
   * @param faulty whether they have a fault that no single record shows
   */
  private record Together(List<String> failed, boolean judged, boolean faulty) {
    Finding verdictOn(List<RecordFault> own, @Nullable Double level, boolean sharesSeed) {
      if (!own.isEmpty()) {
        return Finding.of(
            Verdict.FAIL,
            own.stream()
                .map(RecordFault::text)
                .distinct()
                .limit(3)
                .collect(Collectors.joining("; ")));
      }
      if (level != null
          && Math.abs(level - 1) > OFF_LEVEL
          && failed.stream().anyMatch(id -> id.startsWith("sigma-"))) {
        return Finding.of(
            Verdict.FAIL, "its turbulence is " + NumberText.percent(level) + FileReport.OFF_LEVEL);
      }
      if (!failed.isEmpty() || faulty) {
        return Finding.of(
            Verdict.INCONCLUSIVE,
            "no fault of its own, but the records together fail"
                + (failed.isEmpty() ? "" : " " + String.join(", ", failed)));
      }
      return judged
          ? Finding.of(
              Verdict.PASS,
              "no fault of its own"
                  + (sharesSeed ? "; it has the seed of another file, and counts once" : ""))
          : Finding.of(
              Verdict.INCONCLUSIVE, "no fault of its own, but its turbulence could not be judged");
    }
  }

  private static double level(RecordFacts facts, Evidence evidence) {
    return evidence.components().stream()
        .mapToDouble(
            component ->
                facts.strengths().get(component.ordinal()).level()
                    / Strength.levelOf(
                        evidence.spec().bins(),
                        evidence.reference().expected().spectrum(component)))
        .average()
        .orElseThrow();
  }

  /** Rounded to a ten-thousandth; null if it is not finite. */
  private static @Nullable Double mean(
      List<SeenRecord> records, ToDoubleFunction<RecordFacts> figure) {
    double mean =
        records.stream().map(SeenRecord::facts).mapToDouble(figure).average().orElseThrow();
    return Double.isFinite(mean) ? Math.rint(1e4 * mean) / 1e4 + 0.0 : null;
  }
}
