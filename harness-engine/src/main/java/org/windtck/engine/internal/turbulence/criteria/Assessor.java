package org.windtck.engine.internal.turbulence.criteria;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windtck.analysis.internal.stats.Estimate;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.Measurement;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.plan.LimitRule;
import org.windtck.engine.internal.turbulence.diagnosis.CommonFault;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.evidence.Scatter;
import org.windtck.engine.internal.turbulence.evidence.Statistic;
import org.windtck.engine.internal.turbulence.summary.RecordShape;
import org.windtck.engine.internal.verdict.HeldEstimate;
import org.windtck.engine.internal.verdict.Judgement;
import org.windtck.engine.internal.verdict.Reasons;
import org.windtck.engine.internal.verdict.Risks;

/** Applies one criterion, under one rule, to the evidence of one condition. */
public final class Assessor {
  /** Records may fall this far short of ten minutes; gusts then change by under 1 %. */
  private static final double LEAST_SECONDS_TO_JUDGE = 570;

  private static final double LEAST_SECONDS_TO_ESTIMATE = 120;
  private static final int LEAST_SAMPLES = 64;

  /** From this many records on, no correct source reaches the bound of a fit by chance. */
  static final int FEW_FOR_A_BOUND = 20;

  private final Criterion criterion;
  private final Evidence evidence;
  private final Statistic statistic;
  private final Scatter scatter;

  private Assessor(Criterion criterion, Evidence evidence, Statistic statistic) {
    this.criterion = criterion;
    this.evidence = evidence;
    this.statistic = statistic;
    this.scatter = Scatter.of(evidence, statistic);
  }

  /** Judges the records so far. */
  public static Assessment assess(
      Criterion criterion, LimitRule rule, Evidence evidence, Risks risks) {
    if (rule.kind() == LimitRule.Kind.OFF) {
      return Assessment.finalWord(Finding.switchedOff(rule.author(), rule.overridden()));
    }
    RecordShape shape = evidence.shape();
    if (shape.duration() < LEAST_SECONDS_TO_ESTIMATE) {
      return Assessment.finalWord(Verdict.INCONCLUSIVE, tooShort(shape));
    }
    if (shape.samples() < LEAST_SAMPLES) {
      return Assessment.finalWord(
          Verdict.INCONCLUSIVE,
          "the records have "
              + NumberText.count(shape.samples(), "sample")
              + " each, which is too coarse to judge; "
              + LEAST_SAMPLES
              + " are needed");
    }
    Optional<String> unfit = whyNotApplicable(criterion, evidence);
    if (unfit.isPresent()) {
      return Assessment.finalWord(Verdict.NOT_APPLICABLE, unfit.get());
    }
    Optional<String> open = criterion.whyUndecidable(evidence);
    if (open.isPresent()) {
      return Assessment.finalWord(Verdict.INCONCLUSIVE, open.get());
    }
    Statistic statistic =
        rule.expected() == null
            ? criterion.statistic(evidence)
            : criterion.statistic(evidence).unbiased();
    boolean stated = rule.expected() != null && !rule.overridden();
    return new Assessor(criterion, evidence, statistic)
        .assess(stated ? rule.times(statistic.statedFactor()) : rule, risks);
  }

  static Optional<String> whyNotApplicable(Criterion criterion, Evidence evidence) {
    JudgedQuantity.ShownBy wind = criterion.quantity().shownBy();
    if (wind == JudgedQuantity.ShownBy.MODELLED_SERIES && evidence.shape().origin().isReal()) {
      return Optional.of("measured wind is not held to it, since only modelled wind can meet it");
    }
    return wind != JudgedQuantity.ShownBy.ANY_RECORDS && !evidence.shape().origin().hasSeries()
        ? Optional.of("ten-minute statistics cannot show it; it needs the samples")
        : criterion.whyNotApplicable(evidence);
  }

  private static String tooShort(RecordShape shape) {
    return "the records last "
        + NumberText.of(shape.duration(), "s")
        + ", which is too short to judge; the criteria are defined on "
        + NumberText.of(RecordShape.RECORD_SECONDS, "s");
  }

  private Assessment assess(LimitRule rule, Risks risks) {
    List<Estimate> estimates = estimates();
    Double stated = rule.expected();
    double expected = stated == null ? statistic.expected(evidence) : stated;
    if (!Double.isFinite(expected) || !estimates.stream().allMatch(Estimate::isFinite)) {
      return Assessment.finalWord(
          Verdict.INCONCLUSIVE,
          criterion.quantity().subject()
              + " cannot be estimated from "
              + NumberText.count(records(), "record")
              + " like these: they are too few, or do not vary");
    }
    Range correct = stated == null ? statistic.correct(expected) : Range.at(stated);
    List<HeldEstimate> heldEstimates =
        IntStream.range(0, estimates.size())
            .mapToObj(
                index ->
                    new HeldEstimate(
                        statistic.parts().get(index),
                        statistic.shares()[index],
                        estimates.get(index),
                        statistic.scale(),
                        expected,
                        correct,
                        rule.limits(correct)))
            .toList();
    Judgement judgement = new Judgement(heldEstimates, risks, scatter::referenceError);
    boolean settled =
        evidence.context().isSetAside()
            || isTooShort()
            || (records() >= criterion.quantity().leastRecords() && judgement.isSettled());
    return new Assessment(
        settled,
        settled && judgement.verdict() == Verdict.FAIL && !evidence.context().isSetAside(),
        illustrated -> {
          Finding finding = withNotes(conclude(judgement, rule));
          return extrapolated(
              illustrated || finding.verdict() == Verdict.FAIL
                  ? criterion.illustrate(finding, evidence, judgement)
                  : finding);
        },
        evidence.context().isSetAside() || isTooShort()
            ? Optional.empty()
            : Optional.of(
                new Assessment.Poolable(
                    evidence,
                    judgement,
                    rule.kind() == LimitRule.Kind.FACTORS && expected != 0,
                    this::cause)));
  }

