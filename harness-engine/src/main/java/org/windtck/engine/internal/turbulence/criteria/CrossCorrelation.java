package org.windtck.engine.internal.turbulence.criteria;

import java.util.List;
import java.util.Optional;
import org.windtck.api.Component;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.evidence.Statistic;
import org.windtck.engine.internal.verdict.HeldEstimate;
import org.windtck.engine.internal.verdict.WorkingScale;

/**
 * {@code cross-correlation}: v with u and with w at a point, which symmetry leaves uncorrelated.
 */
final class CrossCorrelation extends Criterion {
  /** In one record at one point, for the longest eddies that the models have. */
  private static final double RECORD_ERROR = 0.25;

  CrossCorrelation() {
    super(
        new Check(
            "cross-correlation",
            null,
            "Correlation of v with u and w",
            "Each covariance over the two σ, averaged over records and all points, in the axes of the mean wind. Left and right are alike in every model, so both are 0."),
        JudgedQuantity.modelled("the correlation"));
  }

  @Override
  Optional<String> whyNotApplicable(Evidence evidence) {
    return evidence.lacks(Component.V);
  }

  @Override
  Statistic statistic(Evidence evidence) {
    return new Statistic(
            WorkingScale.LINEAR,
            List.of("of u and v", "of v and w"),
            pool ->
                new double[] {
                  pool.correlation(Component.U, Component.V),
                  pool.correlation(Component.V, Component.W)
                })
        .erringBy(
            part ->
                RECORD_ERROR
                    / (evidence.model().isTilted()
                        ? 1
                        : Math.sqrt(Math.min(4, evidence.shape().points().size()))));
  }

  @Override
  String cause(Evidence evidence, HeldEstimate held) {
    return "the two components are correlated, as when they share random numbers, or the turbulence is turned against the mean wind";
  }
}
