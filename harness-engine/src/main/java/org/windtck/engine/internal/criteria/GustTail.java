package org.windtck.engine.internal.criteria;

import org.windtck.analysis.internal.gust.GumbelFit;
import org.windtck.engine.internal.result.Figures;
import org.windtck.engine.internal.result.Finding;
import org.windtck.engine.internal.verdict.Judgement;
import org.windtck.engine.internal.verdict.Reading;

/** {@code gust-tail-3s} and the like: the k_p that a Gumbel fit expects once a year. */
final class GustTail extends GustCriterion {

  GustTail(String id, double seconds) {
    super(
        id,
        seconds,
        "one-year gust factor",
        "A Gumbel distribution is fitted by maximum likelihood, and read at one in N records: a year's records in a speed bin.");
  }

  @Override
  int leastRecords() {
    return LEAST_FOR_SHAPE;
  }

  @Override
  double of(double[] gustFactors, Evidence evidence) {
    return GumbelFit.of(gustFactors).level(evidence.setting().recordsPerYear());
  }

  @Override
  boolean raisesLoads() {
    return true;
  }

  @Override
  String difference(Evidence evidence, Reading reading) {
    return against(evidence, reading, "extreme gusts");
  }

  @Override
  String cause(Evidence evidence, Reading reading) {
    return reading.isHigh()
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
                + Figures.of(fit.alpha())
                + ", u = "
                + Figures.of(fit.mode())
                + ", from "
                + Figures.count(values.length, "value")
                + ", read at N = "
                + Math.round(evidence.setting().recordsPerYear()));
    double ofLargest =
        GumbelFit.ofLargest(values, values.length / 4).level(evidence.setting().recordsPerYear());
    if (Double.isFinite(ofLargest)) {
      detailed =
          detailed.withDetail(
              "Fitted to the largest quarter alone",
              Figures.of(ofLargest) + " (not used for the verdict)");
    }
    return detailed.with(
        GustPlots.returnLevels(evidence, this, judgement.worst().limits().range()));
  }

  @Override
  boolean followsFrom(BoxFault fault, Evidence evidence, Reading reading) {
    return fault == BoxFault.UNCOMPENSATED && !reading.isHigh();
  }
}
