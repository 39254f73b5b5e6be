package org.windtck.reports.internal;

import static org.windtck.engine.internal.certificate.exhibit.Layer.LIMIT;
import static org.windtck.engine.internal.certificate.exhibit.Layer.REFERENCE;
import static org.windtck.engine.internal.certificate.exhibit.Layer.SOURCE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.windtck.api.Point;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.exhibit.Axis;
import org.windtck.engine.internal.certificate.exhibit.Chart;
import org.windtck.engine.internal.certificate.exhibit.Exhibit;
import org.windtck.engine.internal.certificate.exhibit.GridMap;
import org.windtck.engine.internal.certificate.exhibit.Layer;
import org.windtck.engine.internal.certificate.exhibit.Layer.Mark;
import org.windtck.engine.internal.certificate.exhibit.Table;

/** Made-up plots of the kinds that criteria make. */
final class SampleExhibits {
  private SampleExhibits() {}

  static Chart spectrum(double speed) {
    SplittableRandom random = new SplittableRandom(1);
    double[] f = steps(1500, 1 / 600.0, 1 / 600.0);
    double[] measured = map(f, x -> kaimal(x, 177 / speed) * (1 + 0.07 * random.nextGaussian()));
    return new Chart(
        "Spectrum of u",
        "Mean periodogram of all records.",
        Axis.log("Frequency (Hz)"),
        Axis.log("S(f) (m²/s)"),
        List.of(
            span("95 % band", Mark.BAND, f, measured, 0.14),
            Layer.of("Source", Mark.LINE, SOURCE, f, measured),
            Layer.of(
                "Kaimal, L = 340.2 m",
                Mark.LINE,
                REFERENCE,
                f,
                map(f, x -> kaimal(x, 340.2 / speed)))));
  }

  static Chart coherence() {
    SplittableRandom random = new SplittableRandom(2);
    double[] x = steps(60, 0.005, 0.008);
    List<Layer> layers = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      double[] y = map(x, v -> Math.exp(-12 * v) + 0.03 * random.nextGaussian());
      layers.add(Layer.of((10 << i) + " m apart", Mark.POINTS, i, x, y));
    }
    layers.add(Layer.of("IEC", Mark.DASHED, REFERENCE, x, map(x, v -> Math.exp(-12 * v))));
    return new Chart(
        "Co-coherence", "", Axis.linear("f r / U"), Axis.linear("Co-coherence"), layers);
  }

  static Chart histogram() {
    DoubleUnaryOperator density = k -> 3 * Math.exp(-3 * (k - 2.3) - Math.exp(-3 * (k - 2.3)));
    double[] bins = steps(14, 1.6, 0.2);
    double[] fine = steps(100, 1.4, 0.03);
    return new Chart(
        "Peak factor",
        "",
        Axis.linear("k_p"),
        Axis.linear("Density"),
        List.of(
            Layer.of("Source", Mark.BARS, SOURCE, bins, map(bins, density)),
            Layer.of("Reference", Mark.LINE, REFERENCE, fine, map(fine, density))));
  }

  static Chart gumbel() {
    double[] periods = map(steps(40, 0.1, 0.12), x -> Math.pow(10, x));
    double[] level = map(periods, t -> 2.3 + 0.35 * Math.log(t));
    return new Chart(
        "Return level",
        "",
        Axis.log("Return period (records)"),
        Axis.linear("k_p"),
        List.of(
            span("Gumbel fit", Mark.BAND, periods, level, 0.06),
            Layer.of("Gumbel fit", Mark.LINE, SOURCE, periods, level),
            Layer.of(
                "Records",
                Mark.POINTS,
                SOURCE,
                Arrays.copyOf(periods, 18),
                Arrays.copyOf(level, 18))));
  }

  static Chart octaves() {
    double[] bands = steps(7, 0, 1);
    double[] ratio = map(bands, i -> 0.9 + 0.04 * i);
    List<String> names =
        Arrays.stream(bands)
            .mapToObj(
                i -> NumberText.of(Math.pow(2, i) / 160) + "–" + NumberText.of(Math.pow(2, i) / 80))
            .toList();
    double[] ends = {-0.5, 6.5};
    return new Chart(
        "Octave bands",
        "",
        new Axis("Band (Hz)", false, names),
        Axis.linear("Source / model"),
        List.of(
            span("Source", Mark.ERROR_BARS, bands, ratio, 0.03),
            Layer.of("Source", Mark.POINTS, SOURCE, bands, ratio),
            Layer.of("Limits", Mark.DASHED, LIMIT, ends, new double[] {0.85, 0.85}),
            Layer.of("", Mark.DASHED, LIMIT, ends, new double[] {1.15, 1.15})));
  }

  static GridMap grid(int side) {
    return sigmaAt(Point.grid(side, side, 120, 120, 90));
  }

  static GridMap scattered(int count) {
    return sigmaAt(
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    new Point(
                        20 * Math.sqrt(i) * Math.cos(2.4 * i),
                        90 + 20 * Math.sqrt(i) * Math.sin(2.4 * i)))
            .toList());
  }

  static List<Exhibit> ranking() {
    double[] masts = steps(4, 0, 1);
    return List.of(
        new Table(
            "Ranking",
            "Best first.",
            List.of("Model", "WBIAS", "WRMSE"),
            List.of(List.of("k-epsilon", "-0.012", "0.021"), List.of("k-omega", "0.034", "0.04"))),
        new Chart(
            "Bias per mast",
            "",
            new Axis("Mast", false, List.of("M0", "M1", "M2", "M3")),
            Axis.linear("Bias"),
            List.of(
                Layer.of("k-epsilon", Mark.BARS, 0, masts, map(masts, i -> 0.01 * i - 0.025)),
                Layer.of("k-omega", Mark.BARS, 1, masts, map(masts, i -> 0.04 - 0.006 * i)))));
  }

  private static GridMap sigmaAt(List<Point> points) {
    double[] values =
        points.stream()
            .mapToDouble(p -> 2 + 0.3 * Math.sin(p.y() / 40) * Math.cos(p.z() / 50))
            .toArray();
    return new GridMap("σ over the grid", "", "σ (m/s)", points, values, 1.7, 2.3);
  }

  private static Layer span(String name, Mark mark, double[] x, double[] y, double share) {
    return new Layer(
        name, mark, SOURCE, x, map(y, v -> v * (1 - share)), map(y, v -> v * (1 + share)));
  }

  private static double kaimal(double frequency, double timeScale) {
    return 16 * timeScale / Math.pow(1 + 6 * frequency * timeScale, 5.0 / 3);
  }

  private static double[] steps(int count, double first, double step) {
    return IntStream.range(0, count).mapToDouble(i -> first + i * step).toArray();
  }

  private static double[] map(double[] values, DoubleUnaryOperator function) {
    return Arrays.stream(values).map(function).toArray();
  }
}
