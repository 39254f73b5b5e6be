package org.windtck.engine.internal.criteria;

import java.util.Optional;
import org.windtck.analysis.internal.stats.Estimate;
import org.windtck.engine.internal.result.Range;
import org.windtck.engine.internal.verdict.Risks;
import org.windtck.engine.internal.verdict.Scale;

/** Estimates that are held to nothing, from which a profile's limits can be made. */
public final class Survey {
  private Survey() {}

  /** An estimate with its 95 % interval. */
  public record Figure(double value, Range interval) {}

  /** Returns a criterion's figure, as it is held to a stated value, if the records show it. */
  public static Optional<Figure> measure(Criterion criterion, Evidence evidence) {
    if (Assessor.whyNotApplicable(criterion, evidence).isPresent()
        || evidence.sample().records() < criterion.leastRecords()) {
      return Optional.empty();
    }
    Statistic statistic = criterion.unbiased(evidence);
    Estimate estimate = Scatter.of(evidence, statistic.working()).estimates().get(0);
    Scale scale = statistic.scale();
    double margin = estimate.margin(Risks.INTERVAL);
    double value = scale.natural(estimate.value());
    return estimate.isFinite() && !criterion.isAtBound(value)
        ? Optional.of(
            new Figure(
                value,
                new Range(
                    scale.natural(estimate.value() - margin),
                    scale.natural(estimate.value() + margin))))
        : Optional.empty();
  }

  /** Returns what a criterion's estimator gives on the model. */
  public static double expected(Criterion criterion, Evidence evidence) {
    return criterion.expected(evidence, criterion.statistic(evidence));
  }
}
