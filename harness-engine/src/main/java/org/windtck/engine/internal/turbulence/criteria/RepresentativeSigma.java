package org.windtck.engine.internal.turbulence.criteria;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.windtck.analysis.internal.model.WindType;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.plan.LimitRule;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.evidence.Statistic;
import org.windtck.engine.internal.turbulence.summary.Pool;
import org.windtck.engine.internal.verdict.HeldEstimate;
import org.windtck.engine.internal.verdict.IntervalRule;
import org.windtck.engine.internal.verdict.Judgement;
import org.windtck.engine.internal.verdict.WorkingScale;

/** {@code representative-sigma}: whether a class covers a site (IEC 61400-1, clause 11.9). */
final class RepresentativeSigma extends Criterion {
  static final String ID = "representative-sigma";

  /** Fewer records say too little about the scatter of σ. */
  static final int LEAST_RECORDS = 20;

  /** The 90 % quantile of a normal distribution, as the standard rounds it. */
  private static final double QUANTILE = 1.28;

  RepresentativeSigma() {
    super(
        new Check(
            ID,
            null,
            "Representative σ of the site",
            "The mean of the ten-minute σ plus 1.28 times their standard deviation. A class's σ₁ is this 90 % quantile, so it must not be lower, in any bin from 0.2 to 0.4 V_ref. As in the standard, the estimate itself is judged."),
        JudgedQuantity.of("the representative σ", "m/s").logged().fromRecords(LEAST_RECORDS));
  }

  /** Returns each record's σ at the hub in m/s. */
  static double[] sigmas(Pool pool) {
    return pool.records().stream()
        .mapToDouble(record -> record.strengths().get(0).atHub())
        .toArray();
  }

  /** Returns the representative σ in m/s. */
  static double of(Pool pool) {
    double[] sigmas = sigmas(pool);
    return StatUtils.mean(sigmas) + QUANTILE * Math.sqrt(StatUtils.variance(sigmas));
  }

  /** Returns the class that measured wind is held to, if it is held to one. */
  static Optional<WindType.Design> classOf(Evidence evidence) {
    return evidence
        .context()
        .stated()
        .design()
        .filter(any -> evidence.shape().origin().isReal() && !evidence.context().measured());
  }

  /** Returns the mean speeds in m/s at which the standard holds a site to a class. */
  static Range speeds(WindType.Design design) {
    double reference = design.turbine().referenceSpeed();
    return new Range(0.2 * reference, 0.4 * reference);
  }

  @Override
  Optional<String> whyNotApplicable(Evidence evidence) {
    return classOf(evidence).isPresent()
        ? Optional.empty()
        : Optional.of("it is only for measured wind that is held to a class");
  }

  @Override
  Optional<Finding> whyOnlyShown(Evidence evidence, LimitRule rule) {
    Range speeds = speeds(classOf(evidence).orElseThrow());
    return speeds.contains(evidence.context().speed())
        ? Optional.empty()
        : Optional.of(
            Finding.of(
                Verdict.NOT_APPLICABLE,
                "the standard asks for it only from " + NumberText.of(speeds) + " m/s"));
  }

  @Override
  Statistic statistic(Evidence evidence) {
    WindType.Design design = classOf(evidence).orElseThrow();
    double sigma = WindType.NTM.sigma(design, evidence.model().speed());
    return Statistic.of(WorkingScale.LINEAR, RepresentativeSigma::of)
        .expecting(() -> sigma)
        .erringBy(part -> scatterOfSigma(design));
  }

  /** The standard's own model has σ scatter by 1.4 I_ref m/s, and the quantile a third more. */
  private static double scatterOfSigma(WindType.Design design) {
    return 1.4 * design.turbulence().referenceIntensity() * Math.sqrt(1 + QUANTILE * QUANTILE / 2);
  }

  @Override
  Verdict verdict(Judgement judgement) {
    HeldEstimate held = judgement.worst();
    return IntervalRule.judge(Range.at(held.value()), held.limits().range());
  }

  @Override
  String cause(Evidence evidence, HeldEstimate held) {
    return "the site is more turbulent than the class allows; such turbulence needs "
        + SiteClass.lowestCovering(List.of(evidence));
  }
}