  private Finding extrapolated(Finding finding) {
    return evidence
        .context()
        .outside()
        .filter(how -> evidence.context().extrapolates())
        .map(how -> finding.withReason(finding.reason() + " (extrapolated: " + how + ")"))
        .orElse(finding);
  }

  private List<Estimate> estimates() {
    List<Estimate> estimates = new ArrayList<>(scatter.estimates());
    for (int part = 0; part < estimates.size(); part++) {
      Estimate estimate = estimates.get(part);
      if (records() < FEW_FOR_A_BOUND
          && statistic.isAtBound(statistic.scale().natural(estimate.value()))) {
        estimates.set(
            part,
            new Estimate(
                estimate.value(),
                Math.max(estimate.error(), scatter.referenceError(part)),
                estimate.freedom(),
                estimate.bias()));
      }
    }
    return estimates;
  }

  private Finding conclude(Judgement judgement, LimitRule rule) {
    HeldEstimate worst = judgement.worst();
    Measurement figures =
        new Measurement(
            worst.value(),
            judgement.interval(worst),
            worst.expected(),
            worst.limits(),
            criterion.quantity().unit(),
            StoredEstimates.of(judgement.heldEstimates(), statistic, evidence.sample()));
    String subject = (criterion.quantity().subject() + " " + worst.part()).strip();
    Verdict verdict = Verdict.INCONCLUSIVE;
    String reason;
    String cause = "";
    Optional<Finding> shown =
        evidence
            .context()
            .outside()
            .filter(any -> evidence.context().isSetAside())
            .map(how -> Finding.of(Verdict.NOT_APPLICABLE, how))
            .or(() -> criterion.whyOnlyShown(evidence, rule));
    if (shown.isPresent()) {
      return new Finding(
          Verdict.NOT_APPLICABLE,
          figures,
          Reasons.stated(subject, figures) + ", but is not judged, since " + shown.get().reason(),
          shown.get().details(),
          List.of());
    }
    if (isTooShort()) {
      cause = tooShort(evidence.shape());
      reason = Reasons.stated(subject, figures) + ", but " + cause;
    } else if (records() < criterion.quantity().leastRecords()) {
      reason =
          Reasons.stated(subject, figures)
              + ", but a verdict on it needs at least "
              + criterion.quantity().leastRecords()
              + " records, not "
              + records();
    } else {
      verdict = criterion.verdict(judgement);
      cause = verdict == Verdict.FAIL ? cause(worst) : "";
      reason =
          switch (verdict) {
            case PASS -> Reasons.passed(subject, figures);
            case FAIL -> Reasons.failed(subject, figures, cause);
            case INCONCLUSIVE, NOT_APPLICABLE ->
                Reasons.undecided(subject, figures, records(), judgement.shortfall());
          };
    }
    Finding finding = new Finding(verdict, figures, reason, Map.of(), List.of()).causedBy(cause);
    if (verdict == Verdict.INCONCLUSIVE && !isTooShort()) {
      return withNeeded(finding, records(), criterion, judgement);
    }
    return verdict == Verdict.FAIL && hasSide()
        ? finding.withDetail(Finding.SIDE, isAbove(worst) ? Finding.CONSERVATIVE : "unsafe")
        : finding;
  }

  static Finding withNeeded(
      Finding finding, int records, Criterion criterion, Judgement judgement) {
    return Reasons.needed(records, judgement.shortfall()).stream()
        .mapToObj(
            needed ->
                finding.withDetail(
                    Finding.RECORDS_NEEDED,
                    String.valueOf(Math.max(needed, criterion.quantity().leastRecords()))))
        .findFirst()
        .orElse(finding);
  }

  private boolean hasSide() {
    return evidence.context().measured() && criterion.quantity().raisesLoads();
  }

  private static boolean isAbove(HeldEstimate held) {
    return held.value() > held.limits().range().high();
  }

  private String cause(HeldEstimate held) {
    if (!hasSide()) {
      return diagnosis(held);
    }
    return diagnosis(held)
        + (isAbove(held)
            ? "; this is on the conservative side, since it overstates loads"
            : "; this is on the unsafe side, since it understates loads");
  }

  private String diagnosis(HeldEstimate held) {
    List<String> faults =
        Stream.of(CommonFault.values())
            .filter(fault -> fault.explains(criterion.check(), evidence, held))
            .flatMap(fault -> fault.shownBy(evidence).stream())
            .toList();
    if (!faults.isEmpty()) {
      return String.join("; and ", faults);
    }
    return criterion.cause(evidence, held);
  }

  private Finding withNotes(Finding bare) {
    Finding finding =
        evidence.context().outside().map(how -> bare.withDetail(Finding.OUTSIDE, how)).orElse(bare);
    String source =
        scatter.isBorrowed()
            ? "from the scatter of the reference model, since there are under "
                + Scatter.LEAST_FOR_OWN
                + " records"
            : "from the scatter between "
                + (evidence.shape().origin().isReal() ? "runs of " : "")
                + "records (jackknife)";
    int parts = statistic.parts().size();
    return finding.withDetail(
        "Interval",
        source + (parts == 1 ? "" : ", widened to hold for all " + parts + " figures at once"));
  }

  private boolean isTooShort() {
    return evidence.shape().duration() < LEAST_SECONDS_TO_JUDGE;
  }

  private int records() {
    return evidence.sample().records();
  }
}
