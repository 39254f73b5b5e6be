package org.windtck.engine.internal.turbulence.sampling;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windtck.api.WindClaim;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Condition;
import org.windtck.engine.internal.certificate.ConditionReport;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.examination.Findings;
import org.windtck.engine.internal.plan.LimitRule;
import org.windtck.engine.internal.turbulence.contract.Contract;
import org.windtck.engine.internal.turbulence.contract.Faults;
import org.windtck.engine.internal.turbulence.contract.RecordIdentity;
import org.windtck.engine.internal.turbulence.contract.SeenRecord;
import org.windtck.engine.internal.turbulence.criteria.Assessment;
import org.windtck.engine.internal.turbulence.criteria.Assessor;
import org.windtck.engine.internal.turbulence.criteria.Criterion;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.evidence.FlowQuantity;
import org.windtck.engine.internal.turbulence.settings.ConditionTarget;
import org.windtck.engine.internal.turbulence.settings.CriterionRules;
import org.windtck.engine.internal.turbulence.settings.TurbulenceSettings;
import org.windtck.engine.internal.turbulence.summary.RecordFacts;
import org.windtck.engine.internal.turbulence.summary.RecordFault;
import org.windtck.engine.internal.turbulence.summary.RecordGroups;
import org.windtck.engine.internal.turbulence.summary.RecordShape;
import org.windtck.engine.internal.turbulence.summary.RecordSummary;
import org.windtck.engine.internal.turbulence.summary.Reference;
import org.windtck.engine.internal.turbulence.summary.Resampled;
import org.windtck.engine.internal.turbulence.summary.SummarySpec;
import org.windtck.engine.internal.verdict.Risks;

/** One condition of a source of time series: its records so far, and the verdicts on them. */
public final class ConditionSample {
  /** Once a condition has failed, further records only add to the diagnosis. */
  private static final int ENOUGH_AFTER_FAILURE = 200;

  private final String source;
  private final TurbulenceSettings settings;
  private final double speed;
  private final boolean speedClaimed;
  private final RecordGroups groups;
  private final Contract contract;
  private final Map<Criterion, Assessment> assessments = new HashMap<>();
  private final SortedSet<Integer> removed = new TreeSet<>();
  private @Nullable Evidence evidence;
  private @Nullable Reference reference;
  private @Nullable ConditionTarget target;
  private int firstUnsettled;

  /** Starts with no record; {@code seeded} says whether they come from a generator. */
  ConditionSample(
      String source,
      TurbulenceSettings settings,
      SummarySpec spec,
      double speed,
      boolean speedClaimed,
      boolean seeded) {
    this(
        source,
        settings,
        new RecordGroups(spec),
        speed,
        speedClaimed,
        new Contract(
            spec,
            ConditionTarget.of(settings, speed, OptionalDouble.empty(), spec.shape().hubHeight())
                .model(),
            seeded,
            id ->
                Optional.ofNullable(settings.rules().byKey().get(id))
                    .filter(rule -> rule.kind() != LimitRule.Kind.OFF)
                    .isPresent()));
  }

  private ConditionSample(
      String source,
      TurbulenceSettings settings,
      RecordGroups groups,
      double speed,
      boolean speedClaimed,
      Contract contract) {
    this.source = source;
    this.settings = settings;
    this.speed = speed;
    this.speedClaimed = speedClaimed;
    this.groups = groups;
    this.contract = contract;
  }

  /** Returns a sample of the same records under other settings, which need no more of them. */
  public ConditionSample under(TurbulenceSettings other) {
    return new ConditionSample(source, other, groups, speed, speedClaimed, contract);
  }

  /** Returns the tests of a condition. */
  public static List<Check> checks(TurbulenceSettings settings) {
    return Stream.concat(
            settings.hasClaims()
                ? Stream.of(Contract.CHECK, Contract.CLAIM)
                : Stream.of(Contract.CHECK),
            settings.rules().bound().stream().map(bound -> bound.criterion().check()))
        .toList();
  }

