package org.windtck.engine.internal.turbulence.criteria;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.util.MathArrays;
import org.windtck.analysis.internal.spectral.FrequencyBins;
import org.windtck.api.Component;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.evidence.Statistic;
import org.windtck.engine.internal.turbulence.summary.Pool;
import org.windtck.engine.internal.turbulence.summary.Separation;
import org.windtck.engine.internal.turbulence.summary.Strength;
import org.windtck.engine.internal.turbulence.summary.SummarySpec;
import org.windtck.engine.internal.verdict.HeldEstimate;
import org.windtck.engine.internal.verdict.WorkingScale;

/** {@code uv-coherence}: continuity ties u at a point to v at the points beside it. */
final class UvCoherence extends Criterion {
  /** A coherence below this would take too many records to show. */
  private static final double LEAST_EXPECTED = 0.03;

  private static final Function<Evidence, Projection> PROJECTION = UvCoherence::projection;

  UvCoherence() {
    super(
        new Check(
            "uv-coherence",
            null,
            "Coherence of u with v beside it",
            "The cross-spectrum of u at a point and v at the points to its left, over the model's. Separations and frequencies count as the model's own coherence does. It is −1 where v has the wrong sign, and 0 where v is independent."),
        JudgedQuantity.modelled("the relative u–v coherence"),
        SummarySpec.Needs.ALL_CROSS_SPECTRA);
  }

  /**
   * Weights by part, separation and bin that project a cross-spectrum on the model's; and the
   * model's typical coherence.
   */
  private record Projection(double[][][] weights, double typical) {}

  private static Projection projection(Evidence evidence) {
    FrequencyBins bins = evidence.spec().bins();
    List<Separation> separations = evidence.spec().separations();
    Pool model = evidence.reference().ideal();
    double[][][] weights = new double[2][separations.size()][bins.count()];
    double squares = 0;
    double fourths = 0;
    for (int index = 0; index < separations.size(); index++) {
      Separation apart = separations.get(index);
      for (int bin = 0; bin < bins.count() && apart.dz() == 0; bin++) {
        double co = evidence.model().uvCoherence(bins.frequency(bin), apart.dy());
        double quad = evidence.model().uvQuadCoherence(bins.frequency(bin), apart.dy());
        double density =
            Math.sqrt(model.spectrum(Component.U)[bin] * model.spectrum(Component.V)[bin])
                / bins.lines(bin);
        weights[0][index][bin] = co / density;
        weights[1][index][bin] = quad / density;
        double square = co * co + quad * quad;
        squares += apart.pairs().size() * bins.lines(bin) * square;
        fourths += apart.pairs().size() * bins.lines(bin) * square * square;
      }
    }
    for (double[][] part : weights) {
      for (double[] bySeparation : part) {
        MathArrays.scaleInPlace(squares > 0 ? 1 / squares : 0, bySeparation);
      }
    }
    return new Projection(weights, squares > 0 ? Math.sqrt(fourths / squares) : 0);
  }

  @Override
  Optional<String> whyNotApplicable(Evidence evidence) {
    return evidence
        .lacks(Component.V)
        .or(
            () ->
                evidence.once(PROJECTION).typical() < LEAST_EXPECTED
                    ? Optional.of("the model has next to none between these points")
                    : Optional.empty());
  }

  @Override
  Statistic statistic(Evidence evidence) {
    double[][][] weights = evidence.once(PROJECTION).weights();
    Pool model = evidence.reference().expected();
    return Statistic.of(
            WorkingScale.LINEAR,
            pool -> {
              double sum = 0;
              for (int part = 0; part < weights.length; part++) {
                for (int index = 0; index < weights[part].length; index++) {
                  sum += Pool.dot(weights[part][index], pool.mean().uvSpectra()[part][index]);
                }
              }
              return (evidence.shape().origin().sidesOpen() ? Math.abs(sum) : sum)
                  / (level(pool, model, Component.U) * level(pool, model, Component.V));
            })
        .expecting(() -> 1);
  }

  private static double level(Pool pool, Pool model, Component component) {
    return Strength.levelOf(pool.spec().bins(), pool.spectrum(component))
        / Strength.levelOf(pool.spec().bins(), model.spectrum(component));
  }

  @Override
  String cause(Evidence evidence, HeldEstimate held) {
    if (held.value() < -0.25) {
      return "v has the wrong sign for the grid: it must point to the left, as y does; so v is negated, or the columns are in reverse order";
    }
    return held.isHigh()
        ? "u and v are tied too closely across the grid"
        : "v is independent of u, as when it comes from another seed, or from a model without continuity such as Kaimal's";
  }
}
