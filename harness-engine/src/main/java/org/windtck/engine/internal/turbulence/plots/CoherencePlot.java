package org.windtck.engine.internal.turbulence.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.windtck.analysis.internal.model.ExponentialCoherence;
import org.windtck.api.Component;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.exhibit.Axis;
import org.windtck.engine.internal.certificate.exhibit.Chart;
import org.windtck.engine.internal.certificate.exhibit.Layer;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.evidence.Overlay;
import org.windtck.engine.internal.turbulence.evidence.PairChoice;
import org.windtck.engine.internal.turbulence.summary.Pool;
import org.windtck.engine.internal.turbulence.summary.Separation;
import org.windtck.engine.internal.verdict.WorkingScale;

/** Plots co-coherence with its fit and the model. */
public final class CoherencePlot {
  public static final String REDUCED_FREQUENCY = "reduced frequency f r/U";

  /** More separations than this would hide each other. */
  private static final int MOST_SEPARATIONS = 4;

  private CoherencePlot() {}

  /** Plots u at the chosen pairs, with the fitted IEC form where that is well posed. */
  public static Chart withFit(Evidence evidence, PairChoice pairs, Axis axis) {
    int[] all = pairs.separations(evidence);
    int[] shown = spread(all);
    List<Layer> layers =
        curves(evidence, Component.U, shown, index -> PairChoice.bins(evidence, index));
    if (pairs.degeneracy(evidence).isEmpty()) {
      ExponentialCoherence fit = pairs.fitter(evidence).apply(evidence.pool()).solve();
      for (int colour = 0; colour < shown.length; colour++) {
        double distance = evidence.spec().separations().get(shown[colour]).distance();
        double[] reduced =
            reduced(evidence, shown[colour], PairChoice.bins(evidence, shown[colour]));
        layers.add(
            Layer.of(
                colour == 0
                    ? "fit, C1 = "
                        + NumberText.of(fit.c1())
                        + ", C2 = "
                        + NumberText.rough(fit.c2())
                    : "",
                Layer.Mark.DASHED,
                colour,
                reduced,
                Arrays.stream(reduced)
                    .map(x -> fit.at(x * fit.speed() / distance, distance))
                    .toArray()));
      }
    }
    return new Chart(
        "Co-coherence of u, " + pairs.describe(),
        caption(evidence, all.length, shown.length),
        axis,
        Axis.linear("co-coherence"),
        layers);
  }

  /** Plots a component at some of the separations, one of which must be shown. */
  public static Chart of(
      Evidence evidence, Component component, int[] all, int needed, IntUnaryOperator bins) {
    int[] shown = spread(all);
    if (Arrays.stream(shown).noneMatch(index -> index == needed)) {
      shown[shown.length / 2] = needed;
      Arrays.sort(shown);
    }
    return new Chart(
        "Co-coherence of " + component.symbol(),
        caption(evidence, all.length, shown.length),
        Axis.log(REDUCED_FREQUENCY),
        Axis.linear("co-coherence"),
        curves(evidence, component, shown, bins));
  }

  private static int[] spread(int[] all) {
    int count = Math.min(all.length, MOST_SEPARATIONS);
    return IntStream.range(0, count)
        .map(i -> all[count == 1 ? 0 : i * (all.length - 1) / (count - 1)])
        .toArray();
  }

  private static String caption(Evidence evidence, int used, int shown) {
    return "Points are the source, with its 95 % sampling error shaded. Solid lines of the same colour are the "
        + (evidence.prescribesShape() ? "model." : "recognised models.")
        + (shown < used
            ? " " + used + " separations are used, of which " + shown + " are shown."
            : "");
  }

  private static double[] reduced(Evidence evidence, int separation, int bins) {
    double perHertz =
        evidence.spec().separations().get(separation).distance() / evidence.model().speed();
    return Arrays.stream(evidence.spec().bins().frequencies(), 0, bins)
        .map(f -> f * perHertz)
        .toArray();
  }

  private static List<Layer> curves(
      Evidence evidence, Component component, int[] shown, IntUnaryOperator bins) {
    List<Layer> layers = new ArrayList<>();
    for (int colour = 0; colour < shown.length; colour++) {
      int index = shown[colour];
      Separation separation = evidence.spec().separations().get(index);
      double[] reduced = reduced(evidence, index, bins.applyAsInt(index));
      Function<Pool, double[]> curve =
          pool ->
              IntStream.range(0, reduced.length)
                  .mapToDouble(bin -> pool.coherence(component, index, bin))
                  .toArray();
      layers.add(
          colour, SamplingBand.of(evidence, "", colour, reduced, WorkingScale.LINEAR, curve));
      for (Evidence accepted : evidence.accepted()) {
        layers.add(
            Layer.of(
                "",
                Layer.Mark.LINE,
                colour,
                reduced,
                curve.apply(accepted.reference().expected())));
      }
      layers.add(
          Layer.of(
              separation.describe(),
              Layer.Mark.POINTS,
              colour,
              reduced,
              curve.apply(evidence.pool())));
    }
    double[] nearest = reduced(evidence, shown[0], bins.applyAsInt(shown[0]));
    for (Overlay overlay : evidence.overlays()) {
      overlay
          .coherence(evidence, component, evidence.spec().separations().get(shown[0]), nearest)
          .ifPresent(layers::add);
    }
    return layers;
  }
}
