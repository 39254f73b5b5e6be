package org.windtck.engine.internal.turbulence.plots;

import java.util.List;
import java.util.function.Function;
import org.windtck.analysis.internal.stats.Estimate;
import org.windtck.engine.internal.certificate.exhibit.Layer;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.evidence.Scatter;
import org.windtck.engine.internal.turbulence.summary.Pool;
import org.windtck.engine.internal.verdict.Risks;
import org.windtck.engine.internal.verdict.WorkingScale;

/** The pointwise 95 % band around a plotted curve. */
public final class SamplingBand {
  private SamplingBand() {}

  /** Makes the band of a curve that is given on a working scale. */
  public static Layer of(
      Evidence evidence,
      String name,
      int colour,
      double[] x,
      WorkingScale scale,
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
