package org.windtck.engine.internal.inspection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.exhibit.Axis;
import org.windtck.engine.internal.certificate.exhibit.Chart;
import org.windtck.engine.internal.certificate.exhibit.Layer;

/**
 * A figure of the wind by height.
 *
 * @param heights m, ascending
 */
public record HeightProfile(double[] heights, double[] values) {
  private static final int CURVE_POINTS = 40;

  /** Averages the finite values at each height. */
  public static <T> HeightProfile of(
      List<T> places, ToDoubleFunction<T> height, ToDoubleFunction<T> value) {
    SortedMap<Double, DoubleSummaryStatistics> rows = new TreeMap<>();
    for (T place : places) {
      double z = height.applyAsDouble(place);
      double figure = value.applyAsDouble(place);
      if (Double.isFinite(z) && Double.isFinite(figure)) {
        rows.computeIfAbsent(z, any -> new DoubleSummaryStatistics()).accept(figure);
      }
    }
    return new HeightProfile(
        rows.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
        rows.values().stream().mapToDouble(DoubleSummaryStatistics::getAverage).toArray());
  }

  /** Returns the exponent of the power law that fits; NaN for one height, or without wind. */
  public double shear() {
    return fit().getSlope();
  }

  private SimpleRegression fit() {
    SimpleRegression fit = new SimpleRegression();
    IntStream.range(0, heights.length)
        .forEach(i -> fit.addData(Math.log(heights[i]), Math.log(values[i])));
    return fit;
  }

  /** Writes an exponent to two decimals. */
  public static String exponent(double shear) {
    return NumberText.of(Math.rint(100 * shear) / 100);
  }

  /** Returns the values as markers. */
  Layer layer(String name, int colour) {
    return Layer.of(name, Layer.Mark.POINTS, colour, values, heights);
  }

  /** Returns the power law through a speed in m/s at a height in m. */
  Layer powerLaw(
      String name, Layer.Mark mark, int colour, double speed, double height, double shear) {
    double span = heights[heights.length - 1] - heights[0];
    double[] z =
        IntStream.rangeClosed(0, CURVE_POINTS)
            .mapToDouble(i -> heights[0] + span * i / CURVE_POINTS)
            .toArray();
    return Layer.of(
        name,
        mark,
        colour,
        Arrays.stream(z).map(at -> speed * Math.pow(at / height, shear)).toArray(),
        z);
  }

  /** Plots mean speeds over further layers, with the power law that fits them, if one does. */
  public Chart chart(String caption, boolean fitted, List<Layer> further) {
    List<Layer> layers = new ArrayList<>(further);
    if (fitted && Double.isFinite(shear())) {
      layers.add(
          powerLaw(
              "fitted power law, α = " + exponent(shear()),
              Layer.Mark.DASHED,
              Layer.SOURCE,
              Math.exp(fit().getIntercept()),
              1,
              shear()));
    }
    layers.add(layer("mean", Layer.SOURCE));
    // Without a visible range, rounding in a uniform wind would fill the plot.
    double mean = Arrays.stream(values).average().orElse(Double.NaN);
    layers.add(
        Layer.of(
            "",
            Layer.Mark.POINTS,
            Layer.SOURCE,
            new double[] {mean - 0.5, mean + 0.5},
            new double[] {Double.NaN, Double.NaN}));
    return new Chart(
        "Mean profile", caption, Axis.linear("mean speed (m/s)"), Axis.linear("z (m)"), layers);
  }
}
