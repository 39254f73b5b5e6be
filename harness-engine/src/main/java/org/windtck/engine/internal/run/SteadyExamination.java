package org.windtck.engine.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windtck.api.SteadySource;
import org.windtck.engine.internal.plan.SiteSettings;
import org.windtck.engine.internal.result.Check;
import org.windtck.engine.internal.result.Condition;
import org.windtck.engine.internal.result.ConditionReport;
import org.windtck.engine.internal.result.Figures;
import org.windtck.engine.internal.result.SourceReport;
import org.windtck.engine.internal.site.Answer;
import org.windtck.engine.internal.site.Masts;
import org.windtck.engine.internal.site.Measurements;
import org.windtck.engine.internal.site.Model;
import org.windtck.engine.internal.site.Observation;
import org.windtck.engine.internal.site.SiteCriteria;

/** Asks a steady source for the flow at each mast and direction, and scores its answers. */
final class SteadyExamination implements Examination {
  private static final String PROFILE = "met-masts";

  private final Subject<SteadySource> subject;
  private final SiteSettings site;
  private final Masts masts;
  private @Nullable Model model;

  SteadyExamination(Subject<SteadySource> subject, Masts masts) {
    this.subject = subject;
    this.site = subject.entry().site();
    this.masts = masts;
  }

  @Override
  public String name() {
    return subject.entry().name();
  }

  @Override
  public Map<Condition, List<Check>> outline() {
    return Map.of(masts.condition(), SiteCriteria.checks(site));
  }

  @Override
  public Map<String, Object> plan() {
    return subject.entry().toPlain(site.defaults());
  }

  /** Returns the source's answers, once it has given them. */
  Optional<Model> model() {
    return Optional.ofNullable(model);
  }

  @Override
  public SourceReport run(Predicate<Condition> wanted, Observer observer) {
    List<ConditionReport> conditions = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    if (wanted.test(masts.condition())) {
      try (SourceCalls calls = SourceCalls.serial(subject.plugin().type(), subject.settings())) {
        Model answered = ask(calls);
        model = answered;
        observer.judged(SiteCriteria.judge(answered));
        conditions.add(
            new ConditionReport(
                masts.condition(),
                answered.size(),
                answered.extent() + "; a record is one mast and direction",
                List.of()));
        notes.addAll(answered.notes());
      } catch (SourceFailure failure) {
        observer.judged(SiteCriteria.unjudged(name(), site, masts.condition(), failure.finding()));
      }
    }
    notes.addAll(masts.notes());
    SourceReport own = subject.report(conditions, Map.of(), notes);
    return new SourceReport(
        own.name(),
        own.info(),
        own.kind(),
        PROFILE,
        own.conditions(),
        Stream.concat(masts.inputs().stream(), own.inputs().stream()).distinct().toList(),
        own.dropped(),
        own.notes());
  }

  private Model ask(SourceCalls calls) throws SourceFailure {
    List<Double> directions =
        calls.call("its directions", () -> List.copyOf(subject.source().directions()));
    if (!directions.stream().allMatch(Double::isFinite)) {
      throw new SourceFailure("directions() gave a value that is not finite", "");
    }
    Measurements measured = new Measurements(masts, directions);
    List<Observation> observations = measured.observations();
    Map<Observation, Answer> answers = new HashMap<>();
    // Direction by direction, so that a source needs only one case in memory.
    for (Observation each :
        observations.stream().sorted(Comparator.comparingDouble(Observation::direction)).toList()) {
      answers.put(
          each,
          calls.call(
              each.sensor().name() + " at " + Figures.of(each.direction()) + "°",
              () -> answer(each)));
    }
    return new Model(
        name(),
        site,
        measured,
        observations.stream().map(each -> Objects.requireNonNull(answers.get(each))).toList());
  }

  private Answer answer(Observation asked) throws Exception {
    SteadySource source = subject.source();
    return Objects.requireNonNull(
            source.flowAt(asked.sensor(), asked.direction()),
            "flowAt returned null, not an Optional")
        .map(flow -> Answer.of(asked, flow))
        .orElseGet(
            () ->
                Answer.none(
                    asked,
                    Objects.requireNonNull(
                        source.gapReason(asked.sensor(), asked.direction()),
                        "gapReason returned null")));
  }
}
