package org.windtck.engine.internal.criteria;

import java.util.Optional;
import java.util.OptionalDouble;
import org.windtck.engine.internal.result.Check;
import org.windtck.engine.internal.result.Finding;
import org.windtck.engine.internal.result.Range;
import org.windtck.engine.internal.verdict.Judgement;
import org.windtck.engine.internal.verdict.Reading;
import org.windtck.engine.internal.verdict.Rule;

/** One statistic of the wind: how it is estimated, what a correct source gives, and its plots. */
public abstract class Criterion {
  private final Check check;
  private final String subject;
  private final String unit;

  /**
   * Describes a criterion.
   *
   * @param subject what reasons call the statistic, such as "L_u"
   * @param unit of the statistic; empty for a pure number
   */
  Criterion(Check check, String subject, String unit) {
    this.check = check;
    this.subject = subject;
    this.unit = unit;
  }

  /** Returns what the criterion asks. */
  public final Check check() {
    return check;
  }

  /** Returns the seconds of running mean for which the criterion needs gust factors, if any. */
  public OptionalDouble averagingTime() {
    return OptionalDouble.empty();
  }

  /** Says whether the criterion needs the cross-spectra of v and w. */
  public boolean needsAllCrossSpectra() {
    return false;
  }

  /** Says whether the criterion needs L_u of each record. */
  public boolean needsRecordScales() {
    return false;
  }

  /** Says whether ten-minute statistics are too little for it. */
  boolean needsSeries() {
    return true;
  }

  /** Says whether loads rise with the statistic, so that too high a value is conservative. */
  boolean raisesLoads() {
    return false;
  }

  /** Returns a profile's rule as it applies to this condition. */
  Rule adapt(Rule rule, Evidence evidence) {
    return rule;
  }

  final String subject() {
    return subject;
  }

  final String unit() {
    return unit;
  }

  /** Returns why the source cannot show this statistic, if it cannot. */
  Optional<String> whyNotApplicable(Evidence evidence) {
    return Optional.empty();
  }

  /** Returns the fewest records that allow any verdict. */
  int leastRecords() {
    return 1;
  }

  abstract Statistic statistic(Evidence evidence);

  /** Returns the estimator for a stated expected value, which unlike the model's shares no bias. */
  Statistic unbiased(Evidence evidence) {
    return statistic(evidence);
  }

  /**
   * Returns what the same estimator gives on the reference model; all its parts expect the same.
   */
  double expected(Evidence evidence, Statistic statistic) {
    return statistic.scale().natural(statistic.working().apply(evidence.reference().expected())[0]);
  }

  /** Returns the logarithm of a single figure over its expected value. */
  final double logRatio(Evidence evidence) {
    Statistic statistic = statistic(evidence);
    return Math.log(
        statistic.scale().natural(statistic.working().apply(evidence.pool())[0])
            / expected(evidence, statistic));
  }

  /** Returns the values that a correct source may have, around which the limits are set. */
  Range correct(Evidence evidence, double expected) {
    return Range.at(expected);
  }

  /** Says whether an estimate rests on a bound of its fit, where it shows too little scatter. */
  boolean isAtBound(double estimate) {
    return false;
  }

  /** Returns the likely cause of a failure, as the end of a sentence. */
  abstract String cause(Evidence evidence, Reading reading);

  /** Returns that where the profile is of measured wind, from which a sound model may differ. */
  String difference(Evidence evidence, Reading reading) {
    return cause(evidence, reading);
  }

  /** Says whether a fault that the records show would make this criterion fail as it did. */
  boolean followsFrom(BoxFault fault, Evidence evidence, Reading reading) {
    return false;
  }

  /** Returns what else a pass should say, as the end of a sentence. */
  Optional<String> remark(Evidence evidence, Reading reading) {
    return Optional.empty();
  }

  /** Adds plots and details to a finding. */
  abstract Finding illustrate(Finding finding, Evidence evidence, Judgement judgement);
}
