package org.windtck.engine.internal.criteria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.windtck.api.Component;
import org.windtck.engine.internal.exhibit.Axis;
import org.windtck.engine.internal.exhibit.Chart;
import org.windtck.engine.internal.exhibit.Layer;
import org.windtck.engine.internal.result.Check;
import org.windtck.engine.internal.result.Finding;
import org.windtck.engine.internal.summary.Pool;
import org.windtck.engine.internal.summary.Separation;
import org.windtck.engine.internal.verdict.Judgement;
import org.windtck.engine.internal.verdict.Reading;
import org.windtck.engine.internal.verdict.Scale;

/** {@code eddy-tilt}: shear leans eddies downwind, so upper points lead lower ones. */
final class EddyTilt extends Criterion {
  /** A tilt within this share of the model's, either way, counts as none. */
  private static final double NO_TILT = 0.25;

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
        "the tilt",
        "");
  }

  @Override
  public boolean needsAllCrossSpectra() {
    return true;
  }

  @Override
  Optional<String> whyNotApplicable(Evidence evidence) {
    if (!evidence.model().isTilted()) {
      return Optional.of("the model's eddies have no tilt");
    }
    if (rising(evidence).length == 0) {
      return Optional.of("all points are at one height");
    }
    return tilt(evidence).applyAsDouble(evidence.reference().expected()) >= LEAST_EXPECTED
        ? Optional.empty()
        : Optional.of("the model itself has next to no tilt between these points");
  }

  private static int[] rising(Evidence evidence) {
    List<Separation> all = evidence.layout().separations();
    return IntStream.range(0, all.size()).filter(index -> all.get(index).dz() > 0).toArray();
  }

  private static List<Component> components(Evidence evidence) {
    return evidence.components().subList(0, evidence.layout().crossComponents());
  }

  private record Term(Component component, int separation, double[] weights) {}

  private static ToDoubleFunction<Pool> tilt(Evidence evidence) {
    Pool model = evidence.reference().expected();
    List<Term> terms = new ArrayList<>();
    for (Component component : components(evidence)) {
      for (int index : rising(evidence)) {
        terms.add(
            new Term(
                component,
                index,
                evidence.whitened(component, bin -> model.quadCoherence(component, index, bin))));
      }
    }
    return pool -> {
      double quad = 0;
      double norm = 0;
      for (Term term : terms) {
        Pool.CrossSum sum = pool.crossSum(term.component(), term.separation(), term.weights());
        quad += sum.quad();
        norm += sum.norm();
      }
      return quad / norm;
    };
  }

  /** Says whether the eddies clearly lean the wrong way. */
  static boolean isReversed(Evidence evidence) {
    ToDoubleFunction<Pool> tilt = tilt(evidence);
    return tilt.applyAsDouble(evidence.pool())
        < -NO_TILT * tilt.applyAsDouble(evidence.reference().expected());
  }

  @Override
  Statistic statistic(Evidence evidence) {
    return Statistic.of(Scale.LINEAR, tilt(evidence));
  }

  @Override
  boolean followsFrom(BoxFault fault, Evidence evidence, Reading reading) {
    // Where the top row wraps round to below the bottom one, the two tilts cancel.
    return fault == BoxFault.BACKWARDS
        || (fault == BoxFault.PERIODIC
            && !isReversed(evidence)
            && evidence.wrap().edges().containsKey(Separation.Direction.VERTICAL));
  }

  @Override
  String cause(Evidence evidence, Reading reading) {
    if (reading.isHigh()) {
      return "upper points lead too clearly, as when rows are shifted in time";
    }
    return Math.abs(reading.ratio()) < NO_TILT
        ? "the eddies stand upright, as in the Kaimal model, in isotropic turbulence (Γ = 0), or with y and z swapped"
        : "the eddies lean too little; check Γ";
  }

  @Override
  Finding illustrate(Finding finding, Evidence evidence, Judgement judgement) {
    List<Separation> all = evidence.layout().separations();
    int index =
        Arrays.stream(rising(evidence))
            .boxed()
            .min(Comparator.comparing(i -> all.get(i).direction() != Separation.Direction.VERTICAL))
            .orElseThrow();
    double perHertz = all.get(index).distance() / evidence.model().speed();
    double[] reduced =
        Arrays.stream(evidence.layout().bins().frequencies())
            .map(f -> f * perHertz)
            .filter(x -> x < PLOTTED)
            .toArray();
    List<Layer> layers = new ArrayList<>();
    for (Component component : components(evidence)) {
      int colour = component.ordinal();
      Function<Pool, double[]> curve =
          pool ->
              IntStream.range(0, reduced.length)
                  .mapToDouble(bin -> pool.quadCoherence(component, index, bin))
                  .toArray();
      layers.add(colour, SamplingBand.of(evidence, "", colour, reduced, Scale.LINEAR, curve));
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
