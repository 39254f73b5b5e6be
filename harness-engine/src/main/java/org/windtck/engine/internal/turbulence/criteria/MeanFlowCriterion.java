package org.windtck.engine.internal.turbulence.criteria;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.windtck.api.Component;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.evidence.FlowQuantity;
import org.windtck.engine.internal.turbulence.evidence.Statistic;
import org.windtck.engine.internal.turbulence.summary.Pool;
import org.windtck.engine.internal.verdict.HeldEstimate;
import org.windtck.engine.internal.verdict.Judgement;
import org.windtck.engine.internal.verdict.WorkingScale;

/**
 * {@code shear}, {@code upflow} and {@code yaw}: the mean wind against what was ordered or claimed.
 */
final class MeanFlowCriterion extends Criterion {
  private final FlowQuantity flow;

  MeanFlowCriterion(FlowQuantity flow) {
    super(
        new Check(
            flow.id(),
            null,
            "Mean wind: " + flow.id(),
            (flow == FlowQuantity.SHEAR
                    ? "The exponent of the power law that fits the mean speeds of all points"
                    : "The angle of the mean wind in the row nearest the hub")
                + ", averaged over records. Each record is also held to its own order or claim."),
        JudgedQuantity.of(flow.subject(), flow.unit()).in(JudgedQuantity.ShownBy.MODELLED_SERIES));
    this.flow = flow;
  }

  /** Records may each have their own claim, so it is their departures that are pooled. */
  private DoubleStream departures(Pool pool) {
    return pool.records().stream().mapToDouble(flow::departure).filter(Double::isFinite);
  }

  @Override
  Optional<String> whyNotApplicable(Evidence evidence) {
    if (flow != FlowQuantity.SHEAR && !evidence.shape().has(Component.W)) {
      return evidence.lacks(Component.V);
    }
    if (!Double.isFinite(flow.meanOf(evidence.pool()))) {
      return Optional.of("it needs a mean wind at two heights above ground");
    }
    return departures(evidence.pool()).findAny().isPresent()
        ? Optional.empty()
        : Optional.of("it is neither ordered nor claimed");
  }

  @Override
  Statistic statistic(Evidence evidence) {
    double stated =
        evidence.pool().records().stream()
            .mapToDouble(flow::stated)
            .filter(Double::isFinite)
            .average()
            .orElseThrow();
    return Statistic.of(WorkingScale.LINEAR, pool -> stated + departures(pool).average().orElse(0))
        .expecting(() -> stated)
        .erringBy(
            part -> flow.error(evidence.shape(), evidence.meanNoise() / evidence.model().speed()))
        .erringAtLeast(FlowQuantity.RESOLUTION);
  }

  @Override
  String cause(Evidence evidence, HeldEstimate held) {
    return flow.cause(held.value(), held.expected());
  }

  @Override
  Finding illustrate(Finding finding, Evidence evidence, Judgement judgement) {
    return flow == FlowQuantity.SHEAR ? finding.with(MeanSpeed.profile(evidence)) : finding;
  }
}
