package org.windtck.engine.internal.turbulence.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Condition;
import org.windtck.engine.internal.certificate.ConditionReport;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.examination.Findings;
import org.windtck.engine.internal.turbulence.contract.Contract;
import org.windtck.engine.internal.turbulence.criteria.Assessment;
import org.windtck.engine.internal.turbulence.criteria.Assessor;
import org.windtck.engine.internal.turbulence.criteria.Criterion;
import org.windtck.engine.internal.turbulence.diagnosis.FittedMann;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.settings.ConditionTarget;
import org.windtck.engine.internal.turbulence.settings.CriterionRules;
import org.windtck.engine.internal.turbulence.settings.TurbulenceSettings;
import org.windtck.engine.internal.turbulence.summary.RecordFacts;
import org.windtck.engine.internal.turbulence.summary.RecordGroups;
import org.windtck.engine.internal.turbulence.summary.RecordSummary;
import org.windtck.engine.internal.turbulence.summary.Reference;
import org.windtck.engine.internal.turbulence.summary.Resampled;
import org.windtck.engine.internal.turbulence.summary.SummarySpec;
import org.windtck.engine.internal.verdict.Risks;

/** One condition of a source of time series: its records so far, and the verdicts on them. */
public final class ConditionSample {
  /** Flow within this many degrees of the records' own axes is not worth a note. */
  private static final double NOTABLE_ANGLE = 1;

  /** Once a condition has failed, further records only add to the diagnosis. */
  private static final int ENOUGH_AFTER_FAILURE = 200;

  private final String source;
  private final TurbulenceSettings settings;
  private final double speed;
  private final boolean speedClaimed;
  private final RecordGroups groups;
  private final Contract contract;
  private final Map<Criterion, Assessment> assessments = new HashMap<>();
  private @Nullable Evidence evidence;
  private @Nullable Reference reference;
  private @Nullable ConditionTarget target;
  private int firstUnsettled;

  public ConditionSample(
      String source,
      TurbulenceSettings settings,
      SummarySpec spec,
      double speed,
      boolean speedClaimed,
      Contract contract) {
    this(source, settings, new RecordGroups(spec), speed, speedClaimed, contract);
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

  /** Returns the tests of every condition. */
  public static List<Check> checks(TurbulenceSettings settings) {
    return Stream.concat(
            Stream.of(Contract.CHECK),
            settings.rules().bound().stream().map(bound -> bound.criterion().check()))
        .toList();
  }

  /** Returns those tests under each of the conditions, in order. */
  public static Map<Condition, List<Check>> outline(
      Collection<Condition> conditions, TurbulenceSettings settings) {
    List<Check> checks = checks(settings);
    Map<Condition, List<Check>> outline = new LinkedHashMap<>();
    conditions.forEach(condition -> outline.put(condition, checks));
    return outline;
  }

  /** Returns the results of a condition that has a word on its contract, and nothing to judge. */
  public static List<Result> unjudged(
      String source, TurbulenceSettings settings, Condition condition, Finding contract) {
    return Findings.unjudged(
        source, condition, checks(settings), contract, "the source gave no sound records");
  }

  /** Takes a record, and returns why it stays out of the statistics, if it does. */
  Optional<String> add(RecordSummary summary) {
    Optional<String> refusal = contract.admit(summary, groups.spec().shape().origin().isReal());
    if (refusal.isEmpty()) {
      groups.add(speedClaimed ? summary : summary.movedTo(speed));
      evidence = null;
      assessments.clear();
    }
    return refusal;
  }

  public int records() {
    return groups.size();
  }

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
        && criteria.stream().anyMatch(bound -> assess(bound, risks).failed())) {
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

  public List<Result> results(Condition condition, Risks risks) {
    if (records() == 0) {
      return unjudged(source, settings, condition, contract.finding(0));
    }

    List<Result> results = new ArrayList<>();
    results.add(
        new Result(
            source,
            condition,
            Contract.CHECK,
            records(),
            contract.finding(evidence(), target().context())));
    for (CriterionRules.Bound bound : target().criteria()) {
      results.add(
          new Result(
              source,
              condition,
              bound.criterion().check(),
              records(),
              assess(bound, risks).finding().get()));
    }
    return results;
  }

  /** Describes the records, and what was done to them. */
  public ConditionReport report(Condition condition, List<Long> seeds) {
    SummarySpec spec = groups.spec();
    StringJoiner words = new StringJoiner("; ").add(spec.shape().describe());
    if (spec.probes().length < spec.shape().points().size()) {
      words.add("spectra, coherence and gusts from " + spec.probes().length + " of the points");
    }
    if (records() > 0) {
      if (!speedClaimed) {
        words.add("mean speed " + NumberText.of(groups.meanSpeed(), "m/s"));
      }
      Reference used = evidence().reference();
      if (Double.isFinite(used.topFrequency())) {
        words.add("measured, and judged up to " + NumberText.rough(used.topFrequency()) + " Hz");
      } else if (spec.shape().origin().hasSeries()) {
        words.add(used.periodic() ? "periodic in time" : "not periodic in time");
      }
      if (spec.averagingTimes().contains(SummarySpec.ROTOR)) {
        words.add(
            "the rotor averages over "
                + NumberText.rough(spec.seconds(SummarySpec.ROTOR, used.model().speed()))
                + " s");
      }
      FittedMann.of(evidence()).ifPresent(fit -> words.add("Mann fit: " + fit.describe()));
      double yaw = meanAngle(RecordFacts::yaw);
      double tilt = meanAngle(RecordFacts::tilt);
      if (Math.max(Math.abs(yaw), Math.abs(tilt)) >= NOTABLE_ANGLE) {
        words.add(
            "turned into the mean wind, on average by "
                + Math.round(yaw)
                + "° of yaw and "
                + Math.round(tilt)
                + "° of tilt");
      }
    }
    return new ConditionReport(condition, records(), words.toString(), seeds);
  }

  private double meanAngle(ToDoubleFunction<RecordFacts> degrees) {
    double[] radians =
        evidence().pool().records().stream().mapToDouble(degrees).map(Math::toRadians).toArray();
    return Math.toDegrees(
        Math.atan2(
            Arrays.stream(radians).map(Math::sin).sum(),
            Arrays.stream(radians).map(Math::cos).sum()));
  }

  private Assessment assess(CriterionRules.Bound bound, Risks risks) {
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
              groups.spec().shape().hubHeight());
    }
    return target;
  }

  /** Returns the records so far, with the model that they are held to. */
  public Evidence evidence() {
    if (evidence == null) {
      Resampled resampled = groups.resample();
      if (reference == null) {
        reference = new Reference(target().model(), resampled.whole());
      }
      evidence = new Evidence(resampled, reference, target().context());
    }
    return evidence;
  }
}
