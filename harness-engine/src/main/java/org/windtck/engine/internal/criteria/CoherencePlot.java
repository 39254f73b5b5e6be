package org.windtck.engine.internal.criteria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.windtck.analysis.internal.model.ExponentialCoherence;
import org.windtck.engine.internal.exhibit.Axis;
import org.windtck.engine.internal.exhibit.Chart;
import org.windtck.engine.internal.exhibit.Layer;
import org.windtck.engine.internal.result.Figures;
import org.windtck.engine.internal.summary.Pool;
import org.windtck.engine.internal.summary.Separation;
import org.windtck.engine.internal.verdict.Scale;

/** Plots co-coherence with its fit and the model. */
final class CoherencePlot {
  static final String REDUCED_FREQUENCY = "reduced frequency f r/U";

  /** More separations than this would hide each other. */
  private static final int MOST_SEPARATIONS = 4;

  private CoherencePlot() {}

  static Chart of(Evidence evidence, PairChoice pairs, Axis axis) {
    int[] all = pairs.separations(evidence);
    int count = Math.min(all.length, MOST_SEPARATIONS);
    ExponentialCoherence fit = pairs.fitter(evidence).apply(evidence.pool()).solve();
    List<Layer> layers = new ArrayList<>();
    for (int shown = 0; shown < count; shown++) {
      int index = all[count == 1 ? 0 : shown * (all.length - 1) / (count - 1)];
      Separation separation = evidence.layout().separations().get(index);
      double[] frequencies =
          Arrays.copyOf(evidence.layout().bins().frequencies(), PairChoice.bins(evidence, index));
      double[] reduced =
          Arrays.stream(frequencies)
              .map(f -> f * separation.distance() / evidence.model().speed())
              .toArray();
      Function<Pool, double[]> curve =
          pool ->
              IntStream.range(0, reduced.length)
                  .mapToDouble(bin -> pool.coherence(index, bin))
                  .toArray();
      layers.add(shown, SamplingBand.of(evidence, "", shown, reduced, Scale.LINEAR, curve));
      layers.add(
          Layer.of(
              shown == 0 ? "model" : "",
              Layer.Mark.LINE,
              Layer.REFERENCE,
              reduced,
              curve.apply(evidence.reference().expected())));
      if (pairs.degeneracy(evidence).isEmpty()) {
        layers.add(
            Layer.of(
                shown == 0
                    ? "fit, C1 = " + Figures.of(fit.c1()) + ", C2 = " + Figures.rough(fit.c2())
                    : "",
                Layer.Mark.DASHED,
                shown,
                reduced,
                Arrays.stream(frequencies).map(f -> fit.at(f, separation.distance())).toArray()));
      }
      layers.add(
          Layer.of(
              Figures.of(separation.distance(), "m ") + separation.direction().id(),
              Layer.Mark.POINTS,
              shown,
              reduced,
              curve.apply(evidence.pool())));
    }
    String caption =
        "Shading is the 95 % sampling error."
            + (count < all.length
                ? " The fit uses " + all.length + " separations, of which " + count + " are shown."
                : "");
    return new Chart(
        "Co-coherence of u, " + pairs.describe(),
        caption,
        axis,
        Axis.linear("co-coherence"),
        layers);
  }
}
