package org.windtck.engine.internal.turbulence.criteria;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.util.MathArrays;
import org.windtck.analysis.internal.model.ExponentialCoherence;
import org.windtck.api.Component;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.turbulence.evidence.CrossBand;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.evidence.Statistic;
import org.windtck.engine.internal.turbulence.summary.Pool;
import org.windtck.engine.internal.turbulence.summary.Separation;
import org.windtck.engine.internal.verdict.HeldEstimate;
import org.windtck.engine.internal.verdict.WorkingScale;

/** {@code phase}: whether the wind reaches some points earlier than their neighbours. */
final class Phase extends Criterion {
  /** Above this f r/U the phase of u is noise. */
  private static final double TOP = 0.2;

  private static final int LEAST_LINES = 12;
  private static final Function<Evidence, Map<String, CrossBand>> BANDS = Phase::bands;

  Phase() {
    super(
        new Check(
            "phase",
            null,
            "Phase between points",
            "The quad-coherence of u up to f r/U = 0.2, lateral and vertical, less the model's. It is positive where the upper point, or the left one, leads. A lag of a tenth of the time that the wind needs for the distance gives about 0.02."),
        JudgedQuantity.modelled("the excess quad-coherence of u"));
  }

  /** A small lag shows as the coherence times the frequency, so those are the weights. */
  private static Map<String, CrossBand> bands(Evidence evidence) {
    Map<String, CrossBand> bands = new LinkedHashMap<>();
    for (Separation.Direction direction :
        List.of(Separation.Direction.LATERAL, Separation.Direction.VERTICAL)) {
      CrossBand band =
          new CrossBand(
              evidence,
              Component.U,
              direction,
              reduced ->
                  reduced < TOP ? reduced * Math.exp(-ExponentialCoherence.IEC_C1 * reduced) : 0);
      if (band.lines() >= LEAST_LINES) {
        bands.put("between " + direction.id() + " pairs", band);
      }
    }
    return bands;
  }

  @Override
  Optional<String> whyNotApplicable(Evidence evidence) {
    return evidence.once(BANDS).isEmpty()
        ? Optional.of(
            evidence.shape().points().size() == 1
                ? "one point has no coherence"
                : "no two points are near enough to show a phase")
        : Optional.empty();
  }

  @Override
  Statistic statistic(Evidence evidence) {
    Map<String, CrossBand> bands = evidence.once(BANDS);
    Function<Pool, double[]> quads =
        pool ->
            bands.values().stream()
                .map(band -> band.of(pool))
                .mapToDouble(Pool.CrossSum::quadCoherence)
                .toArray();
    double[] model = quads.apply(evidence.reference().expected());
    return new Statistic(
            WorkingScale.LINEAR,
            List.copyOf(bands.keySet()),
            pool -> MathArrays.ebeSubtract(quads.apply(pool), model))
        .expecting(() -> 0);
  }

  @Override
  String cause(Evidence evidence, HeldEstimate held) {
    boolean vertical = held.part().contains(Separation.Direction.VERTICAL.id());
    if (vertical && evidence.model().isTilted()) {
      return "upper points lead "
          + (held.isHigh() ? "more" : "less")
          + " than the model's tilted eddies make them; check Γ, and whether rows are shifted in time";
    }
    return (vertical ? held.isHigh() ? "upper" : "lower" : held.isHigh() ? "left" : "right")
        + " points lead the others, as when each "
        + (vertical ? "row" : "column")
        + " lags behind the one beside it in time";
  }
}
