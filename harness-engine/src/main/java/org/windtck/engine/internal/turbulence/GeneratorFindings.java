package org.windtck.engine.internal.turbulence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.windtck.api.SyntheticSource;
import org.windtck.engine.internal.certificate.Condition;
import org.windtck.engine.internal.certificate.ConditionReport;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.SourceReport;
import org.windtck.engine.internal.certificate.exhibit.Exhibit;
import org.windtck.engine.internal.examination.Findings;
import org.windtck.engine.internal.turbulence.loadcase.JudgedSet;
import org.windtck.engine.internal.turbulence.profiling.SitePlots;
import org.windtck.engine.internal.turbulence.sampling.ConditionSample;
import org.windtck.engine.internal.turbulence.sampling.SeriesSource;
import org.windtck.engine.internal.turbulence.settings.TurbulenceSettings;
import org.windtck.engine.internal.verdict.Risks;

/**
 * Judges a generator's conditions, alone or as a load case, and gathers what a certificate says of
 * it.
 */
final class GeneratorFindings {
  private final String source;
  private final TurbulenceSettings settings;
  private final Risks risks;
  private final boolean pooled;
  private final List<Result> results = new ArrayList<>();
  private final List<ConditionReport> reports = new ArrayList<>();
  private final Map<Double, Map<Condition, ConditionSample>> byHeight = new LinkedHashMap<>();
  private final SeriesScope scope = new SeriesScope();
  private final WindOverview overview;

  GeneratorFindings(String source, TurbulenceSettings settings, Risks risks, boolean pooled) {
    this.source = source;
    this.settings = settings;
    this.risks = risks;
    this.pooled = pooled;
    this.overview = new WindOverview(source);
  }

  void addUnjudged(ConditionReport report, Finding contract) {
    results.addAll(ConditionSample.unjudged(source, settings, report.condition(), contract));
    reports.add(report);
  }

  /** Takes a closed sample. It is kept only if it is to be pooled. */
  void add(Condition condition, ConditionSample sample, List<Long> seeds) {
    if (pooled) {
      byHeight
          .computeIfAbsent(
              sample.shape().hubHeight(),
              height ->
                  new TreeMap<>(
                      Comparator.comparingDouble(each -> Objects.requireNonNull(each.speed()))))
          .put(condition, sample);
    } else {
      List<Result> own = sample.results(condition, risks, true);
      results.addAll(own);
      overview.addAlone(condition, sample, own);
    }
    reports.add(sample.report(condition, seeds));
    scope.add(condition, sample);
  }

  Findings findings(SeriesSource<SyntheticSource> configured, List<String> notes) {
    List<String> summary = new ArrayList<>();
    for (Map<Condition, ConditionSample> samples : byHeight.values()) {
      JudgedSet set =
          new JudgedSet(
              source,
              samples,
              Optional.of(JudgedSet.conditionOf(settings.turbulence(), samples.keySet(), "")),
              risks);
      results.addAll(set.results());
      set.report().ifPresent(reports::add);
      summary.add(set.summary());
      overview.add(set);
    }
    SourceReport report =
        configured.report(
            settings,
            reports,
            Map.of(),
            Stream.concat(scope.warnings().stream(), notes.stream()).toList());
    List<Exhibit> ofSite = SitePlots.of(source, settings, results);
    return Findings.of(report.with(scope.scope(summary, List.of(), List.of())), results, ofSite)
        .withWind(overview.plots(!SitePlots.showsSigma(ofSite)));
  }
}
