package org.windtck.engine.internal.turbulence.criteria;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.windtck.api.Component;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.exhibit.Chart;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.evidence.PairChoice;
import org.windtck.engine.internal.turbulence.evidence.Statistic;
import org.windtck.engine.internal.turbulence.plots.CoherencePlot;
import org.windtck.engine.internal.turbulence.summary.Pool;
import org.windtck.engine.internal.turbulence.summary.Separation;
import org.windtck.engine.internal.turbulence.summary.SummarySpec;
import org.windtck.engine.internal.verdict.HeldEstimate;
import org.windtck.engine.internal.verdict.Judgement;
import org.windtck.engine.internal.verdict.WorkingScale;

/**
 * {@code coherence-u}, {@code coherence-v} and {@code coherence-w}: co-coherence against the
 * model's own curve.
 */
public final class CoherenceCurve extends Criterion {
  /**
   * In Hz. Far points are coherent at so few lines that those alone would need thousands of
   * records.
   */
  private static final double LEAST_BAND = 0.05;

  private final Component component;

  CoherenceCurve(Component component) {
    super(
        new Check(
            "coherence-" + component.symbol(),
            null,
            "Coherence of " + component.symbol() + " against the model's curve",
            "The co-coherence at each lateral and vertical separation, averaged over f r/U under 0.25 (or up to 0.05 Hz, if that is more), less the model's. No form is fitted. Under iec-general, anything between the exponential models and Mann's counts as no excess. The worst separation decides."),
        JudgedQuantity.of("the excess co-coherence of " + component.symbol(), ""),
        component == Component.U ? SummarySpec.Needs.NOTHING : SummarySpec.Needs.ALL_CROSS_SPECTRA);
    this.component = component;
  }

  @Override
  Optional<String> whyNotApplicable(Evidence evidence) {
    return evidence
        .lacks(component)
        .or(
            () ->
                evidence.spec().separations().isEmpty()
                    ? Optional.of("one point has no coherence")
                    : Optional.empty());
  }

  private static int[] separations(Evidence evidence) {
    List<Separation> all = evidence.spec().separations();
    int[] alongAxes =
        IntStream.range(0, all.size())
            .filter(index -> all.get(index).direction() != Separation.Direction.INCLINED)
            .toArray();
    return alongAxes.length > 0 ? alongAxes : IntStream.range(0, all.size()).toArray();
  }

  private static int bins(Evidence evidence, int separation) {
    return (int)
        Math.max(
            PairChoice.bins(evidence, separation),
            Arrays.stream(evidence.spec().bins().frequencies())
                .filter(f -> f <= Math.min(LEAST_BAND, evidence.topFrequency()))
                .count());
  }

  /** Plots a component's coherence, whatever the profile judges, if the points have any. */
  public static Optional<Chart> plot(Evidence evidence, Component component) {
    int[] shown =
        Arrays.stream(separations(evidence)).filter(index -> bins(evidence, index) > 0).toArray();
    return shown.length == 0
        ? Optional.empty()
        : Optional.of(
            CoherencePlot.of(evidence, component, shown, shown[0], index -> bins(evidence, index)));
  }

  private static String name(Evidence evidence, int separation) {
    return "at " + evidence.spec().separations().get(separation).describe();
  }

  @Override
  Statistic statistic(Evidence evidence) {
    int[] separations = separations(evidence);
    List<double[]> weights =
        Arrays.stream(separations)
            .map(index -> bins(evidence, index))
            .mapToObj(end -> evidence.whitened(component, bin -> bin < end ? 1 : 0))
            .toList();
    Function<Pool, double[]> coherences =
        pool ->
            IntStream.range(0, separations.length)
                .mapToDouble(
                    i -> pool.crossSum(component, separations[i], weights.get(i)).coherence())
                .toArray();

    return new Statistic(
            WorkingScale.LINEAR,
            Arrays.stream(separations).mapToObj(index -> name(evidence, index)).toList(),
            evidence.excess(coherences))
        .expecting(() -> 0);
  }

  private static int separationOf(Evidence evidence, HeldEstimate held) {
    return Arrays.stream(separations(evidence))
        .filter(index -> name(evidence, index).equals(held.part()))
        .findFirst()
        .orElseThrow();
  }

  @Override
  String cause(Evidence evidence, HeldEstimate held) {
    int index = separationOf(evidence, held);
    int end = bins(evidence, index);
    double found =
        evidence
            .pool()
            .crossSum(component, index, evidence.whitened(component, bin -> bin < end ? 1 : 0))
            .coherence();
    if (!held.isHigh() && Math.abs(found) < 0.2 * Math.abs(held.value())) {
      return component.symbol()
          + " is all but independent between points"
          + (component == Component.U ? "" : ", as in the Kaimal model, which correlates u alone");
    }
    return "the points are too "
        + (held.isHigh() ? "strongly" : "weakly")
        + " correlated; check the grid's spacing, the length scale, and that y and z are not swapped";
  }

  @Override
  Finding illustrate(Finding finding, Evidence evidence, Judgement judgement) {
    return finding.with(
        CoherencePlot.of(
            evidence,
            component,
            separations(evidence),
            separationOf(evidence, judgement.worst()),
            index -> bins(evidence, index)));
  }
}
