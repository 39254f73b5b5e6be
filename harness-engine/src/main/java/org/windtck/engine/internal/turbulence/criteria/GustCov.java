package org.windtck.engine.internal.turbulence.criteria;

import org.apache.commons.math3.stat.StatUtils;
import org.windtck.analysis.internal.gust.Davenport;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.verdict.HeldEstimate;
import org.windtck.engine.internal.verdict.Judgement;

/** {@code gust-cov-3s} and the like: the coefficient of variation of k_p. */
final class GustCov extends GustCriterion {
  GustCov(String id, double seconds) {
    super(
        id,
        seconds,
        JudgedQuantity.of("the COV of the gust factor", "").fromRecords(LEAST_FOR_SHAPE),
        "This is its standard deviation over its mean.");
  }

  @Override
  double of(double[] gustFactors, Evidence evidence) {
    return gustFactors.length < 2
        ? Double.NaN
        : Math.sqrt(StatUtils.variance(gustFactors)) / StatUtils.mean(gustFactors);
  }

  @Override
  String cause(Evidence evidence, HeldEstimate held) {
    if (evidence.context().measured()) {
      return "gusts differ "
          + (held.isHigh() ? "more" : "less")
          + " between records than in the measured wind";
    }
    return held.isHigh()
        ? "gusts differ too much between records, as with heavy tails or rare spikes"
        : "gusts are too alike between records, as with clipped peaks or too few random degrees of freedom";
  }

  @Override
  Finding plot(Finding finding, Evidence evidence, Judgement judgement) {
    return withDavenport(
            finding,
            evidence,
            Davenport::coefficientOfVariation,
            "asymptotic, and too high for ten minutes")
        .with(histogram(evidence));
  }
}