  /** Returns the results of a condition that has a word on its contract, and nothing to judge. */
  public static List<Result> unjudged(
      String source, TurbulenceSettings settings, Condition condition, Finding contract) {
    return Findings.unjudged(
        source, condition, checks(settings), contract, "the source gave no sound records");
  }

  /** Takes a record, and returns why it stays out of the statistics, if it does. */
  Optional<String> add(RecordSummary summary, RecordIdentity identity) {
    RecordFacts facts =
        groups.spec().shape().origin().isReal()
            ? summary.facts()
            : summary
                .facts()
                .heldTo(
                    Stream.of(FlowQuantity.values())
                        .mapToDouble(
                            quantity -> settings.order().stated(quantity, identity.claim()))
                        .toArray());
    Optional<String> refusal = contract.admit(summary, identity, facts, records());
    if (refusal.isEmpty()) {
      groups.add(summary.totals(), speedClaimed ? facts : facts.movedTo(speed));
      forget();
    }
    return refusal;
  }

  private void forget() {
    evidence = null;
    assessments.clear();
  }

  /** Returns the number of records in the statistics. */
  public int records() {
    return groups.size();
  }

  /** Returns the records' grid, rate and length. */
  public RecordShape shape() {
    return groups.spec().shape();
  }

  /** Returns what the records are held to. */
  public TurbulenceSettings settings() {
    return settings;
  }

  /** Returns the checks of the single records. */
  public Contract contract() {
    return contract;
  }

  /**
   * Says whether every verdict is clear, or one is a failure and the records show enough of the
   * rest. It starts with the criterion that was not clear last time.
   */
  boolean isSettled(Risks risks) {
    List<CriterionRules.Bound> criteria = target().criteria();
    if (records() >= ENOUGH_AFTER_FAILURE
        && (!contract.faults().all().isEmpty()
            || criteria.stream().anyMatch(bound -> assess(bound, risks).failed()))) {
      return true;
    }
    for (int checked = 0; checked < criteria.size(); checked++) {
      if (!assess(criteria.get(firstUnsettled), risks).settled()) {
        return false;
      }
      firstUnsettled = (firstUnsettled + 1) % criteria.size();
    }
    return true;
  }

  /**
   * Compares the records once all are there. A few faulty files are taken out, so that the others
   * are judged as they are.
   */
  public void close() {
    if (records() == 0) {
      return;
    }
    contract.compareRecords(shape(), target().context());
    Set<RecordIdentity> blamed =
        contract.faults().all().stream()
            .flatMap(blame -> blame.record().stream())
            .filter(identity -> !identity.files().isEmpty())
            .collect(Collectors.toSet());
    SortedSet<Integer> places =
        contract.seen().stream()
            .filter(record -> record.place() >= 0 && blamed.contains(record.identity()))
            .map(SeenRecord::place)
            .collect(Collectors.toCollection(TreeSet::new));
    if (!places.isEmpty() && 2 * places.size() < records() && groups.remove(places)) {
      removed.addAll(places);
      reference = null;
      forget();
    }
    contract.examinePool(evidence().pool());
  }

  /** Returns the modelled records that are in the statistics. */
  public List<SeenRecord> counted() {
    return contract.seen().stream()
        .filter(record -> record.place() >= 0 && !removed.contains(record.place()))
        .toList();
  }

  /** Returns how many faulty records {@link #close} took out of the statistics. */
  public int removed() {
    return removed.size();
  }

  /**
   * Returns the results of a closed sample. Without {@code illustrated}, only failures get plots.
   */
  public List<Result> results(Condition condition, Risks risks, boolean illustrated) {
    if (records() == 0) {
      return unjudged(source, settings, condition, contract.finding(0, shape()));
    }
    List<Result> results = new ArrayList<>();
    results.add(
        new Result(source, condition, Contract.CHECK, records(), contract.finding(evidence())));
    if (settings.hasClaims()) {
      results.add(
          new Result(source, condition, Contract.CLAIM, records(), contract.claimFinding()));
    }
    for (CriterionRules.Bound bound : criteria()) {
      Check check = bound.criterion().check();
      Finding pooled = assess(bound, risks).finding().apply(illustrated);
      results.add(
          new Result(
              source,
              condition,
              check,
              records(),
              contract
                  .faults()
                  .findingOf(check.name(), shape().points())
                  .map(single -> together(pooled, single))
                  .orElse(pooled)));
    }
    return KnockOn.noted(results, faultsOfMost());
  }

