package org.windtck.engine.internal.turbulence.criteria;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.windtck.api.Component;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.evidence.Statistic;
import org.windtck.engine.internal.verdict.HeldEstimate;
import org.windtck.engine.internal.verdict.WorkingScale;

/**
 * {@code stationarity}: the turbulence in each minute, over that of the whole record. Its variant
 * is the mean.
 */
final class Stationarity extends Criterion {
  private static final int PARTS = 10;

  private final boolean ofMean;

  Stationarity(boolean ofMean) {
    super(
        ofMean
            ? new Check(
                "stationarity",
                "mean",
                "Steadiness of the mean wind",
                "The mean of u over the grid in each tenth of a record, less that of the whole record, in units of σ_u. The worst tenth decides.")
            : new Check(
                "stationarity",
                null,
                "Steadiness of the turbulence",
                "The σ of the changes from step to step in each tenth of a record, over that of the whole record, for each component and all points together. The worst decides. Each record is also looked at alone, point by point, in twentieths."),
        JudgedQuantity.modelled(
            ofMean ? "the mean's departure, in σ_u," : "the relative turbulence"));
    this.ofMean = ofMean;
  }

  @Override
  Statistic statistic(Evidence evidence) {
    double seconds = evidence.shape().duration() / PARTS;
    List<String> times =
        IntStream.range(0, PARTS)
            .mapToObj(
                part ->
                    "at "
                        + NumberText.of(part * seconds)
                        + "–"
                        + NumberText.of((part + 1) * seconds, "s"))
            .toList();
    if (ofMean) {
      return new Statistic(
              WorkingScale.LINEAR,
              times,
              pool ->
                  tenths(pool.mean().stretchMeans())
                      .map(mean -> mean / pool.sigma(Component.U))
                      .toArray())
          .expecting(() -> 0)
          .erringBy(part -> 1);
    }
    return new Statistic(
            WorkingScale.LOG,
            evidence.components().stream()
                .flatMap(
                    component ->
                        times.stream().map(time -> "of " + component.symbol() + " " + time))
                .toList(),
            pool ->
                Stream.of(pool.mean().stretchSteps())
                    .limit(evidence.components().size())
                    .flatMapToDouble(
                        steps ->
                            tenths(steps)
                                .map(
                                    square ->
                                        WorkingScale.LOG.working(
                                            Math.sqrt(square / StatUtils.mean(steps)))))
                    .toArray())
        .expecting(() -> 1)
        .erringBy(
            part ->
                Math.sqrt(PARTS)
                    * evidence.pool().records().get(0).strengths().get(part / PARTS).stepsError());
  }

  private static DoubleStream tenths(double[] stretches) {
    int each = stretches.length / PARTS;
    return IntStream.range(0, PARTS)
        .mapToDouble(part -> StatUtils.mean(stretches, part * each, each));
  }

  @Override
  String cause(Evidence evidence, HeldEstimate held) {
    if (ofMean) {
      return "the mean wind changes in time in the same way in all records, as with a ramp, a start from rest or an added gust";
    }
    boolean atEnd =
        held.part().contains(" 0–")
            || held.part().endsWith("–" + NumberText.of(evidence.shape().duration(), "s"));
    return "the wind is not stationary, for that time is "
        + (held.isHigh() ? "rougher" : "calmer")
        + " than the rest"
        + (atEnd && !held.isHigh()
            ? ", as when records are faded in or out, or a window is left on"
            : "");
  }
}
