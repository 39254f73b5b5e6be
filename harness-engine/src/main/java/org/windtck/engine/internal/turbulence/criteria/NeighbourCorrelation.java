package org.windtck.engine.internal.turbulence.criteria;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.stat.StatUtils;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.evidence.Statistic;
import org.windtck.engine.internal.turbulence.summary.ExpectedChanges;
import org.windtck.engine.internal.turbulence.summary.NeighbourFaults;
import org.windtck.engine.internal.turbulence.summary.Neighbours;
import org.windtck.engine.internal.turbulence.summary.Summarizer;
import org.windtck.engine.internal.verdict.HeldEstimate;
import org.windtck.engine.internal.verdict.WorkingScale;

/** {@code neighbours}: how alike the changes of u are at adjacent points, all over the grid. */
final class NeighbourCorrelation extends Criterion {
  NeighbourCorrelation() {
    super(
        new Check(
            NeighbourFaults.CRITERION,
            null,
            "Correlation of neighbouring points",
            "The correlation of the changes of u between means over a few seconds, averaged over all pairs of adjacent points, less the model's. In each record, every pair, row and column of u, v and w must also be like the others."),
        JudgedQuantity.modelled("the excess correlation of u"));
  }

  @Override
  Optional<String> whyNotApplicable(Evidence evidence) {
    return evidence.spec().neighbours().isEmpty()
        ? Optional.of(
            evidence.shape().points().size() == 1
                ? "one point has no neighbour"
                : "the points form no grid")
        : Optional.empty();
  }

  @Override
  Statistic statistic(Evidence evidence) {
    List<Neighbours> axes = evidence.spec().neighbours();
    int window =
        evidence
            .spec()
            .neighbourWindow(
                evidence.context().speedClaimed()
                    ? evidence.context().speed()
                    : Summarizer.USUAL_SPEED);
    Function<Evidence, double[]> ofModel =
        held ->
            axes.stream()
                .map(new ExpectedChanges(held.model(), held.spec(), window)::correlations)
                .mapToDouble(StatUtils::mean)
                .toArray();
    return new Statistic(
            WorkingScale.LINEAR,
            axes.stream()
                .map(axis -> "at " + NumberText.of(axis.spacing(), "m ") + axis.direction().id())
                .toList(),
            evidence.excess(pool -> pool.mean().neighbours(), ofModel))
        .expecting(() -> 0)
        .erringBy(
            axis ->
                Math.sqrt(
                    window / (evidence.shape().samples() * Math.sqrt(axes.get(axis).count()))));
  }

  @Override
  String cause(Evidence evidence, HeldEstimate held) {
    return held.isHigh()
        ? "adjacent points are too alike, as when the coherence decays too slowly, or the grid is interpolated from a coarser one"
        : "adjacent points have too little in common, as when the coherence decays too fast, or they are shifted in time";
  }
}
