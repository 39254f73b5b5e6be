package org.windtck.engine.internal.steady;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.windtck.api.SteadySource;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Condition;
import org.windtck.engine.internal.certificate.ConditionReport;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.Scope;
import org.windtck.engine.internal.certificate.SourceReport;
import org.windtck.engine.internal.examination.ConfiguredSource;
import org.windtck.engine.internal.examination.Examination;
import org.windtck.engine.internal.examination.Findings;
import org.windtck.engine.internal.examination.Progress;
import org.windtck.engine.internal.source.SourceCalls;
import org.windtck.engine.internal.source.SourceFailure;

/** Asks a steady source for the flow at each mast and direction, and scores its answers. */
final class SteadyExamination implements Examination {
  private static final String PROFILE = "met-masts";

  private final ConfiguredSource<SteadySource> configured;
  private final SiteSettings site;
  private final Masts masts;
  private final BiConsumer<ScoredFlowModel, SiteMaps> ranking;

  /** The scored model also goes to the ranking of all the run's models. */
  SteadyExamination(
      ConfiguredSource<SteadySource> configured,
      SiteSettings site,
      Masts masts,
      BiConsumer<ScoredFlowModel, SiteMaps> ranking) {
    this.configured = configured;
    this.site = site;
    this.masts = masts;
    this.ranking = ranking;
  }

  @Override
  public String name() {
    return configured.entry().name();
  }

  @Override
  public Map<Condition, List<Check>> outline() {
    return Map.of(masts.condition(), SiteCriteria.checks(site));
  }

  @Override
  public Map<String, Object> plan() {
    return configured.entry().toPlain(site.defaults());
  }

  @Override
  public boolean uses(String key) {
    return SiteSettings.uses(key);
  }

  @Override
  public Findings run(Predicate<Condition> wanted, Progress progress) {
    List<Result> results = new ArrayList<>();
    List<ConditionReport> conditions = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    Optional<ScoredFlowModel> scored = Optional.empty();
    if (wanted.test(masts.condition())) {
      try (SourceCalls calls = configured.serialCalls()) {
        ScoredFlowModel model = ask(calls, progress);
        scored = Optional.of(model);
        results.addAll(SiteCriteria.judge(model));
        conditions.add(
            new ConditionReport(
                masts.condition(),
                model.size(),
                model.extent() + "; a record is one mast and direction",
                List.of()));
        new Turning(model).warning().ifPresent(notes::add);
        notes.addAll(model.notes());
      } catch (SourceFailure failure) {
        results.addAll(
            Findings.unjudged(
                name(),
                masts.condition(),
                SiteCriteria.checks(site),
                Findings.breach(failure),
                "there is no value to score"));
      }
    }
    notes.addAll(masts.notes());
    SourceReport report =
        configured
            .report(PROFILE, conditions, masts.inputs(), Map.of(), notes)
            .with(
                new Scope(
                    "",
                    List.of(),
                    List.of(
                        "the mean speed, and the turning of the flow",
                        "TI at other places, heights and directions than those that were measured"),
                    List.of()));
    // Maps come last, so that the certificate's inputs and notes are those of the scores alone.
    scored.ifPresent(model -> ranking.accept(model, SiteMaps.ask(configured, model)));
    return Findings.of(report, results, List.of());
  }

  private ScoredFlowModel ask(SourceCalls calls, Progress progress) throws SourceFailure {
    List<Double> directions =
        calls.call("its directions", () -> List.copyOf(configured.source().directions()));
    if (!directions.stream().allMatch(Double::isFinite)) {
      throw new SourceFailure("directions() gave a value that is not finite", "");
    }
    Measurements measured = new Measurements(masts, directions);
    List<Observation> observations = measured.observations();
    Map<Observation, ModelValue> answers = new HashMap<>();
    // Direction by direction, so that a source needs only one case in memory.
    for (Observation each :
        observations.stream().sorted(Comparator.comparingDouble(Observation::direction)).toList()) {
      progress.show(name(), answers.size(), observations.size());
      answers.put(
          each,
          calls.call(
              each.sensor().name() + " at " + NumberText.of(each.direction()) + "°",
              () -> answer(each)));
    }
    return new ScoredFlowModel(
        name(),
        site,
        measured,
        observations.stream().map(each -> Objects.requireNonNull(answers.get(each))).toList(),
        directions);
  }

  private ModelValue answer(Observation asked) throws Exception {
    SteadySource source = configured.source();
    return Objects.requireNonNull(
            source.flowAt(asked.sensor(), asked.direction()),
            "flowAt returned null, not an Optional")
        .map(flow -> ModelValue.of(asked, flow))
        .orElseGet(
            () ->
                ModelValue.none(
                    asked,
                    Objects.requireNonNull(
                        source.gapReason(asked.sensor(), asked.direction()),
                        "gapReason returned null")));
  }
}
