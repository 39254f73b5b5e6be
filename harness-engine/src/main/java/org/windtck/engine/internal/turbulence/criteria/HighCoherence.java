package org.windtck.engine.internal.turbulence.criteria;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.windtck.analysis.internal.spectral.CoherenceFit;
import org.windtck.api.Component;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.turbulence.evidence.CrossBand;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.evidence.Statistic;
import org.windtck.engine.internal.turbulence.summary.Pool;
import org.windtck.engine.internal.turbulence.summary.Separation;
import org.windtck.engine.internal.verdict.HeldEstimate;
import org.windtck.engine.internal.verdict.WorkingScale;

/** {@code coherence-high}: co-coherence above the reduced frequencies that the fit of C1 takes. */
final class HighCoherence extends Criterion {
  /** The edges of the bands, in f r/U. */
  private static final double[] EDGES = {
    CoherenceFit.TOP_REDUCED_FREQUENCY, 0.5, 1, 4, Double.POSITIVE_INFINITY
  };

  /** Fewer lines, over all pairs of a band, would need hundreds of records. */
  private static final int LEAST_LINES = 40;

  HighCoherence() {
    super(
        new Check(
            "coherence-high",
            null,
            "Coherence at high frequencies",
            "The co-coherence less the model's, over all separations of each direction, in bands of f r/U from 0.25 up to the top of the load band. The worst band decides. v and w count where the model gives them a coherence."),
        JudgedQuantity.modelled("the excess co-coherence"));
  }

  private record Band(String name, CrossBand sum) {}

  private static List<Band> bands(Evidence evidence) {
    List<Band> bands = new ArrayList<>();
    for (Component component :
        evidence
            .components()
            .subList(0, evidence.model().isTilted() ? evidence.spec().crossComponents() : 1)) {
      for (Separation.Direction direction : Separation.Direction.values()) {
        for (int edge = 1; edge < EDGES.length; edge++) {
          Range band = new Range(EDGES[edge - 1], EDGES[edge]);
          CrossBand sum =
              new CrossBand(
                  evidence,
                  component,
                  direction,
                  reduced -> band.contains(reduced) && reduced < band.high() ? 1 : 0);
          if (sum.lines() >= LEAST_LINES) {
            bands.add(
                new Band(
                    "of "
                        + component.symbol()
                        + ", "
                        + direction.id()
                        + ", at f r/U "
                        + NumberText.of(band),
                    sum));
          }
        }
      }
    }
    return bands;
  }

  private static final Function<Evidence, List<Band>> BANDS = HighCoherence::bands;

  @Override
  Optional<String> whyNotApplicable(Evidence evidence) {
    return evidence.once(BANDS).isEmpty()
        ? Optional.of(
            evidence.shape().points().size() == 1
                ? "one point has no coherence"
                : "the records reach too few frequencies above f r/U = 0.25")
        : Optional.empty();
  }

  @Override
  Statistic statistic(Evidence evidence) {
    List<Band> bands = evidence.once(BANDS);
    Function<Pool, double[]> coherences =
        pool -> bands.stream().mapToDouble(band -> band.sum().of(pool).coherence()).toArray();

    return new Statistic(
            WorkingScale.LINEAR,
            bands.stream().map(Band::name).toList(),
            evidence.excess(coherences))
        .expecting(() -> 0);
  }

  @Override
  String cause(Evidence evidence, HeldEstimate held) {
    return held.isHigh()
        ? "the points stay coherent at high frequencies, where they should have all but lost each other, so a rotor feels far too much of the small eddies"
        : "the points are less coherent at high frequencies than the model's, or out of step";
  }
}
