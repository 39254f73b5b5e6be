package org.windtck.engine.internal.turbulence.plots;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.windtck.analysis.internal.gust.WeibullFit;
import org.windtck.analysis.internal.stats.Estimate;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.certificate.exhibit.Layer;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.evidence.Scatter;
import org.windtck.engine.internal.turbulence.summary.Pool;
import org.windtck.engine.internal.verdict.Risks;

/**
 * The Weibull distribution that fits the records' own L_u, as at Høvsøre (Frandsen et al. 2007).
 *
 * @param values the L_u in metres
 * @param logs ln A and ln k, with their errors
 */
public record ScaleDistribution(double[] values, WeibullFit fit, List<Estimate> logs) {
  private static final int CURVE_POINTS = 60;

  /** Fits the L_u that a function takes from records, if they are enough and not all alike. */
  public static Optional<ScaleDistribution> of(Evidence evidence, Function<Pool, double[]> scales) {
    double[] values = scales.apply(evidence.pool());
    WeibullFit fit = WeibullFit.of(values);
    if (evidence.sample().records() < Scatter.LEAST_FOR_OWN || !Double.isFinite(fit.shape())) {
      return Optional.empty();
    }
    List<Estimate> logs =
        evidence
            .sample()
            .estimate(
                pool -> {
                  WeibullFit part = WeibullFit.of(scales.apply(pool));
                  return new double[] {Math.log(part.scale()), Math.log(part.shape())};
                });
    return Optional.of(new ScaleDistribution(values, fit, logs));
  }

  /** Writes A in metres, with its 95 % interval. */
  public String scale() {
    return withInterval(logs.get(0));
  }

  /** Writes k, with its 95 % interval. */
  public String shape() {
    return withInterval(logs.get(1));
  }

  private static String withInterval(Estimate log) {
    double margin = log.margin(Risks.INTERVAL);
    return NumberText.of(Math.exp(log.value()))
        + " ("
        + NumberText.of(new Range(Math.exp(log.value() - margin), Math.exp(log.value() + margin)))
        + ")";
  }

  /** Writes the most by which the fit misses the share of the values below any L_u. */
  public String misfit() {
    return NumberText.percent(
        new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(fit.distribution(), values));
  }

  /** Writes all three. */
  public String describe() {
    return "scale A = "
        + scale()
        + " m and shape k = "
        + shape()
        + ", with 95 % intervals; the share of values below any L_u is within "
        + misfit()
        + " of the fit's";
  }

  /** Returns the fitted density over the range of the values. */
  public Layer curve() {
    double least = StatUtils.min(values);
    double step = (StatUtils.max(values) - least) / CURVE_POINTS;
    double[] x =
        IntStream.rangeClosed(0, CURVE_POINTS).mapToDouble(i -> least + i * step).toArray();
    return Layer.of(
        "Weibull fit",
        Layer.Mark.DASHED,
        1,
        x,
        Arrays.stream(x).map(fit.distribution()::density).toArray());
  }
}
