package org.windtck.engine.internal.turbulence.criteria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.windtck.api.Component;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.exhibit.Axis;
import org.windtck.engine.internal.certificate.exhibit.Chart;
import org.windtck.engine.internal.certificate.exhibit.Layer;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.evidence.Statistic;
import org.windtck.engine.internal.turbulence.evidence.TiltEstimator;
import org.windtck.engine.internal.turbulence.plots.CoherencePlot;
import org.windtck.engine.internal.turbulence.plots.SamplingBand;
import org.windtck.engine.internal.turbulence.summary.Pool;
import org.windtck.engine.internal.turbulence.summary.Separation;
import org.windtck.engine.internal.turbulence.summary.SummarySpec;
import org.windtck.engine.internal.verdict.HeldEstimate;
import org.windtck.engine.internal.verdict.Judgement;
import org.windtck.engine.internal.verdict.WorkingScale;

/** {@code eddy-tilt}: shear leans eddies downwind, so upper points lead lower ones. */
final class EddyTilt extends Criterion {

  /** A quad-coherence below this would take too many records to show. */
  private static final double LEAST_EXPECTED = 0.02;

  /** The plot ends at this f r/U, where the quad-coherence has died away. */
  private static final double PLOTTED = 1;

  EddyTilt() {
    super(
        new Check(
            "eddy-tilt",
            null,
            "Tilt of the eddies",
            "The quad-coherence between points at different heights, positive where the upper one leads. It is averaged over components, separations and frequencies, each weighted by the model's value there; v counts most."),
        JudgedQuantity.of("the tilt", ""),
        SummarySpec.Needs.ALL_CROSS_SPECTRA);
  }

  @Override
  Optional<String> whyNotApplicable(Evidence evidence) {
    if (!evidence.model().isTilted()) {
      return Optional.of("the model's eddies have no tilt");
    }
    if (TiltEstimator.rising(evidence).length == 0) {
      return Optional.of("all points are at one height");
    }
    return TiltEstimator.tilt(evidence).applyAsDouble(evidence.reference().expected())
            >= LEAST_EXPECTED
        ? Optional.empty()
        : Optional.of("the model itself has next to no tilt between these points");
  }

  @Override
  Statistic statistic(Evidence evidence) {
    return Statistic.of(WorkingScale.LINEAR, TiltEstimator.tilt(evidence));
  }

  @Override
  String cause(Evidence evidence, HeldEstimate held) {
    if (held.isHigh()) {
      return "upper points lead too clearly, as when rows are shifted in time";
    }
    return Math.abs(held.ratio()) < TiltEstimator.NO_TILT
        ? "the eddies stand upright, as in the Kaimal model, in isotropic turbulence (Γ = 0), or with y and z swapped"
        : "the eddies lean too little; check Γ";
  }

  @Override
  Finding illustrate(Finding finding, Evidence evidence, Judgement judgement) {
    List<Separation> all = evidence.spec().separations();
    int index =
        Arrays.stream(TiltEstimator.rising(evidence))
            .boxed()
            .min(Comparator.comparing(i -> all.get(i).direction() != Separation.Direction.VERTICAL))
            .orElseThrow();
    double perHertz = all.get(index).distance() / evidence.model().speed();
    double[] reduced =
        Arrays.stream(evidence.spec().bins().frequencies())
            .map(f -> f * perHertz)
            .filter(x -> x < PLOTTED)
            .toArray();
    List<Layer> layers = new ArrayList<>();
    for (Component component : TiltEstimator.components(evidence)) {
      int colour = component.ordinal();
      Function<Pool, double[]> curve =
          pool ->
              IntStream.range(0, reduced.length)
                  .mapToDouble(bin -> pool.quadCoherence(component, index, bin))
                  .toArray();
      layers.add(
          colour, SamplingBand.of(evidence, "", colour, reduced, WorkingScale.LINEAR, curve));
      layers.add(
          Layer.of(
              "model, " + component.symbol(),
              Layer.Mark.LINE,
              colour,
              reduced,
              curve.apply(evidence.reference().expected())));
      layers.add(
          Layer.of(
              "source, " + component.symbol(),
              Layer.Mark.POINTS,
              colour,
              reduced,
              curve.apply(evidence.pool())));
    }
    return finding.with(
        new Chart(
            "Quad-coherence at " + all.get(index).describe(),
            "Positive where the upper point leads. A box read backwards shows the model's curves upside down. Shading is the 95 % sampling error.",
            Axis.log(CoherencePlot.REDUCED_FREQUENCY),
            Axis.linear("quad-coherence"),
            layers));
  }
}
