package org.windtck.engine.internal.turbulence;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windtck.api.RecordedSource;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Condition;
import org.windtck.engine.internal.certificate.ConditionReport;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.SourceReport;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.examination.Findings;
import org.windtck.engine.internal.turbulence.contract.Contract;
import org.windtck.engine.internal.turbulence.contract.Faults;
import org.windtck.engine.internal.turbulence.contract.RecordIdentity;
import org.windtck.engine.internal.turbulence.criteria.SiteClass;
import org.windtck.engine.internal.turbulence.diagnosis.LookAlike;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.loadcase.Completeness;
import org.windtck.engine.internal.turbulence.loadcase.FileRows;
import org.windtck.engine.internal.turbulence.loadcase.JudgedSet;
import org.windtck.engine.internal.turbulence.loadcase.StrayClaims;
import org.windtck.engine.internal.turbulence.profiling.SitePlots;
import org.windtck.engine.internal.turbulence.sampling.ConditionSample;
import org.windtck.engine.internal.turbulence.sampling.RecordBin;
import org.windtck.engine.internal.turbulence.sampling.RecordGrouper;
import org.windtck.engine.internal.turbulence.sampling.SeriesSource;
import org.windtck.engine.internal.turbulence.settings.HeldTo;
import org.windtck.engine.internal.turbulence.settings.TurbulenceSettings;
import org.windtck.engine.internal.turbulence.summary.RecordFault;
import org.windtck.engine.internal.turbulence.summary.RecordShape;
import org.windtck.engine.internal.verdict.Risks;

/** Judges a recorded source's bins as load cases, and gathers what a certificate says of it. */
final class RecordedFindings {
  private final SeriesSource<RecordedSource> configured;
  private final RecordGrouper grouper;
  private final List<Result> results = new ArrayList<>();
  private final List<ConditionReport> reports = new ArrayList<>();
  private final List<JudgedSet> sets = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> profiles = new LinkedHashSet<>();
  private final SeriesScope scope = new SeriesScope();
  private final List<Consumer<FileRows>> rows = new ArrayList<>();
  private Optional<String> unreadable = Optional.empty();

  RecordedFindings(SeriesSource<RecordedSource> configured, RecordGrouper grouper) {
    this.configured = configured;
    this.grouper = grouper;
  }

  void addUnjudged(Condition condition, TurbulenceSettings settings, Finding contract) {
    results.addAll(ConditionSample.unjudged(configured.name(), settings, condition, contract));
  }

  void addUnreadable(Condition condition, Map<Path, String> files) {
    if (!files.isEmpty()) {
      unreadable =
          Optional.of(
              NumberText.count(files.size(), "file") + " cannot be read, which fails the run.");
    }
    Faults faults = new Faults();
    files.forEach(
        (file, reason) -> {
          String text =
              reason.startsWith(file + ":")
                  ? reason.substring(file.toString().length() + 1).strip()
                  : reason;
          faults.add(RecordIdentity.of(file.toString()), RecordFault.breach(text));
          rows.add(into -> into.addUnreadable(file, text));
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
      add(new JudgedSet(configured.name(), own, pooled, risks), heldTo);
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
                        + ", for which there is no profile; --profile holds them to another"));
    List<Result> own =
        Findings.unjudged(
            configured.name(),
            condition,
            ConditionSample.checks(sample.settings()),
            contract,
            "the files claim a model that has no profile");
    results.addAll(own);
    reports.add(
        new ConditionReport(condition, sample.records(), sample.shape().describe(), List.of()));
    rows.add(into -> into.add(condition, sample, own));
  }

  private void add(JudgedSet set, HeldTo heldTo) {
    sets.add(set);
    results.addAll(set.results());
    profiles.add(heldTo.settings().profile().id());
    heldTo.note().ifPresent(notes::add);
    set.seedNote().ifPresent(notes::add);
    set.report().ifPresent(reports::add);
    set.samples()
        .forEach(
            (condition, sample) -> {
              reports.add(sample.report(condition, List.of()));
              scope.add(condition, sample);
              if (sample.removed() > 0) {
                grouper
                    .dropped()
                    .merge(
                        "with a fault, so the others are judged without them",
                        (long) sample.removed(),
                        Long::sum);
              }
              rows.add(into -> into.add(condition, sample, set.results()));
            });
  }

  private Optional<String> assumption() {
    List<ConditionSample> open =
        sets.stream()
            .flatMap(set -> set.samples().values().stream())
            .filter(
                sample ->
                    sample.settings().assumesClass()
                        && sample.settings().rules().byKey().keySet().stream()
                            .anyMatch(key -> key.startsWith("sigma-")))
            .toList();
    List<Evidence> modelled =
        open.stream()
            .filter(
                sample ->
                    sample.records() > 0
                        && !sample.shape().origin().isReal()
                        && sample.shape().duration() > RecordShape.RECORD_SECONDS / 2)
            .map(ConditionSample::evidence)
            .toList();
    return open.stream()
        .findFirst()
        .map(
            sample ->
                "No turbulence class or intensity was given, so the records are held to class "
                    + sample.settings().turbulence().className()
                    + "."
                    + (modelled.isEmpty()
                        ? ""
                        : " They look like " + LookAlike.describe(modelled) + "."));
  }

  Findings findings() {
    TurbulenceSettings ordered = configured.settings();
    List<String> all = new ArrayList<>(scope.warnings());
    all.addAll(grouper.notes());
    all.addAll(notes);
    assumption().ifPresent(all::add);
    SourceReport report =
        configured.report(
            ordered,
            profiles.isEmpty() ? ordered.profile().id() : String.join(", ", profiles),
            reports,
            grouper.dropped(),
            all);
    FileRows files = new FileRows(report.inputs());
    rows.forEach(row -> row.accept(files));
    grouper.passedOver().forEach(files::addPassedOver);
    List<JudgedSet> modelled =
        sets.stream()
            .filter(
                set ->
                    set.samples().values().stream()
                        .noneMatch(sample -> sample.shape().origin().isReal()))
            .toList();
    List<String> open =
        modelled.isEmpty()
            ? List.of()
            : ordered.order().seeds().isEmpty()
                ? List.of("whether the set is complete, since no dlc is given")
                : ordered.statedSpeeds().isEmpty() && !ordered.turbulence().windType().isStorm()
                    ? List.of(
                        "whether the speeds run from cut-in to cut-out, since none are ordered")
                    : List.of();
    SiteClass site =
        new SiteClass(
            sets.stream()
                .flatMap(set -> set.samples().values().stream())
                .filter(sample -> sample.records() > 0 && sample.shape().origin().isReal())
                .map(ConditionSample::evidence));
    return Findings.of(
        report.with(
            scope.scope(
                Stream.of(
                        unreadable.stream(),
                        modelled.stream().map(JudgedSet::summary),
                        site.summary().stream())
                    .flatMap(sentences -> sentences)
                    .toList(),
                Stream.concat(open.stream(), site.notJudged().stream()).toList(),
                files.rows())),
        results,
        Stream.concat(
                site.plots(configured.name()).stream(),
                SitePlots.of(configured.name(), ordered, results).stream())
            .toList());
  }
}
