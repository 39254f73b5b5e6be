package org.windtck.engine.internal.criteria;

import java.util.List;
import java.util.function.Function;
import org.windtck.analysis.internal.stats.Estimate;
import org.windtck.engine.internal.exhibit.Layer;
import org.windtck.engine.internal.summary.Pool;
import org.windtck.engine.internal.verdict.Risks;
import org.windtck.engine.internal.verdict.Scale;

/** The pointwise 95 % band around a plotted curve. */
final class SamplingBand {
  private SamplingBand() {}

  /** Makes the band of a curve that is given on a working scale. */
  static Layer of(
      Evidence evidence,
      String name,
      int colour,
      double[] x,
      Scale scale,
      Function<Pool, double[]> working) {
    List<Estimate> curve = Scatter.of(evidence, working).estimates();
    return new Layer(
        name,
        Layer.Mark.BAND,
        colour,
        x,
        curve.stream()
            .mapToDouble(at -> scale.natural(at.value() - at.margin(Risks.INTERVAL)))
            .toArray(),
        curve.stream()
            .mapToDouble(at -> scale.natural(at.value() + at.margin(Risks.INTERVAL)))
            .toArray());
  }
}
