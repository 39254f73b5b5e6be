package org.windtck.engine.internal.turbulence.criteria;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.util.MathArrays;
import org.windtck.api.Component;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.certificate.exhibit.GridMap;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.evidence.Statistic;
import org.windtck.engine.internal.turbulence.summary.Pool;
import org.windtck.engine.internal.verdict.HeldEstimate;
import org.windtck.engine.internal.verdict.Judgement;
import org.windtck.engine.internal.verdict.WorkingScale;

/** {@code uniformity}: σ of the worst point, over that of all points. Its variants are v and w. */
final class Uniformity extends Criterion {
  private final Component component;

  Uniformity(Component component) {
    super(
        new Check(
            "uniformity",
            component == Component.U ? null : component.symbol(),
            "Uniformity of σ_" + component.symbol() + " over the grid",
            "σ of each point over that of all points together; the worst point decides. The standard's hub values hold at every point; where a model's σ changes with height, that change is taken out. In each modelled record, every point must also change from step to step about as much as the analysed ones."),
        component == Component.U
            ? JudgedQuantity.of("relative σ_u", "")
            : JudgedQuantity.modelled("relative σ_" + component.symbol()));
    this.component = component;
  }

  @Override
  Optional<String> whyNotApplicable(Evidence evidence) {
    if (component != Component.U && !evidence.prescribesShape()) {
      return Optional.of("clause 6.3 asks it of u alone");
    }
    return evidence.shape().points().size() == 1
        ? Optional.of("one point has no other to be compared with")
        : evidence.lacks(component);
  }

  @Override
  Statistic statistic(Evidence evidence) {
    Pool model = evidence.reference().expected();
    double[] trend = MathArrays.scale(1 / model.sigma(component), sigmas(model, component));
    return new Statistic(
            WorkingScale.LOG,
            evidence.shape().points().stream().map(point -> "at " + NumberText.of(point)).toList(),
            pool ->
                Arrays.stream(levelled(sigmas(pool, component), trend))
                    .map(sigma -> WorkingScale.LOG.working(sigma / pool.sigma(component)))
                    .toArray())
        .expecting(() -> 1);
  }

  /** The reference's simulated records have the probes alone, and only their scatter matters. */
  private static double[] levelled(double[] sigmas, double[] trend) {
    return sigmas.length == trend.length ? MathArrays.ebeDivide(sigmas, trend) : sigmas;
  }

  private static double[] sigmas(Pool pool, Component component) {
    return Arrays.stream(pool.mean().pointVariances()[component.ordinal()])
        .map(variance -> Math.sqrt(Math.max(0, variance)))
        .toArray();
  }

  @Override
  String cause(Evidence evidence, HeldEstimate held) {
    if (held.value() >= 0.01 && !evidence.model().isHomogeneous()) {
      return "σ does not change with height as the model's does, as when the hub's spectrum serves all points";
    }
    return held.value() < 0.01
        ? "that point is dead"
        : "the variance differs over the grid, as when σ follows the local mean speed, points are interpolated, or the coherence factor is not normalised";
  }

  @Override
  Finding illustrate(Finding finding, Evidence evidence, Judgement judgement) {
    Range limits = judgement.worst().limits().range();
    double all = evidence.pool().sigma(component);
    return finding.with(
        map(evidence, component, new Range(all * limits.low(), all * limits.high())));
  }

  /** Maps σ over the grid, with the colours running between two values in m/s. */
  static GridMap map(Evidence evidence, Component component, Range limits) {
    double[] sigmas = sigmas(evidence.pool(), component);
    var spread = Arrays.stream(sigmas).summaryStatistics();
    Range colours =
        new Range(
            Double.isFinite(limits.low()) ? limits.low() : spread.getMin(),
            Double.isFinite(limits.high()) ? limits.high() : spread.getMax());
    return new GridMap(
        "σ_" + component.symbol() + " over the grid",
        "Each point, over all records. The colour scale runs from the lower limit to the upper.",
        "σ_" + component.symbol() + " (m/s)",
        evidence.shape().points(),
        sigmas,
        colours.low(),
        colours.high());
  }
}
