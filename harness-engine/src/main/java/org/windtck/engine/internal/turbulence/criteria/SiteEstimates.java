package org.windtck.engine.internal.turbulence.criteria;

import java.util.Optional;
import org.windtck.analysis.internal.stats.Estimate;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.evidence.Scatter;
import org.windtck.engine.internal.turbulence.evidence.Statistic;
import org.windtck.engine.internal.verdict.Risks;
import org.windtck.engine.internal.verdict.WorkingScale;

/** Estimates that are held to nothing, from which a profile's limits can be made. */
public final class SiteEstimates {
  private SiteEstimates() {}

  /** An estimate with its 95 % interval. */
  public record SiteFigure(double value, Range interval) {}

  /** Returns a criterion's figure, as it is held to a stated value, if the records show it. */
  public static Optional<SiteFigure> measure(Criterion criterion, Evidence evidence) {
    if (Assessor.whyNotApplicable(criterion, evidence).isPresent()
        || evidence.sample().records() < criterion.quantity().leastRecords()) {
      return Optional.empty();
    }
    Statistic statistic = criterion.statistic(evidence).unbiased();
    Estimate estimate = Scatter.of(evidence, statistic).estimates().get(0);
    WorkingScale scale = statistic.scale();
    double margin = estimate.margin(Risks.INTERVAL);
    double value = scale.natural(estimate.value());
    return estimate.isFinite() && !statistic.isAtBound(value)
        ? Optional.of(
            new SiteFigure(
                value,
                new Range(
                    scale.natural(estimate.value() - margin),
                    scale.natural(estimate.value() + margin))))
        : Optional.empty();
  }

  /** Returns what a criterion's estimator gives on the model. */
  public static double expected(Criterion criterion, Evidence evidence) {
    return criterion.statistic(evidence).expected(evidence);
  }
}
