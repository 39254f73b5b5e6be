package org.windtck.engine.internal.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.windtck.api.InputException;
import org.windtck.api.SyntheticSource;
import org.windtck.api.WindRequest;
import org.windtck.engine.internal.exhibit.Exhibit;
import org.windtck.engine.internal.plan.Settings;
import org.windtck.engine.internal.profiling.SitePlots;
import org.windtck.engine.internal.result.Check;
import org.windtck.engine.internal.result.Condition;
import org.windtck.engine.internal.result.ConditionReport;
import org.windtck.engine.internal.result.Finding;
import org.windtck.engine.internal.result.Result;
import org.windtck.engine.internal.result.SourceReport;
import org.windtck.engine.internal.result.Verdict;
import org.windtck.engine.internal.summary.Shape;
import org.windtck.engine.internal.verdict.Risks;

/** Tests a generator at each speed and hub height of the plan. */
final class SyntheticExamination implements Examination {
  private static final int MOST_CONDITIONS = 500;

  private final Subject<SyntheticSource> subject;

  /** Without their points, which for many conditions of a large grid would fill the heap. */
  private final Map<Condition, WindRequest> requests = new LinkedHashMap<>();

  SyntheticExamination(Subject<SyntheticSource> subject) {
    this.subject = subject;
    Settings settings = subject.settings();
    int conditions = settings.speeds().size() * settings.hubHeights().size();
    if (conditions > MOST_CONDITIONS) {
      throw new InputException(
          subject.entry().name()
              + ": 'speeds' and 'hub-heights' make "
              + conditions
              + " conditions, but the limit is "
              + MOST_CONDITIONS);
    }
    for (double height : settings.hubHeights()) {
      for (double speed : settings.speeds()) {
        requests.put(
            settings.turbulenceAt(speed, height).condition(speed, height, ""),
            WindRequest.of(speed, height, settings.turbulenceAt(speed, height).sigma(speed))
                .withTiming(Shape.RECORD_SECONDS, settings.sampling().timeStep()));
      }
    }
  }

  @Override
  public String name() {
    return subject.entry().name();
  }

  @Override
  public Map<Condition, List<Check>> outline() {
    return Trial.outline(requests.keySet(), subject.settings());
  }

  @Override
  public Map<String, Object> plan() {
    return subject.entry().toPlain(subject.settings().generatorDefaults());
  }

  @Override
  public List<Exhibit> exhibits(List<Result> results) {
    return SitePlots.of(name(), subject.settings(), results);
  }

  @Override
  public SourceReport run(Predicate<Condition> wanted, Observer observer) {
    Settings settings = subject.settings();
    Risks risks =
        new Risks(
            requests.size() * Trial.checks(settings).size(), settings.sampling().looks().size());
    List<ConditionReport> reports = new ArrayList<>();
    Resumption resumption = new Resumption(subject);
    try (SourceCalls calls = SourceCalls.to(subject.source(), settings)) {
      Finding hang = null;
      for (Condition condition : requests.keySet().stream().filter(wanted).toList()) {
        if (hang != null) {
          observer.judged(Trial.unjudged(subject.entry(), condition, hang));
          reports.add(new ConditionReport(condition, 0, "not tried", List.of()));
          continue;
        }
        WindRequest atHub = Objects.requireNonNull(requests.get(condition));
        WindRequest request =
            atHub.withPoints(settings.sampling().grid().around(atHub.hubHeight()));
        Campaign campaign = new Campaign(subject, calls, request, condition, observer);
        try {
          Optional<KeptRecords> kept = resumption.open(calls, request);
          Trial trial = null;
          // What has been discarded is not found again, so there are two rounds at most.
          while (trial == null) {
            try {
              trial = campaign.sampleUntilClear(risks, kept);
            } catch (Campaign.Outdated outdated) {
              resumption.noteOutdated(condition);
              campaign = new Campaign(subject, calls, request, condition, observer);
            }
          }
          observer.judged(trial.results(condition, risks));
          reports.add(trial.report(condition, campaign.seeds()));
        } catch (SourceFailure failure) {
          observer.judged(Trial.unjudged(subject.entry(), condition, failure.finding()));
          reports.add(new ConditionReport(condition, 0, "no sound records", campaign.seeds()));
          if (failure.isHung()) {
            hang =
                Finding.of(
                    Verdict.FAIL,
                    "not tried, since the source ran out of time at "
                        + condition.label()
                        + ", "
                        + failure.getMessage());
          }
        }
        resumption.countReused(campaign.reused());
      }
    }
    return subject.report(reports, Map.of(), resumption.notes());
  }
}
