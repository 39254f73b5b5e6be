package org.windtck.engine.internal.turbulence.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.windtck.engine.internal.certificate.Measurement;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.certificate.exhibit.Axis;
import org.windtck.engine.internal.certificate.exhibit.Chart;
import org.windtck.engine.internal.certificate.exhibit.Layer;

/** Plots σ_u of a set against speed, with its target and limits. All values are in m/s. */
public final class SigmaPlot {
  /** Curves reach this far to either side of a lone speed, since a line needs two points. */
  private static final double REACH = 0.5;

  /** Colours whose markers differ in shape too: light dots, and dark squares. */
  private static final int FILE = 4;

  private static final int MEAN = 5;

  /**
   * What the plot needs of one speed.
   *
   * @param judged the figures of {@code sigma-u}, if the profile has it
   * @param target σ₁, or NaN where none is set
   * @param slope of σ₁ against speed
   * @param sound σ_u of each file's record that has no fault of its own
   * @param faulty that of the others
   */
  public record AtSpeed(
      double speed,
      double sigma,
      @Nullable Measurement judged,
      double target,
      double slope,
      List<Double> sound,
      List<Double> faulty) {}

  private final List<AtSpeed> speeds;
  private final List<Layer> layers = new ArrayList<>();

  private SigmaPlot(List<AtSpeed> speeds) {
    this.speeds = speeds.stream().sorted(Comparator.comparingDouble(AtSpeed::speed)).toList();
  }

  /** Returns the plot of one speed or more. */
  public static Chart of(List<AtSpeed> speeds) {
    return new SigmaPlot(speeds).chart();
  }

  private Chart chart() {
    files("each file", FILE, AtSpeed::sound);
    curve("target σ₁", Layer.Mark.LINE, Layer.REFERENCE, AtSpeed::target);
    curve(
        "expected in ten minutes",
        Layer.Mark.DASHED,
        Layer.REFERENCE,
        judged(figures -> Objects.requireNonNullElse(figures.expected(), Double.NaN)));
    curve(
        "limits",
        Layer.Mark.DASHED,
        Layer.LIMIT,
        judged(figures -> figures.limits().range().low()));
    curve(
        "limits",
        Layer.Mark.DASHED,
        Layer.LIMIT,
        judged(figures -> figures.limits().range().high()));
    double[] x = each(AtSpeed::speed);
    layers.add(
        new Layer(
            "",
            Layer.Mark.ERROR_BARS,
            MEAN,
            x,
            each(judged(figures -> interval(figures).low())),
            each(judged(figures -> interval(figures).high()))));
    layers.add(Layer.of("each speed", Layer.Mark.POINTS, MEAN, x, each(AtSpeed::sigma)));
    files("file with a fault", Layer.LIMIT, AtSpeed::faulty);
    return new Chart(
        "σ_u against speed",
        speeds.stream().allMatch(at -> at.judged() == null)
            ? "Over all records and points. Ten minutes hold only part of σ₁. The profile does not judge σ."
            : "Ten minutes hold less than the target σ₁, unless they are rescaled. The limits allow for both, unless the source says which it does. A speed fails only if its whole error bar lies outside them.",
        Axis.linear("mean speed at the hub (m/s)"),
        Axis.linear("σ_u (m/s)"),
        layers);
  }

  private static Range interval(Measurement figures) {
    return Objects.requireNonNullElse(figures.interval(), Range.at(Double.NaN));
  }

  private static ToDoubleFunction<AtSpeed> judged(ToDoubleFunction<Measurement> figure) {
    return at -> at.judged() == null ? Double.NaN : figure.applyAsDouble(at.judged());
  }

  private double[] each(ToDoubleFunction<AtSpeed> figure) {
    return speeds.stream().mapToDouble(figure).toArray();
  }

  private void curve(String name, Layer.Mark mark, int colour, ToDoubleFunction<AtSpeed> figure) {
    double[] x = each(AtSpeed::speed);
    double[] y = each(figure);
    if (Arrays.stream(y).noneMatch(Double::isFinite)) {
      return;
    }
    if (x.length == 1) {
      AtSpeed lone = speeds.get(0);
      double rise = lone.slope() == 0 ? 0 : REACH * lone.slope() / lone.target();
      x = new double[] {x[0] - REACH, x[0] + REACH};
      y = new double[] {y[0] * (1 - rise), y[0] * (1 + rise)};
    }
    layers.add(Layer.of(name, mark, colour, x, y));
  }

  private void files(String name, int colour, Function<AtSpeed, List<Double>> sigmas) {
    double[] x =
        speeds.stream()
            .flatMap(at -> sigmas.apply(at).stream().map(any -> at.speed()))
            .mapToDouble(Double::doubleValue)
            .toArray();
    double[] y =
        speeds.stream()
            .flatMap(at -> sigmas.apply(at).stream())
            .mapToDouble(Double::doubleValue)
            .toArray();
    if (x.length > 0) {
      layers.add(Layer.of(name, Layer.Mark.POINTS, colour, x, y));
    }
  }
}
