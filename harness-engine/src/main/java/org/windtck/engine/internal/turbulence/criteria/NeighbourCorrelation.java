package org.windtck.engine.internal.turbulence.criteria;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.MathArrays;
import org.windtck.analysis.internal.spectral.FrequencyBins;
import org.windtck.api.Component;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.evidence.Statistic;
import org.windtck.engine.internal.turbulence.summary.NeighbourFaults;
import org.windtck.engine.internal.turbulence.summary.Neighbours;
import org.windtck.engine.internal.turbulence.summary.RecordShape;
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
    double[] model = axes.stream().mapToDouble(axis -> expected(evidence, axis, window)).toArray();
    return new Statistic(
            WorkingScale.LINEAR,
            axes.stream()
                .map(axis -> "at " + NumberText.of(axis.spacing(), "m ") + axis.direction().id())
                .toList(),
            pool -> MathArrays.ebeSubtract(pool.mean().neighbours(), model))
        .expecting(() -> 0)
        .erringBy(
            axis ->
                Math.sqrt(
                    window / (evidence.shape().samples() * Math.sqrt(axes.get(axis).count()))));
  }

  private static double expected(Evidence evidence, Neighbours axis, int window) {
    RecordShape shape = evidence.shape();
    FrequencyBins bins = evidence.spec().bins();
    double[] spectrum = evidence.reference().ideal().spectrum(Component.U);
    double shared = 0;
    double all = 0;
    for (int bin = 0; bin < bins.count(); bin++) {
      double gain = 0;
      for (int line = bins.firstLine(bin); line < bins.firstLine(bin + 1); line++) {
        double angle = Math.PI * line / shape.samples();
        gain +=
            Math.pow(Math.pow(Math.sin(window * angle), 2) / Math.sin(angle), 2) / bins.lines(bin);
      }
      all += gain * spectrum[bin];
      shared +=
          gain
              * spectrum[bin]
              * evidence.model().coherence(Component.U, bins.frequency(bin), axis.dy(), axis.dz());
    }
    double correlation = shared / all;
    // A correlation from n pairs of values is too low by ρ (1 − ρ²)/2n (Fisher 1915).
    return correlation * (1 - (1 - correlation * correlation) * window / (2.0 * shape.samples()));
  }

  @Override
  String cause(Evidence evidence, HeldEstimate held) {
    return held.isHigh()
        ? "adjacent points are too alike, as when the coherence decays too slowly, or the grid is interpolated from a coarser one"
        : "adjacent points have too little in common, as when the coherence decays too fast, or they are shifted in time";
  }
}
