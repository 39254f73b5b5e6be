package org.windtck.engine.internal.criteria;

import org.apache.commons.math3.stat.StatUtils;
import org.windtck.engine.internal.result.Figures;
import org.windtck.engine.internal.result.Finding;
import org.windtck.engine.internal.verdict.Judgement;
import org.windtck.engine.internal.verdict.Reading;

/** {@code gust-mean-3s} and the like: the mean of k_p. */
final class GustMean extends GustCriterion {
  GustMean(String id, double seconds) {
    super(id, seconds, "mean gust factor", "This is its mean.");
  }

  @Override
  double of(double[] gustFactors, Evidence evidence) {
    return StatUtils.mean(gustFactors);
  }

  @Override
  boolean raisesLoads() {
    return true;
  }

  @Override
  String difference(Evidence evidence, Reading reading) {
    return against(evidence, reading, "gusts");
  }

  @Override
  String cause(Evidence evidence, Reading reading) {
    return reading.isHigh()
        ? "gusts are too strong for their σ, as with heavy tails, spikes or too short a length scale"
        : "gusts are too weak for their σ, as with clipped peaks, negative skewness or too long a length scale";
  }

  @Override
  Finding plot(Finding finding, Evidence evidence, Judgement judgement) {
    return finding
        .withDetail(
            "Davenport's formula",
            Figures.of(davenport(evidence).mean()) + " (asymptotic; not used for the verdict)")
        .with(histogram(evidence));
  }

  @Override
  boolean followsFrom(BoxFault fault, Evidence evidence, Reading reading) {
    return fault == BoxFault.UNCOMPENSATED && !reading.isHigh();
  }
}
