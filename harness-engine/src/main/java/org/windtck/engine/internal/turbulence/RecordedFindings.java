package org.windtck.engine.internal.turbulence;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windtck.api.RecordedSource;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Condition;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.examination.Findings;
import org.windtck.engine.internal.turbulence.contract.Contract;
import org.windtck.engine.internal.turbulence.contract.Faults;
import org.windtck.engine.internal.turbulence.contract.RecordIdentity;
import org.windtck.engine.internal.turbulence.loadcase.Completeness;
import org.windtck.engine.internal.turbulence.loadcase.JudgedSet;
import org.windtck.engine.internal.turbulence.loadcase.StrayClaims;
import org.windtck.engine.internal.turbulence.sampling.ConditionSample;
import org.windtck.engine.internal.turbulence.sampling.RecordBin;
import org.windtck.engine.internal.turbulence.sampling.RecordGrouper;
import org.windtck.engine.internal.turbulence.sampling.SeriesSource;
import org.windtck.engine.internal.turbulence.settings.HeldTo;
import org.windtck.engine.internal.turbulence.settings.TurbulenceSettings;
import org.windtck.engine.internal.turbulence.summary.RecordFault;
import org.windtck.engine.internal.verdict.Risks;

/** Judges a recorded source's bins as load cases. */
final class RecordedFindings {
  private final SeriesSource<RecordedSource> configured;
  private final RecordGrouper grouper;
  private final List<Result> results = new ArrayList<>();

  private final RecordedReport report;

  RecordedFindings(SeriesSource<RecordedSource> configured, RecordGrouper grouper) {
    this.configured = configured;
    this.grouper = grouper;
    this.report = new RecordedReport(configured, grouper);
  }

  void addUnjudged(Condition condition, TurbulenceSettings settings, Finding contract) {
    results.addAll(ConditionSample.unjudged(configured.name(), settings, condition, contract));
  }

  void addUnreadable(Condition condition, Map<Path, String> files) {

    Faults faults = new Faults();
    files.forEach(
        (file, reason) -> {
          String text =
              reason.startsWith(file + ":")
                  ? reason.substring(file.toString().length() + 1).strip()
                  : reason;
          faults.add(RecordIdentity.of(file.toString()), RecordFault.breach(text));
          report.addUnreadable(file, text);
        });
    faults
        .findingOf(Check.CONTRACT, List.of())
        .ifPresent(
            finding ->
                results.add(new Result(configured.name(), condition, Contract.CHECK, 0, finding)));
  }

  /** Judges the bins that have records. */
  void judge(Map<RecordBin, Condition> conditions, Predicate<Condition> wanted) {
    Map<RecordBin, ConditionSample> samples = grouper.samples();
    StrayClaims.find(samples);
    Map<List<Object>, List<RecordBin>> loadCases =
        conditions.keySet().stream()
            .filter(
                bin ->
                    samples.containsKey(bin)
                        && wanted.test(Objects.requireNonNull(conditions.get(bin))))
            .collect(
                Collectors.groupingBy(
                    bin ->
                        isPooled(bin)
                            ? List.of(bin.heldTo().loadCase(), bin.shape().hubHeight())
                            : List.of(bin),
                    LinkedHashMap::new,
                    Collectors.toList()));
    int pooledSets = (int) loadCases.values().stream().filter(bins -> bins.size() > 1).count();
    Risks risks =
        new Risks(
            conditions.keySet().stream()
                    .mapToInt(bin -> ConditionSample.checks(bin.heldTo().settings()).size())
                    .max()
                    .orElse(1)
                * (conditions.size() + 2 * pooledSets),
            1);
    Set<String> labels = new HashSet<>();
    for (List<RecordBin> bins : loadCases.values()) {
      Map<Condition, ConditionSample> own = new LinkedHashMap<>();
      bins.forEach(
          bin ->
              own.put(
                  Objects.requireNonNull(conditions.get(bin)),
                  Objects.requireNonNull(samples.get(bin))));
      own.values().forEach(ConditionSample::close);
      HeldTo heldTo = bins.get(0).heldTo();
      if (heldTo.unknownModel().isPresent()) {
        own.forEach(
            (condition, sample) ->
                addUnknown(condition, sample, heldTo.unknownModel().orElseThrow()));
        continue;
      }
      Optional<Condition> pooled =
          bins.size() > 1
              ? Optional.of(pooledCondition(heldTo.settings(), own.keySet(), labels))
              : Optional.empty();
      JudgedSet set = new JudgedSet(configured.name(), own, pooled, risks);
      results.addAll(set.results());
      report.add(set, heldTo);
    }
    if (configured.settings().order().seeds().isPresent()
        && conditions.values().stream().allMatch(wanted)) {
      results.add(
          0,
          new Result(
              configured.name(),
              Completeness.WHOLE,
              Completeness.CHECK,
              samples.values().stream().mapToInt(ConditionSample::records).sum(),
              Completeness.of(configured.settings(), samples)));
    }
  }

  /** Names a set by the first label that is not taken, and takes it. */
  private static Condition pooledCondition(
      TurbulenceSettings settings, Set<Condition> speeds, Set<String> taken) {
    return Stream.concat(
            Stream.of("", settings.profile().id()),
            IntStream.iterate(2, number -> number + 1).mapToObj(number -> "no. " + number))
        .map(name -> JudgedSet.conditionOf(settings.turbulence(), speeds, name))
        .filter(condition -> taken.add(condition.label()))
        .findFirst()
        .orElseThrow();
  }

  private static boolean isPooled(RecordBin bin) {
    return bin.speedClaimed()
        && !bin.shape().origin().isReal()
        && bin.heldTo().settings().measured().isEmpty();
  }

  /** Holding such wind to another model would only invent faults. */
  private void addUnknown(Condition condition, ConditionSample sample, String model) {
    Finding contract =
        sample
            .contract()
            .faults()
            .findingOf(Check.CONTRACT, List.of())
            .or(() -> sample.contract().faults().findingOf(Check.CLAIM, List.of()))
            .orElse(
                Finding.of(
                    Verdict.INCONCLUSIVE,
                    "the records are sound, but claim the model "
                        + model
                        + ", for which there is no profile; --profile iec-general holds them to what the standard asks of any model"));
    List<Result> own =
        Findings.unjudged(
            configured.name(),
            condition,
            ConditionSample.checks(sample.settings()),
            contract,
            "the files claim a model that has no profile");
    results.addAll(own);
    report.addUnjudged(condition, sample, own);
  }

  Findings findings() {
    return report.findings(results);
  }
}
