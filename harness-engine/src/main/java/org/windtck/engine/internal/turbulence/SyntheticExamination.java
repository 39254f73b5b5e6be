package org.windtck.engine.internal.turbulence;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.windtck.api.InputException;
import org.windtck.api.SyntheticSource;
import org.windtck.api.WindRequest;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Condition;
import org.windtck.engine.internal.certificate.ConditionReport;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.examination.Examination;
import org.windtck.engine.internal.examination.Findings;
import org.windtck.engine.internal.examination.Progress;
import org.windtck.engine.internal.source.SourceCalls;
import org.windtck.engine.internal.source.SourceFailure;
import org.windtck.engine.internal.turbulence.evidence.FlowQuantity;
import org.windtck.engine.internal.turbulence.sampling.CachedSummaries;
import org.windtck.engine.internal.turbulence.sampling.ConditionSample;
import org.windtck.engine.internal.turbulence.sampling.Resumption;
import org.windtck.engine.internal.turbulence.sampling.SequentialSampler;
import org.windtck.engine.internal.turbulence.sampling.SeriesSource;
import org.windtck.engine.internal.turbulence.settings.SamplingSettings;
import org.windtck.engine.internal.turbulence.settings.TurbulenceLevel;
import org.windtck.engine.internal.turbulence.settings.TurbulenceSettings;
import org.windtck.engine.internal.turbulence.summary.RecordShape;
import org.windtck.engine.internal.verdict.Risks;

/** Tests a generator at each speed and hub height of the plan. */
final class SyntheticExamination implements Examination {
  private static final int MOST_CONDITIONS = 500;

  private final SeriesSource<SyntheticSource> configured;

  /** Without their points, which for many conditions of a large grid would fill the heap. */
  private final Map<Condition, WindRequest> requests = new LinkedHashMap<>();

  SyntheticExamination(SeriesSource<SyntheticSource> configured) {
    this.configured = configured;
    TurbulenceSettings settings = configured.settings();
    int conditions = settings.speeds().size() * settings.hubHeights().size();
    if (conditions > MOST_CONDITIONS) {
      throw new InputException(
          configured.name()
              + ": 'speeds' and 'hub-heights' make "
              + conditions
              + " conditions, but the limit is "
              + MOST_CONDITIONS);
    }
    for (double height : settings.hubHeights()) {
      for (double speed : settings.speeds()) {
        requests.put(
            settings.turbulenceAt(speed, height).condition(speed, height, ""),
            request(settings, speed, height));
      }
    }
  }

  /** The normal shear is left to the generator, unless it is ordered. */
  private static WindRequest request(TurbulenceSettings settings, double speed, double height) {
    TurbulenceLevel level = settings.turbulenceAt(speed, height);
    WindRequest request =
        WindRequest.of(speed, height, level.sigma(speed, height))
            .withTiming(RecordShape.RECORD_SECONDS, settings.sampling().timeStep())
            .withEdition(level.edition().number());
    Double ordered = settings.order().flow().get(FlowQuantity.SHEAR);
    if (ordered != null) {
      return request.withShear(ordered);
    }
    return level.windType().isStorm() ? request.withShear(level.windType().shear(false)) : request;
  }

  @Override
  public String name() {
    return configured.name();
  }

  @Override
  public Map<Condition, List<Check>> outline() {
    Map<Condition, List<Check>> outline = new LinkedHashMap<>();
    List<Check> checks = ConditionSample.checks(configured.settings());
    requests.keySet().forEach(condition -> outline.put(condition, checks));
    return outline;
  }

  @Override
  public Map<String, Object> plan() {
    return configured.entry().toPlain(configured.settings().generatorDefaults());
  }

  @Override
  public boolean uses(String key) {
    return (TurbulenceKind.usesForSeries(key) && !key.equals("hub"))
        || SamplingSettings.GENERATOR_KEYS.contains(key);
  }

  @Override
  public Findings run(Predicate<Condition> wanted, Progress progress) {
    TurbulenceSettings settings = configured.settings();
    // A fixed number of seeds at several speeds is a load case.
    boolean pooled =
        settings.order().seeds().isPresent()
            && settings.speeds().size() > 1
            && settings.measured().isEmpty();
    Risks risks =
        new Risks(
            (requests.size() + (pooled ? 2 * settings.hubHeights().size() : 0))
                * ConditionSample.checks(settings).size(),
            settings.sampling().looks().size());
    GeneratorFindings findings = new GeneratorFindings(name(), settings, risks, pooled);
    Resumption resumption = new Resumption(configured);
    try (SourceCalls calls = configured.parallelCalls()) {
      Finding hang = null;
      for (Condition condition : requests.keySet().stream().filter(wanted).toList()) {
        if (hang != null) {
          findings.addUnjudged(new ConditionReport(condition, 0, "not tried", List.of()), hang);
          continue;
        }
        WindRequest atHub = Objects.requireNonNull(requests.get(condition));
        WindRequest request =
            atHub.withPoints(settings.sampling().grid().around(atHub.hubHeight()));
        SequentialSampler sampler =
            new SequentialSampler(configured, calls, request, condition, progress);
        try {
          Optional<CachedSummaries> kept = resumption.open(calls, request);
          ConditionSample sample = null;
          // What has been discarded is not found again, so there are two rounds at most.
          while (sample == null) {
            try {
              sample = sampler.sampleUntilClear(risks, kept);
            } catch (SequentialSampler.Outdated outdated) {
              resumption.noteOutdated(condition);
              sampler = new SequentialSampler(configured, calls, request, condition, progress);
            }
          }
          findings.add(condition, sample, sampler.seeds());
        } catch (SourceFailure failure) {
          findings.addUnjudged(
              new ConditionReport(condition, 0, "no sound records", sampler.seeds()),
              Findings.breach(failure));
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
        resumption.countReused(sampler.reused());
      }
    }
    return findings.findings(configured, resumption.notes());
  }
}
