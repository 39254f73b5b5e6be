package org.windtck.engine.internal.turbulence;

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
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Condition;
import org.windtck.engine.internal.certificate.ConditionReport;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.examination.Examination;
import org.windtck.engine.internal.examination.Findings;
import org.windtck.engine.internal.examination.Progress;
import org.windtck.engine.internal.source.SourceFailure;
import org.windtck.engine.internal.turbulence.profiling.SitePlots;
import org.windtck.engine.internal.turbulence.sampling.ConditionSample;
import org.windtck.engine.internal.turbulence.sampling.RecordBin;
import org.windtck.engine.internal.turbulence.sampling.RecordGrouper;
import org.windtck.engine.internal.turbulence.sampling.RecordListing;
import org.windtck.engine.internal.turbulence.sampling.SeriesSource;
import org.windtck.engine.internal.verdict.Risks;

/** Tests the records that a source has, under the conditions that they fall into. */
final class RecordedExamination implements Examination {
  private static final Condition ALL = Condition.named("all records");

  private final SeriesSource<RecordedSource> configured;
  private final RecordListing listing;
  private final Map<RecordBin, Condition> listed;

  RecordedExamination(SeriesSource<RecordedSource> configured) throws SourceFailure {
    this.configured = configured;
    this.listing =
        configured.call(
            "setting it up",
            () ->
                configured.source().readsLazily()
                    ? RecordListing.of(configured)
                    : RecordListing.UNKNOWN);
    this.listed = RecordBin.conditions(listing.groups(), configured.settings());
  }

  @Override
  public String name() {
    return configured.name();
  }

  @Override
  public Map<Condition, List<Check>> outline() {
    return ConditionSample.outline(listed.values(), configured.settings());
  }

  @Override
  public Map<String, Object> plan() {
    return configured.entry().toPlain(configured.settings().seriesDefaults());
  }

  @Override
  public boolean uses(String key) {
    return TurbulenceKind.usesForSeries(key);
  }

  @Override
  public Findings run(Predicate<Condition> wanted, Progress progress) {
    List<Result> results = new ArrayList<>();
    RecordGrouper grouper =
        new RecordGrouper(
            configured, bin -> !listed.containsKey(bin) || wanted.test(listed.get(bin)));
    List<ConditionReport> reports = new ArrayList<>();
    try {
      grouper.readAll(done -> progress.show(name(), done, listing.records()));
      grouper.dropThinBins(1);
      judge(grouper, wanted, results, reports);
    } catch (SourceFailure failure) {
      (listed.isEmpty() ? Stream.of(ALL) : listed.values().stream().filter(wanted))
          .forEach(
              condition ->
                  results.addAll(
                      ConditionSample.unjudged(
                          name(), configured.settings(), condition, Findings.breach(failure))));
    }
    List<String> notes = new ArrayList<>(grouper.notes());
    if (configured.settings().assumesClass()
        && configured.settings().rules().byKey().keySet().stream()
            .anyMatch(key -> key.startsWith("sigma-"))) {
      notes.add(
          "No turbulence class or intensity was given, so the records are held to class "
              + configured.settings().turbulence().className()
              + ".");
    }
    return Findings.of(
        configured.report(configured.settings(), reports, grouper.dropped(), notes),
        results,
        SitePlots.of(name(), configured.settings(), results));
  }

  private void judge(
      RecordGrouper grouper,
      Predicate<Condition> wanted,
      List<Result> results,
      List<ConditionReport> reports)
      throws SourceFailure {
    Map<RecordBin, ConditionSample> samples = grouper.samples();
    if (samples.isEmpty()) {
      results.addAll(
          ConditionSample.unjudged(
              name(),
              configured.settings(),
              ALL,
              Finding.of(
                  Verdict.INCONCLUSIVE,
                  "the source gave no record to judge" + whyDropped(grouper))));
      return;
    }
    Set<RecordBin> groups = new LinkedHashSet<>(listing.groups());
    groups.addAll(samples.keySet());
    Risks risks =
        new Risks(groups.size() * ConditionSample.checks(configured.settings()).size(), 1);
    RecordBin.conditions(groups, configured.settings())
        .forEach(
            (bin, condition) -> {
              ConditionSample sample = samples.remove(bin);
              if (sample != null && wanted.test(condition)) {
                results.addAll(sample.results(condition, risks));
                reports.add(sample.report(condition, List.of()));
              }
            });
  }

  private String whyDropped(RecordGrouper grouper) throws SourceFailure {
    Set<String> reasons = new TreeSet<>(grouper.dropped().keySet());
    reasons.addAll(
        configured.call(
            "counting dropped records", () -> Set.copyOf(configured.source().dropped().keySet())));
    return reasons.isEmpty()
        ? ""
        : "; dropped as " + reasons.stream().limit(3).collect(Collectors.joining("; "));
  }
}
