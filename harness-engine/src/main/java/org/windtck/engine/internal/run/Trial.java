package org.windtck.engine.internal.run;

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
import org.windtck.engine.internal.criteria.Assessment;
import org.windtck.engine.internal.criteria.Assessor;
import org.windtck.engine.internal.criteria.Criterion;
import org.windtck.engine.internal.criteria.Evidence;
import org.windtck.engine.internal.plan.Entry;
import org.windtck.engine.internal.plan.Rules;
import org.windtck.engine.internal.plan.Settings;
import org.windtck.engine.internal.plan.Standard;
import org.windtck.engine.internal.result.Check;
import org.windtck.engine.internal.result.Condition;
import org.windtck.engine.internal.result.ConditionReport;
import org.windtck.engine.internal.result.Figures;
import org.windtck.engine.internal.result.Finding;
import org.windtck.engine.internal.result.Result;
import org.windtck.engine.internal.result.Verdict;
import org.windtck.engine.internal.summary.Layout;
import org.windtck.engine.internal.summary.RecordFacts;
import org.windtck.engine.internal.summary.RecordSummary;
import org.windtck.engine.internal.summary.Reference;
import org.windtck.engine.internal.summary.Resampled;
import org.windtck.engine.internal.summary.Sample;
import org.windtck.engine.internal.verdict.Risks;

/** One condition of a source of time series: its records so far, and the verdicts on them. */
final class Trial {
  /** Flow within this many degrees of the records' own axes is not worth a note. */
  private static final double NOTABLE_ANGLE = 1;

  /** The least speed in m/s at which a model is taken. */
  static final double CALM = 0.1;

  /** Once a condition has failed, further records only add to the diagnosis. */
  private static final int ENOUGH_AFTER_FAILURE = 200;

  private final Entry entry;
  private final double speed;
  private final boolean speedClaimed;
  private final Sample sample;
  private final Contract contract;
  private final Map<Criterion, Assessment> assessments = new HashMap<>();
  private @Nullable Evidence evidence;
  private @Nullable Reference reference;
  private @Nullable Standard standard;
  private int firstUnsettled;

  Trial(Entry entry, Layout layout, double speed, boolean speedClaimed, Contract contract) {
    this(entry, new Sample(layout), speed, speedClaimed, contract);
  }

  private Trial(Entry entry, Sample sample, double speed, boolean speedClaimed, Contract contract) {
    this.entry = entry;
    this.speed = speed;
    this.speedClaimed = speedClaimed;
    this.sample = sample;
    this.contract = contract;
  }

  /** Returns a trial of the same records under other settings, which need no more of them. */
  Trial under(Entry other) {
    return new Trial(other, sample, speed, speedClaimed, contract);
  }

  /** Returns the tests of every condition. */
  static List<Check> checks(Settings settings) {
    return Stream.concat(
            Stream.of(Contract.CHECK),
            settings.rules().bound().stream().map(bound -> bound.criterion().check()))
        .toList();
  }

  /** Returns those tests under each of the conditions, in order. */
  static Map<Condition, List<Check>> outline(Collection<Condition> conditions, Settings settings) {
    List<Check> checks = checks(settings);
    Map<Condition, List<Check>> outline = new LinkedHashMap<>();
    conditions.forEach(condition -> outline.put(condition, checks));
    return outline;
  }

  /** Returns the results of a condition that has a word on its contract, and nothing to judge. */
  static List<Result> unjudged(Entry entry, Condition condition, Finding contract) {
    Finding skipped =
        Finding.of(
            Verdict.NOT_APPLICABLE,
            "not judged, since the source gave no sound records; see contract");
    return checks(entry.settings()).stream()
        .map(
            check ->
                new Result(
                    entry.name(),
                    condition,
                    check,
                    0,
                    check.equals(Contract.CHECK) ? contract : skipped))
        .toList();
  }

  /** Takes a record, and returns why it stays out of the statistics, if it does. */
  Optional<String> add(RecordSummary summary) {
    Optional<String> refusal = contract.admit(summary, sample.layout().shape().origin().isReal());
    if (refusal.isEmpty()) {
      sample.add(speedClaimed ? summary : summary.movedTo(speed));
      evidence = null;
      assessments.clear();
    }
    return refusal;
  }

  int records() {
    return sample.size();
  }

  Contract contract() {
    return contract;
  }

  /**
   * Says whether every verdict is clear, or one is a failure and the records show enough of the
   * rest. It starts with the criterion that was not clear last time.
   */
  boolean isSettled(Risks risks) {
    List<Rules.Bound> criteria = standard().criteria();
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

  List<Result> results(Condition condition, Risks risks) {
    if (records() == 0) {
      return unjudged(entry, condition, contract.finding(0));
    }

    List<Result> results = new ArrayList<>();
    results.add(
        new Result(
            entry.name(),
            condition,
            Contract.CHECK,
            records(),
            contract.finding(evidence(), standard().setting())));
    for (Rules.Bound bound : standard().criteria()) {
      results.add(
          new Result(
              entry.name(),
              condition,
              bound.criterion().check(),
              records(),
              assess(bound, risks).finding().get()));
    }
    return results;
  }

  /** Describes the records, and what was done to them. */
  ConditionReport report(Condition condition, List<Long> seeds) {
    Layout layout = sample.layout();
    StringJoiner words = new StringJoiner("; ").add(layout.shape().describe());
    if (layout.probes().length < layout.shape().points().size()) {
      words.add("spectra, coherence and gusts from " + layout.probes().length + " of the points");
    }
    if (records() > 0) {
      if (!speedClaimed) {
        words.add("mean speed " + Figures.of(sample.meanSpeed(), "m/s"));
      }
      Reference used = evidence().reference();
      if (Double.isFinite(used.topFrequency())) {
        words.add("measured, and judged up to " + Figures.rough(used.topFrequency()) + " Hz");
      } else if (layout.shape().origin().hasSeries()) {
        words.add(used.periodic() ? "periodic in time" : "not periodic in time");
      }
      if (layout.averagingTimes().contains(Layout.ROTOR)) {
        words.add(
            "the rotor averages over "
                + Figures.rough(layout.seconds(Layout.ROTOR, used.model().speed()))
                + " s");
      }
      evidence().describeFit().ifPresent(words::add);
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

  private Assessment assess(Rules.Bound bound, Risks risks) {
    return assessments.computeIfAbsent(
        bound.criterion(),
        criterion -> Assessor.assess(criterion, bound.rule(), evidence(), risks));
  }

  /** Records in a bin must all be there before this is asked for. */
  private Standard standard() {
    if (standard == null) {
      standard =
          Standard.of(
              entry.settings(),
              speed,
              speedClaimed
                  ? OptionalDouble.empty()
                  : OptionalDouble.of(Math.max(CALM, sample.meanSpeed())),
              sample.layout().shape().hubHeight());
    }
    return standard;
  }

  /** Returns the records so far, with the model that they are held to. */
  Evidence evidence() {
    if (evidence == null) {
      Resampled resampled = sample.resample();
      if (reference == null) {
        reference = new Reference(standard().model(), resampled.whole());
      }
      evidence = new Evidence(resampled, reference, standard().setting());
    }
    return evidence;
  }
}
