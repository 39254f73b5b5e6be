package org.windtck.engine.internal.runner;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.windtck.api.InputException;
import org.windtck.api.RecordedSource;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.certificate.exhibit.Exhibit;
import org.windtck.engine.internal.certificate.exhibit.Shortlist;
import org.windtck.engine.internal.certificate.exhibit.Table;
import org.windtck.engine.internal.certificate.json.CertificateJson;
import org.windtck.engine.internal.drift.Baseline;
import org.windtck.engine.internal.drift.Snapshot;
import org.windtck.engine.internal.examination.Examination;
import org.windtck.engine.internal.examination.ExaminationKind;
import org.windtck.engine.internal.examination.Findings;
import org.windtck.engine.internal.examination.Progress;
import org.windtck.engine.internal.plan.BaselineSettings;
import org.windtck.engine.internal.plan.Plan;
import org.windtck.engine.internal.plan.PlanEntry;
import org.windtck.engine.internal.source.SourceCatalog;
import org.windtck.engine.internal.source.SourceFailure;
import org.windtck.engine.internal.steady.MastSurvey;
import org.windtck.engine.internal.turbulence.ProfilingExamination;
import org.windtck.formats.internal.io.StagedFiles;

/**
 * The owner of a run. It takes a plan through its examinations and the comparison with a baseline
 * to one certificate, and stores that. It knows no test framework and prints nothing.
 */
public final class Run {
  private final Plan plan;
  private final List<Examination> examinations;
  private final List<ExaminationKind> kinds;
  private final List<String> notes;
  private final Map<String, List<String>> warnings;
  private boolean partial;

  /**
   * What a run found.
   *
   * @param figures plain values that no result holds, for a command that prints JSON
   */
  public record Outcome(Certificate certificate, Map<String, @Nullable Object> figures) {}

  private Run(
      Plan plan,
      List<Examination> examinations,
      List<ExaminationKind> kinds,
      List<String> notes,
      Map<String, List<String>> warnings) {
    this.plan = plan;
    this.examinations = examinations;
    this.kinds = kinds;
    this.notes = notes;
    this.warnings = warnings;
  }

  /**
   * Finds and configures a plan's sources.
   *
   * @throws InputException if the plan, an option or a file is at fault, or there is no source
   */
  public static Run of(Plan plan, ClassLoader loader) {
    SetUp setUp = new SetUp(plan, new SourceCatalog(loader));
    return new Run(plan, setUp.examinations(), setUp.kinds(), setUp.notes(), setUp.warnings());
  }

  /** Sets up a run that only describes a plan's masts. */
  public static Run ofMasts(Plan plan) {
    return describing(plan, new MastSurvey(plan.sharedKeys()));
  }

