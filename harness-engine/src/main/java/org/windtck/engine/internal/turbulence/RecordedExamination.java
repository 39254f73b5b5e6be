package org.windtck.engine.internal.turbulence;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.windtck.analysis.internal.lidar.ScanningSource;
import org.windtck.api.RecordedSource;
import org.windtck.api.Stability;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Condition;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.examination.Examination;
import org.windtck.engine.internal.examination.Findings;
import org.windtck.engine.internal.examination.Progress;
import org.windtck.engine.internal.source.SourceFailure;
import org.windtck.engine.internal.turbulence.plots.ScanPlots;
import org.windtck.engine.internal.turbulence.sampling.ConditionSample;
import org.windtck.engine.internal.turbulence.sampling.RecordBin;
import org.windtck.engine.internal.turbulence.sampling.RecordGrouper;
import org.windtck.engine.internal.turbulence.sampling.RecordListing;
import org.windtck.engine.internal.turbulence.sampling.RecordSorter;
import org.windtck.engine.internal.turbulence.sampling.SeriesSource;
import org.windtck.engine.internal.turbulence.settings.Claims;
import org.windtck.engine.internal.turbulence.settings.TurbulenceSettings;

/** Tests the records that a source has, under the conditions that they fall into. */
final class RecordedExamination implements Examination {
  private static final Condition ALL = Condition.named("all records");
  private static final Condition UNREADABLE = Condition.named("unreadable files");

  private final SeriesSource<RecordedSource> configured;
  private final TurbulenceSettings ordered;
  private final RecordSorter sorter;
  private final RecordListing listing;
  private final Map<RecordBin, Condition> listed;
  private boolean claimsSeen;

  RecordedExamination(SeriesSource<RecordedSource> configured) throws SourceFailure {
    this.configured = configured;
    this.ordered = configured.settings();
    this.sorter =
        new RecordSorter(
            ordered,
            Optional.of(new Claims(configured.entry().keys(), ordered)),
            ordered
                .profile()
                .stability()
                .filter(any -> !configured.entry().options().has(Stability.KEY)));
    this.listing =
        configured.call(
            "setting it up",
            () ->
                configured.source().readsLazily()
                    ? RecordListing.of(configured, sorter)
                    : RecordListing.UNKNOWN);
    this.listed = conditionsOf(listing.groups());
  }

  private static Map<RecordBin, Condition> conditionsOf(Collection<RecordBin> bins) {
    return RecordBin.conditions(bins, bin -> bin.heldTo().settings());
  }

  @Override
  public String name() {
    return configured.name();
  }

  @Override
  public Map<Condition, List<Check>> outline() {
    Map<Condition, List<Check>> outline = new LinkedHashMap<>();
    listed.forEach(
        (bin, condition) ->
            outline.put(condition, ConditionSample.checks(bin.heldTo().settings())));
    return outline;
  }

  /** A default that claims may replace must not become an order when the plan is run again. */
  @Override
  public Map<String, Object> plan() {
    boolean chosen =
        listed.isEmpty() ? claimsSeen : listed.keySet().stream().anyMatch(this::isChosenByClaim);
    return configured.entry().toPlain(chosen ? Map.of() : ordered.seriesDefaults());
  }

  private boolean isChosenByClaim(RecordBin bin) {
    TurbulenceSettings own = bin.heldTo().settings();
    return own.assumesClass() != ordered.assumesClass()
        || !own.profile().id().equals(ordered.profile().id())
        || bin.heldTo().note().isPresent()
        || bin.heldTo().unknownModel().isPresent();
  }

  @Override
  public boolean uses(String key) {
    return TurbulenceKind.usesForSeries(key);
  }

  @Override
  public Findings run(Predicate<Condition> wanted, Progress progress) {
    RecordGrouper grouper =
        new RecordGrouper(
            configured, sorter, bin -> !listed.containsKey(bin) || wanted.test(listed.get(bin)));
    RecordedFindings findings = new RecordedFindings(configured, grouper);
    try {
      grouper.readAll(done -> progress.show(name(), done, listing.records()));
      grouper.dropThinBins(1);
      claimsSeen = grouper.samples().keySet().stream().anyMatch(this::isChosenByClaim);
      Map<Path, String> unreadable =
          new TreeMap<>(
              configured.call(
                  "its unreadable files", () -> Map.copyOf(configured.source().unreadable())));
      findings.addUnreadable(UNREADABLE, unreadable);
      if (grouper.samples().isEmpty() && unreadable.isEmpty()) {
        findings.addUnjudged(
            ALL,
            ordered,
            Finding.of(
                Verdict.INCONCLUSIVE, "the source gave no record to judge" + whyDropped(grouper)));
      }
      Set<RecordBin> bins = new LinkedHashSet<>(listing.groups());
      bins.addAll(grouper.samples().keySet());
      findings.judge(conditionsOf(bins), wanted);
    } catch (SourceFailure failure) {
      listed.entrySet().stream()
          .filter(each -> wanted.test(each.getValue()))
          .forEach(
              each ->
                  findings.addUnjudged(
                      each.getValue(),
                      each.getKey().heldTo().settings(),
                      Findings.breach(failure)));
      if (listed.isEmpty()) {
        findings.addUnjudged(ALL, ordered, Findings.breach(failure));
      }
    }
    return configured.source() instanceof ScanningSource scan
        ? findings.findings().with(ScanPlots.of(name(), scan.lines()))
        : findings.findings();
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
