package org.windtck.engine.internal.turbulence.plots;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windtck.analysis.internal.gust.GumbelFit;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.certificate.exhibit.Axis;
import org.windtck.engine.internal.certificate.exhibit.Chart;
import org.windtck.engine.internal.certificate.exhibit.Layer;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.summary.Pool;
import org.windtck.engine.internal.verdict.WorkingScale;

/** Plots of the gust factor's distribution. */
public final class GustPlots {
  private static final int MOST_BARS = 30;
  private static final int MOST_POINTS = 80;

  private GustPlots() {}

  /** Plots the distribution of some values against the model's, with any fitted curves. */
  public static Chart histogram(
      String symbol, String axis, double[] values, double[] reference, List<Layer> fits) {
    var range =
        DoubleStream.concat(Arrays.stream(values), Arrays.stream(reference)).summaryStatistics();
    Layer model = bars(reference, range, values.length);
    return new Chart(
        "Distribution of " + symbol,
        NumberText.count(values.length, "value")
            + ", against "
            + reference.length
            + " simulated Gaussian records of the model.",
        Axis.linear(axis),
        Axis.linear("probability density"),
        Stream.concat(
                Stream.of(
                    bars(values, range, values.length),
                    Layer.of("model", Layer.Mark.LINE, Layer.REFERENCE, model.x(), model.y())),
                fits.stream())
            .toList());
  }

  /** Returns the density of values over a range, in as many bars as suit a sample of some size. */
  public static Layer bars(double[] values, DoubleSummaryStatistics range, int size) {
    int bars = (int) Math.min(MOST_BARS, Math.max(10, Math.sqrt(size)));
    double width = (range.getMax() - range.getMin()) / bars;
    double[] centres =
        IntStream.range(0, bars).mapToDouble(bar -> range.getMin() + (bar + 0.5) * width).toArray();
    double[] heights = new double[bars];
    for (double value : values) {
      heights[Math.min(bars - 1, (int) ((value - range.getMin()) / width))] +=
          1 / (values.length * width);
    }
    return Layer.of("source", Layer.Mark.BARS, Layer.SOURCE, centres, heights);
  }

  public static Chart returnLevels(
      Evidence evidence, Function<Pool, double[]> factors, double[] reference, Range limits) {
    double year = evidence.context().recordsPerYear();
    double[] periods =
        IntStream.rangeClosed(0, 12)
            .mapToDouble(step -> 0.2 * Math.pow(year / 0.2, step / 12.0))
            .toArray();
    UnaryOperator<double[]> levels =
        values -> Arrays.stream(periods).map(GumbelFit.of(values)::level).toArray();
    double[] values = factors.apply(evidence.pool());
    return new Chart(
        "Return level of k_p",
        "The verdict is read at the right end, one year. Observed values usually bend below a Gumbel line, for the model too.",
        Axis.log("return period (ten-minute records)"),
        Axis.linear("gust factor k_p"),
        List.of(
            SamplingBand.of(
                evidence,
                "95 % band",
                Layer.SOURCE,
                periods,
                WorkingScale.LINEAR,
                pool -> levels.apply(factors.apply(pool))),
            Layer.of("model", Layer.Mark.LINE, Layer.REFERENCE, periods, levels.apply(reference)),
            Layer.of("Gumbel fit", Layer.Mark.DASHED, Layer.SOURCE, periods, levels.apply(values)),
            observed(values),
            new Layer(
                "limits",
                Layer.Mark.ERROR_BARS,
                Layer.LIMIT,
                new double[] {year},
                new double[] {limits.low()},
                new double[] {limits.high()})));
  }

  /** Shows every one of the largest values, and thins out the common ones. */
  private static Layer observed(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    int count = sorted.length;
    int[] ranks =
        IntStream.range(0, MOST_POINTS)
            .map(step -> (int) Math.round(Math.pow(count, step / (MOST_POINTS - 1.0))))
            .distinct()
            .toArray();
    // Gringorten's plotting position, as the period of which u + ln(N)/α is the level.
    double[] periods =
        Arrays.stream(ranks)
            .mapToDouble(rank -> -1 / Math.log(1 - (rank - 0.44) / (count + 0.12)))
            .toArray();
    return Layer.of(
        "source",
        Layer.Mark.POINTS,
        Layer.SOURCE,
        periods,
        Arrays.stream(ranks).mapToDouble(rank -> sorted[count - rank]).toArray());
  }
}
