package org.windtck.engine.internal.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.windtck.api.RecordedSource;
import org.windtck.engine.internal.exhibit.Exhibit;
import org.windtck.engine.internal.profiling.SitePlots;
import org.windtck.engine.internal.result.Check;
import org.windtck.engine.internal.result.Condition;
import org.windtck.engine.internal.result.ConditionReport;
import org.windtck.engine.internal.result.Finding;
import org.windtck.engine.internal.result.Result;
import org.windtck.engine.internal.result.SourceReport;
import org.windtck.engine.internal.result.Verdict;
import org.windtck.engine.internal.verdict.Risks;

/** Tests the records that a source has, under the conditions that they fall into. */
final class RecordedExamination implements Examination {
  private static final Condition ALL = Condition.named("all records");

  private final Subject<RecordedSource> subject;
  private final Listing listing;
  private final Map<Group, Condition> listed;

  RecordedExamination(Subject<RecordedSource> subject) throws IOException {
    this.subject = subject;
    this.listing = subject.source().readsLazily() ? Listing.of(subject) : Listing.UNKNOWN;
    this.listed = Group.conditions(listing.groups(), subject.settings());
  }

  @Override
  public String name() {
    return subject.entry().name();
  }

  @Override
  public Map<Condition, List<Check>> outline() {
    return Trial.outline(listed.values(), subject.settings());
  }

  @Override
  public Map<String, Object> plan() {
    return subject.entry().toPlain(subject.settings().seriesDefaults());
  }

  @Override
  public List<Exhibit> exhibits(List<Result> results) {
    return SitePlots.of(name(), subject.settings(), results);
  }

  @Override
  public SourceReport run(Predicate<Condition> wanted, Observer observer) {
    Intake intake =
        new Intake(subject, group -> !listed.containsKey(group) || wanted.test(listed.get(group)));
    List<ConditionReport> reports = new ArrayList<>();
    try {
      intake.readAll(done -> observer.progress(name(), done, listing.records()));
      intake.dropThinBins(1);
      judge(intake, wanted, observer, reports);
    } catch (SourceFailure failure) {
      (listed.isEmpty() ? Stream.of(ALL) : listed.values().stream().filter(wanted))
          .forEach(
              condition ->
                  observer.judged(Trial.unjudged(subject.entry(), condition, failure.finding())));
    }
    List<String> notes = new ArrayList<>(intake.notes());
    if (subject.settings().assumesClass()
        && subject.settings().rules().byKey().keySet().stream()
            .anyMatch(key -> key.startsWith("sigma-"))) {
      notes.add(
          "No turbulence class or intensity was given, so the records are held to class "
              + subject.settings().turbulence().turbulenceClass().label()
              + ".");
    }
    return subject.report(reports, intake.dropped(), notes);
  }

  private void judge(
      Intake intake, Predicate<Condition> wanted, Observer observer, List<ConditionReport> reports)
      throws SourceFailure {
    Map<Group, Trial> trials = intake.trials();
    if (trials.isEmpty()) {
      observer.judged(
          Trial.unjudged(
              subject.entry(),
              ALL,
              Finding.of(
                  Verdict.INCONCLUSIVE,
                  "the source gave no record to judge" + whyDropped(intake))));
      return;
    }
    Set<Group> groups = new LinkedHashSet<>(listing.groups());
    groups.addAll(trials.keySet());
    Risks risks = new Risks(groups.size() * Trial.checks(subject.settings()).size(), 1);
    Group.conditions(groups, subject.settings())
        .forEach(
            (group, condition) -> {
              Trial trial = trials.remove(group);
              if (trial != null && wanted.test(condition)) {
                observer.judged(trial.results(condition, risks));
                reports.add(trial.report(condition, List.of()));
              }
            });
  }

  private String whyDropped(Intake intake) throws SourceFailure {
    Set<String> reasons = new TreeSet<>(intake.dropped().keySet());
    try (SourceCalls calls = SourceCalls.serial(subject.plugin().type(), subject.settings())) {
      reasons.addAll(
          calls.call(
              "counting dropped records", () -> Set.copyOf(subject.source().dropped().keySet())));
    }
    return reasons.isEmpty()
        ? ""
        : "; dropped as " + reasons.stream().limit(3).collect(Collectors.joining("; "));
  }
}