  /** Returns the criteria that most of the records in the statistics have a fault under. */
  private Set<String> faultsOfMost() {
    Set<RecordIdentity> counted =
        counted().stream().map(SeenRecord::identity).collect(Collectors.toSet());
    return contract.faults().all().stream()
        .filter(blame -> blame.record().filter(counted::contains).isPresent())
        .collect(Collectors.groupingBy(blame -> blame.fault().criterion(), Collectors.counting()))
        .entrySet()
        .stream()
        .filter(each -> 2 * each.getValue() > counted.size())
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  /** A fault of single records fails its criterion, whatever the records together give. */
  private static Finding together(Finding pooled, Finding single) {
    if (pooled.verdict() != Verdict.FAIL) {
      return single;
    }
    String cause =
        single.reason().contains(pooled.cause())
            ? pooled.cause()
            : single.cause() + "; over all records, " + pooled.cause();
    return new Finding(
        Verdict.FAIL,
        pooled.measurement(),
        pooled.reason() + "; " + single.reason(),
        pooled.causedBy(cause).details(),
        Stream.concat(single.exhibits().stream(), pooled.exhibits().stream()).toList());
  }

  /** Describes the records, and what was done to them. */
  public ConditionReport report(Condition condition, List<Long> seeds) {
    return new ConditionReport(
        condition,
        records(),
        SamplingText.of(groups.spec(), records() > 0 ? Optional.of(evidence()) : Optional.empty()),
        seeds);
  }

  /** Returns the criteria with their rules. */
  public List<CriterionRules.Bound> criteria() {
    return target().criteria();
  }

  /** Applies one of them to the records so far. */
  public Assessment assess(CriterionRules.Bound bound, Risks risks) {
    return assessments.computeIfAbsent(
        bound.criterion(),
        criterion -> Assessor.assess(criterion, bound.rule(), evidence(), risks));
  }

  /** Records in a bin must all be there before this is asked for. */
  private ConditionTarget target() {
    if (target == null) {
      target =
          ConditionTarget.of(
              settings,
              speed,
              speedClaimed
                  ? OptionalDouble.empty()
                  : OptionalDouble.of(Math.max(SummarySpec.CALM, groups.meanSpeed())),
              shape().hubHeight());
    }
    return target;
  }

  /** Returns the records so far, with the model that they are held to. */
  public Evidence evidence() {
    if (evidence == null) {
      Resampled resampled = groups.resample();
      if (reference == null || reference.isTooSmallFor(records())) {
        reference = Reference.of(target().model(), resampled.whole());
      }
      evidence =
          new Evidence(
              resampled, reference, target().context().with(commonClaim(), contradiction()));
    }
    return evidence;
  }

  private WindClaim commonClaim() {
    List<WindClaim> claims = counted().stream().map(record -> record.identity().claim()).toList();
    WindClaim common = WindClaim.NONE;
    for (Map.Entry<WindClaim.Key, String> stated :
        claims.stream().findFirst().orElse(WindClaim.NONE).values().entrySet()) {
      common =
          claims.stream()
                  .allMatch(claim -> stated.getValue().equals(claim.values().get(stated.getKey())))
              ? common.with(stated.getKey(), stated.getValue())
              : common;
    }
    return common;
  }

  private Optional<String> contradiction() {
    List<String> texts =
        contract.faults().all().stream()
            .map(Faults.Blame::fault)
            .filter(fault -> fault.criterion().equals(Check.CLAIM))
            .map(RecordFault::text)
            .toList();
    return texts.stream().findFirst().filter(any -> 2 * texts.size() > contract.seen().size());
  }
}