  /** Sets up a run that makes a profile file from a plan's one recorded source. */
  public static Run ofProfile(Plan plan, SourceCatalog catalog, Path file) {
    List<PlanEntry> entries = plan.entries();
    SourceCatalog.Plugin plugin =
        entries.stream()
            .filter(entry -> entries.size() == 1)
            .flatMap(entry -> catalog.find(entry.id()).stream())
            .filter(each -> each.is(RecordedSource.class))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "a profile is made from records of one kind: wind files, fast logger records, lidar scans or ten-minute statistics; here are "
                            + entries.stream()
                                .map(PlanEntry::id)
                                .collect(Collectors.joining(" and "))));
    try {
      return describing(plan, new ProfilingExamination(entries.get(0), plugin, file));
    } catch (SourceFailure failure) {
      throw new InputException(entries.get(0).name() + ": " + failure.getMessage());
    }
  }

  private static Run describing(Plan plan, Examination only) {
    return new Run(plan.withoutBaseline(), List.of(only), List.of(), List.of(), Map.of());
  }

  /** Returns the sources' examinations, in the plan's order. */
  public List<Examination> examinations() {
    return examinations;
  }

  /** Examines the whole plan, and returns the certificate. */
  public Certificate examineAll() {
    return examine(Selection.ALL, Progress.NONE).certificate();
  }

  /** Examines a part of the plan, and compares it with the baseline. It writes no report. */
  public Outcome examine(Selection selection, Progress progress) {
    Instant started = Instant.now();
    Optional<Baseline> baseline = readBaseline();
    List<Findings> all =
        examinations.stream()
            .filter(each -> noting(selection.includes(each.name())))
            .map(
                each ->
                    each.run(
                        condition -> noting(selection.includes(each.name(), condition)), progress))
            .toList();
    List<Result> results =
        all.stream()
            .flatMap(each -> each.results().stream())
            .filter(result -> noting(selection.includes(result)) || voidsOthers(result))
            .toList();
    Certificate own =
        new Certificate(
            started,
            Instant.now(),
            plan.toPlain(
                examinations.stream()
                    .map(Examination::plan)
                    .filter(entry -> !entry.isEmpty())
                    .toList()),
            plan.toleratesInconclusive(),
            partial,
            all.stream()
                .flatMap(
                    each ->
                        each.source().map(source -> source.withUnjudged(each.results())).stream())
                .map(source -> source.withFirst(warnings.getOrDefault(source.name(), List.of())))
                .toList(),
            results,
            notes(all),
            exhibits(all));
    Map<String, @Nullable Object> figures = new LinkedHashMap<>();
    all.forEach(each -> figures.putAll(each.figures()));
    return new Outcome(baseline.map(earlier -> earlier.appliedTo(own)).orElse(own), figures);
  }

  /**
   * The plots of the wind follow a leading table. Each source has a turn, those that fail first.
   */
  private List<Exhibit> exhibits(List<Findings> all) {
    List<Exhibit> exhibits = new ArrayList<>();
    kinds.forEach(kind -> exhibits.addAll(kind.overview()));
    all.forEach(each -> exhibits.addAll(each.exhibits()));
    List<Findings> worstFirst =
        all.stream()
            .sorted(
                Comparator.comparing(
                    each -> Verdict.overall(each.results().stream().map(Result::counted)),
                    Verdict.WORST_FIRST))
            .toList();
    exhibits.addAll(
        !exhibits.isEmpty() && exhibits.get(0) instanceof Table ? 1 : 0,
        Shortlist.inTurns(
                worstFirst.stream().map(Findings::wind).toList(), Certificate.MOST_SETS_PLOTTED)
            .stream()
            .flatMap(List::stream)
            .toList());
    return List.copyOf(exhibits);
  }

  private boolean noting(boolean included) {
    partial |= !included;
    return included;
  }

  /** A broken contract voids the other results, so no filter hides it. */
  private static boolean voidsOthers(Result result) {
    return result.check().criterion().equals(Check.CONTRACT) && result.verdict() == Verdict.FAIL;
  }

  private List<String> notes(List<Findings> all) {
    List<String> lines = new ArrayList<>();
    plan.file()
        .ifPresent(
            file ->
                lines.add(
                    "The plan is "
                        + file.path()
                        + " (SHA-256 "
                        + file.sha256()
                        + "); relative paths start from its folder."));
    lines.addAll(notes);
    all.forEach(each -> lines.addAll(each.notes()));
    return lines;
  }

  /**
   * Read before the work, so that a wrong path costs no time, and no file that is no certificate.
   */
  private Optional<Baseline> readBaseline() {
    BaselineSettings settings = plan.baseline();
    if (settings.accept()) {
      settings.baseline().map(Snapshot::fileOf).filter(Files::exists).ifPresent(Snapshot::read);
      return Optional.empty();
    }
    return settings.baseline().map(path -> new Baseline(path, settings.threshold()));
  }

  /**
   * Writes a certificate of this run and its report, and makes it the baseline if the plan asks.
   * Returns what became of that.
   */
  public Optional<String> store(Certificate certificate, ReportFolder folder) {
    folder.write(certificate);
    return plan.baseline()
        .baseline()
        .filter(path -> plan.baseline().accept())
        .map(path -> accept(certificate, Snapshot.fileOf(path)));
  }

  private static String accept(Certificate certificate, Path file) {
    if (certificate.verdict() == Verdict.FAIL || certificate.partial()) {
      return "The baseline is left as it was, since the run "
          + (certificate.partial() ? "left out tests." : "fails.");
    }
    StagedFiles.write(file, CertificateJson.write(certificate));
    return "Accepted as the baseline: " + file;
  }
}
