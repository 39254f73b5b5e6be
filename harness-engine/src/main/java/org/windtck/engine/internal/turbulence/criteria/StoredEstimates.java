package org.windtck.engine.internal.turbulence.criteria;

import java.util.List;
import java.util.stream.IntStream;
import org.windtck.analysis.internal.stats.Estimate;
import org.windtck.engine.internal.certificate.StoredEstimate;
import org.windtck.engine.internal.turbulence.evidence.Scatter;
import org.windtck.engine.internal.turbulence.evidence.Statistic;
import org.windtck.engine.internal.turbulence.summary.Resampled;
import org.windtck.engine.internal.verdict.HeldEstimate;
import org.windtck.engine.internal.verdict.WorkingScale;

/** Puts a criterion's estimates into the form that a later run is compared with. */
final class StoredEstimates {
  /** The opening records are kept for at most this many parts, or the certificate would swell. */
  private static final int MOST_PAIRED_PARTS = 32;

  private StoredEstimates() {}

  static List<StoredEstimate> of(
      List<HeldEstimate> heldEstimates, Statistic statistic, Resampled sample) {
    boolean paired =
        heldEstimates.size() <= MOST_PAIRED_PARTS
            && sample.opening().size() > Scatter.LEAST_FOR_OWN;
    List<double[]> opening =
        paired ? sample.opening().stream().map(statistic.working()).toList() : List.of();
    WorkingScale scale = statistic.scale();
    return IntStream.range(0, heldEstimates.size())
        .mapToObj(
            part -> {
              float[] values = new float[opening.size()];
              boolean usable = true;
              for (int i = 0; i < values.length; i++) {
                values[i] = (float) scale.natural(opening.get(i)[part]);
                usable &= Float.isFinite(values[i]);
              }
              return of(heldEstimates.get(part), usable ? values : new float[0]);
            })
        .toList();
  }

  static StoredEstimate of(HeldEstimate held, float[] opening) {
    Estimate working = held.working();
    double error =
        (held.scale().natural(working.value() + working.error())
                - held.scale().natural(working.value() - working.error()))
            / 2;
    return new StoredEstimate(held.part(), held.value(), error, working.freedom(), opening);
  }
}
