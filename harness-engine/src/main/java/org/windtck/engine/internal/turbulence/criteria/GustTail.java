package org.windtck.engine.internal.turbulence.criteria;

import org.windtck.analysis.internal.gust.GumbelFit;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.plots.GustPlots;
import org.windtck.engine.internal.verdict.HeldEstimate;
import org.windtck.engine.internal.verdict.Judgement;

/** {@code gust-tail-3s} and the like: the k_p that a Gumbel fit expects once a year. */
final class GustTail extends GustCriterion {

  GustTail(String id, double seconds) {
    super(
        id,
        seconds,
        JudgedQuantity.of("the one-year gust factor", "")
            .raisingLoads()
            .fromRecords(LEAST_FOR_SHAPE),
        "A Gumbel distribution is fitted by maximum likelihood, and read at one in N records: a year's records in a speed bin. The interval is a jackknife over records; Frandsen et al. take theirs from the likelihood's curvature, which would count the points of a record as independent.");
  }

  @Override
  double of(double[] gustFactors, Evidence evidence) {
    return GumbelFit.of(gustFactors).level(evidence.context().recordsPerYear());
  }

  @Override
  String cause(Evidence evidence, HeldEstimate held) {
    if (evidence.context().measured()) {
      return against(evidence, held, "extreme gusts");
    }
    return held.isHigh()
        ? "extreme gusts are too strong, as with heavy tails or spikes"
        : "extreme gusts are too weak, as with clipped or light tails";
  }

  @Override
  Finding plot(Finding finding, Evidence evidence, Judgement judgement) {
    double[] values = gustFactors(evidence.pool(), evidence);
    GumbelFit fit = GumbelFit.of(values);
    Finding detailed =
        finding.withDetail(
            "Gumbel fit",
            "α = "
                + NumberText.of(fit.alpha())
                + ", u = "
                + NumberText.of(fit.mode())
                + ", from "
                + NumberText.count(values.length, "value")
                + ", read at N = "
                + Math.round(evidence.context().recordsPerYear()));
    double ofLargest =
        GumbelFit.ofLargest(values, values.length / 4).level(evidence.context().recordsPerYear());
    if (Double.isFinite(ofLargest)) {
      detailed =
          detailed.withDetail(
              "Fitted to the largest quarter alone",
              NumberText.of(ofLargest) + " (not used for the verdict)");
    }
    return detailed.with(
        GustPlots.returnLevels(
            evidence,
            pool -> gustFactors(pool, evidence),
            referenceFactors(evidence),
            judgement.worst().limits().range()));
  }
}
