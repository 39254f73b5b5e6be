package org.windtck.engine.internal.criteria;

import org.apache.commons.math3.stat.StatUtils;
import org.windtck.engine.internal.result.Figures;
import org.windtck.engine.internal.result.Finding;
import org.windtck.engine.internal.verdict.Judgement;
import org.windtck.engine.internal.verdict.Reading;

/** {@code gust-cov-3s} and the like: the coefficient of variation of k_p. */
final class GustCov extends GustCriterion {
  GustCov(String id, double seconds) {
    super(id, seconds, "COV of the gust factor", "This is its standard deviation over its mean.");
  }

  @Override
  int leastRecords() {
    return LEAST_FOR_SHAPE;
  }

  @Override
  double of(double[] gustFactors, Evidence evidence) {
    return gustFactors.length < 2
        ? Double.NaN
        : Math.sqrt(StatUtils.variance(gustFactors)) / StatUtils.mean(gustFactors);
  }

  @Override
  String difference(Evidence evidence, Reading reading) {
    return "gusts differ "
        + (reading.isHigh() ? "more" : "less")
        + " between records than in the measured wind";
  }

  @Override
  String cause(Evidence evidence, Reading reading) {
    return reading.isHigh()
        ? "gusts differ too much between records, as with heavy tails or rare spikes"
        : "gusts are too alike between records, as with clipped peaks or too few random degrees of freedom";
  }

  @Override
  Finding plot(Finding finding, Evidence evidence, Judgement judgement) {
    return finding
        .withDetail(
            "Davenport's formula",
            Figures.of(davenport(evidence).coefficientOfVariation())
                + " (asymptotic, and too high for ten minutes; not used for the verdict)")
        .with(histogram(evidence));
  }

  @Override
  boolean followsFrom(BoxFault fault, Evidence evidence, Reading reading) {
    return fault == BoxFault.UNCOMPENSATED && reading.isHigh();
  }
}
