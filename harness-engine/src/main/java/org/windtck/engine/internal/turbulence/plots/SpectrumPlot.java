package org.windtck.engine.internal.turbulence.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.windtck.analysis.internal.spectral.FrequencyBins;
import org.windtck.api.Component;
import org.windtck.engine.internal.certificate.exhibit.Axis;
import org.windtck.engine.internal.certificate.exhibit.Chart;
import org.windtck.engine.internal.certificate.exhibit.Layer;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.evidence.Overlay;
import org.windtck.engine.internal.turbulence.summary.Pool;
import org.windtck.engine.internal.verdict.Judgement;
import org.windtck.engine.internal.verdict.WorkingScale;

/** Plots of a component's spectrum against the model. */
public final class SpectrumPlot {
  private SpectrumPlot() {}

  /** Plots f S(f) with its sampling error, the model, and any further layers. */
  public static Chart of(Evidence evidence, Component component, List<Layer> further) {
    FrequencyBins bins = evidence.spec().bins();
    double[] frequencies = bins.frequencies();
    Function<Pool, double[]> weighted = pool -> weighted(pool, component);
    List<Layer> layers = new ArrayList<>();
    layers.add(
        SamplingBand.of(
            evidence,
            "95 % sampling error",
            Layer.SOURCE,
            frequencies,
            WorkingScale.LOG,
            pool -> Arrays.stream(weighted.apply(pool)).map(WorkingScale.LOG::working).toArray()));
    layers.add(
        Layer.of(
            evidence.prescribesShape() ? "model" : "Kaimal, for comparison",
            Layer.Mark.LINE,
            Layer.REFERENCE,
            frequencies,
            weighted.apply(evidence.reference().expected())));
    layers.add(
        Layer.of(
            "source",
            Layer.Mark.POINTS,
            Layer.SOURCE,
            frequencies,
            weighted.apply(evidence.pool())));
    layers.addAll(further);
    for (Overlay overlay : evidence.overlays()) {
      overlay.spectrum(evidence, component).ifPresent(layers::add);
    }
    boolean limited = evidence.topFrequency() < frequencies[frequencies.length - 1];
    if (limited) {
      var heights =
          Arrays.stream(weighted.apply(evidence.pool())).filter(y -> y > 0).summaryStatistics();
      layers.add(
          Layer.of(
              "judged up to here",
              Layer.Mark.DASHED,
              Layer.LIMIT,
              new double[] {evidence.topFrequency(), evidence.topFrequency()},
              new double[] {heights.getMin(), heights.getMax()}));
    }
    return new Chart(
        "Spectrum of " + component.symbol(),
        "One-sided, averaged over records and points. The model's curve is adjusted for the length of the records."
            + (limited ? " The rest is not judged: " + evidence.describeTop() + "." : ""),
        Axis.log("frequency f (Hz)"),
        Axis.log("f S(f) (m²/s²)"),
        layers);
  }

  /** Returns f S(f) in m²/s² at the frequency of each bin. */
  public static double[] weighted(Pool pool, Component component) {
    FrequencyBins bins = pool.spec().bins();
    return IntStream.range(0, bins.count())
        .mapToDouble(bin -> bins.frequency(bin) * pool.spectrum(component)[bin] / bins.lines(bin))
        .toArray();
  }

  /** Plots the ratio in each octave, with its interval and the limits. */
  public static Chart bands(double[] centres, Judgement judgement) {
    return PartPlot.of(
        "Power by octave, with the level removed",
        Axis.log("frequency f (Hz)"),
        "source over model",
        centres,
        judgement.heldEstimates());
  }
}
