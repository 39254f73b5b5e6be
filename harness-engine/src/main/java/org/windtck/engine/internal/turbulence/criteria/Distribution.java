package org.windtck.engine.internal.turbulence.criteria;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windtck.api.Component;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.evidence.Scatter;
import org.windtck.engine.internal.turbulence.evidence.Statistic;
import org.windtck.engine.internal.turbulence.summary.Pool;
import org.windtck.engine.internal.verdict.HeldEstimate;
import org.windtck.engine.internal.verdict.WorkingScale;

/** {@code distribution}: how far each component reaches above its mean, and below. */
final class Distribution extends Criterion {
  /** A single series' peak scatters by at most this share. */
  private static final double PEAK_SCATTER = 0.2;

  Distribution() {
    super(
        new Check(
            "distribution",
            null,
            "Both tails of u, v and w",
            "(max − mean)/σ and (mean − min)/σ of each component, averaged over records and analysed points, over that of Gaussian wind with the model's spectrum. The worst decides. In each record, no point may jump, or hold one value for a while."),
        JudgedQuantity.modelled("the relative peak"));
  }

  @Override
  Statistic statistic(Evidence evidence) {
    List<Component> components = evidence.components();
    double[] gaussian =
        components.stream().mapToDouble(evidence.reference().series()::peak).toArray();
    Statistic statistic =
        new Statistic(
                WorkingScale.LOG,
                components.stream()
                    .flatMap(
                        component ->
                            Stream.of("above", "below")
                                .map(side -> "of " + component.symbol() + " " + side + " its mean"))
                    .toList(),
                pool ->
                    IntStream.range(0, 2 * gaussian.length)
                        .mapToDouble(
                            part -> WorkingScale.LOG.working(peak(pool, part) / gaussian[part / 2]))
                        .toArray())
            .expecting(() -> 1)
            .overSimulated(evidence.reference().series().peakError());
    return evidence.sample().records() < Scatter.LEAST_FOR_OWN
        ? statistic.erringBy(part -> PEAK_SCATTER)
        : statistic;
  }

  private static double peak(Pool pool, int part) {
    return pool.records().stream()
        .map(record -> record.strengths().get(part / 2))
        .mapToDouble(strength -> part % 2 == 0 ? strength.upperPeak() : strength.lowerPeak())
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }

  @Override
  String cause(Evidence evidence, HeldEstimate held) {
    Statistic statistic = statistic(evidence);
    double[] logs = statistic.working().apply(evidence.pool());
    int part = statistic.parts().indexOf(held.part());
    if (logs[part ^ 1] / logs[part] > 0.5) {
      return held.isHigh()
          ? "both tails are too heavy, as with spikes or turbulence that comes and goes"
          : "both tails are too light, as when the values are clipped";
    }
    // A heavy tail raises σ and so shortens the other one, which looks like clipping there.
    boolean gustsReachFurther = logs[part & ~1] > logs[part | 1];
    return "the distribution is skewed, as when "
        + (gustsReachFurther
            ? "the lulls are clipped, or the gusts stretched"
            : "the gusts are clipped, or the lulls stretched");
  }
}
