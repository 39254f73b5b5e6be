package org.windtck.engine.internal.run;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.windtck.api.InputException;
import org.windtck.engine.internal.exhibit.Exhibit;
import org.windtck.engine.internal.plan.Plan;
import org.windtck.engine.internal.result.Certificate;
import org.windtck.engine.internal.result.Result;
import org.windtck.engine.internal.result.SourceReport;
import org.windtck.engine.internal.site.Overview;

/** A plan whose sources are set up and ready to run. */
public final class Certification {
  private final Plan plan;
  private final List<Examination> examinations;
  private final List<String> notes;

  /**
   * Finds and configures the plan's sources.
   *
   * @throws InputException if the plan, an option or a file is at fault, or there is no source
   */
  public Certification(Plan plan, ClassLoader loader) {
    SourceCatalog catalog = new SourceCatalog(loader);
    this.plan = plan;
    this.examinations = Examinations.of(plan, catalog);
    this.notes = new ArrayList<>();
    catalog.problems().forEach(problem -> notes.add("A plugin was not loaded: " + problem));
    if (!plan.namesSources()) {
      catalog
          .vendorIdsNeedingOptions()
          .forEach(
              id ->
                  notes.add(
                      "The source '"
                          + id
                          + "' was not tested, since it needs options; name it in a plan."));
    }
  }

  /** Returns the sources' examinations, in the plan's order. */
  public List<Examination> examinations() {
    return examinations;
  }

  /** Returns the plan. */
  public Plan plan() {
    return plan;
  }

  /** Runs every test. */
  public Certificate runAll() {
    Instant started = Instant.now();
    List<Result> results = new ArrayList<>();
    List<SourceReport> sources =
        examinations.stream()
            .map(examination -> examination.run(condition -> true, results::addAll))
            .toList();
    return certificate(started, false, sources, results);
  }

  /** Puts together what the examinations found; {@code partial} says that tests were left out. */
  public Certificate certificate(
      Instant started, boolean partial, List<SourceReport> sources, List<Result> results) {
    List<String> notes = new ArrayList<>();
    plan.files()
        .forEach(
            file ->
                notes.add(
                    "The plan is "
                        + file.path()
                        + " (SHA-256 "
                        + file.sha256()
                        + "); relative paths start from its folder."));
    notes.addAll(this.notes);
    List<Map<String, Object>> entries =
        examinations.stream().map(Examination::plan).filter(entry -> !entry.isEmpty()).toList();
    return new Certificate(
        started,
        Instant.now(),
        plan.toPlain(entries),
        plan.toleratesInconclusive(),
        partial,
        List.copyOf(sources),
        List.copyOf(results),
        notes,
        exhibits(results));
  }

  private List<Exhibit> exhibits(List<Result> results) {
    List<Exhibit> exhibits =
        new ArrayList<>(
            Overview.of(
                examinations.stream()
                    .flatMap(
                        each ->
                            each instanceof SteadyExamination steady
                                ? steady.model().stream()
                                : Stream.empty())
                    .toList()));
    examinations.forEach(each -> exhibits.addAll(each.exhibits(results)));
    return List.copyOf(exhibits);
  }
}
