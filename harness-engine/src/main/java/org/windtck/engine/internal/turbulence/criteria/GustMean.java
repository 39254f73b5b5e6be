package org.windtck.engine.internal.turbulence.criteria;

import org.apache.commons.math3.stat.StatUtils;
import org.windtck.analysis.internal.gust.Davenport;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.verdict.HeldEstimate;
import org.windtck.engine.internal.verdict.Judgement;

/** {@code gust-mean-3s} and the like: the mean of k_p. */
final class GustMean extends GustCriterion {
  GustMean(String id, double seconds) {
    super(
        id,
        seconds,
        JudgedQuantity.of("the mean gust factor", "").raisingLoads(),
        "This is its mean.");
  }

  @Override
  double of(double[] gustFactors, Evidence evidence) {
    return StatUtils.mean(gustFactors);
  }

  @Override
  String cause(Evidence evidence, HeldEstimate held) {
    if (evidence.context().measured()) {
      return against(evidence, held, "gusts");
    }
    return held.isHigh()
        ? "gusts are too strong for their σ, as with heavy tails, spikes or too short a length scale"
        : "gusts are too weak for their σ, as with clipped peaks, negative skewness or too long a length scale";
  }

  @Override
  Finding plot(Finding finding, Evidence evidence, Judgement judgement) {
    return withDavenport(finding, evidence, Davenport::mean, "asymptotic")
        .with(histogram(evidence));
  }
}
