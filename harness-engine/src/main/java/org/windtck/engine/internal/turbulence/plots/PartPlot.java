package org.windtck.engine.internal.turbulence.plots;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.windtck.engine.internal.certificate.exhibit.Axis;
import org.windtck.engine.internal.certificate.exhibit.Chart;
import org.windtck.engine.internal.certificate.exhibit.Layer;
import org.windtck.engine.internal.verdict.HeldEstimate;
import org.windtck.engine.internal.verdict.Judgement;
import org.windtck.engine.internal.verdict.Risks;

/** Plots the figures of a criterion that has several, with their intervals and limits. */
public final class PartPlot {
  private PartPlot() {}

  /** Plots them side by side, under their names. */
  public static Chart of(String title, String quantity, Judgement judgement) {
    List<HeldEstimate> all = judgement.heldEstimates();
    return of(
        title,
        new Axis("", false, all.stream().map(HeldEstimate::part).toList()),
        quantity,
        IntStream.range(0, all.size()).asDoubleStream().toArray(),
        all);
  }

  /** Plots estimates at places on an axis. */
  public static Chart of(
      String title, Axis axis, String quantity, double[] places, List<HeldEstimate> all) {
    Function<ToDoubleFunction<HeldEstimate>, double[]> each =
        figure -> all.stream().mapToDouble(figure).toArray();
    Layer.Mark line = places.length > 1 ? Layer.Mark.DASHED : Layer.Mark.POINTS;
    return new Chart(
        title,
        "Bars are 95 % intervals.",
        axis,
        Axis.linear(quantity),
        List.of(
            Layer.of(
                "limits",
                line,
                Layer.LIMIT,
                places,
                each.apply(held -> held.limits().range().low())),
            Layer.of(
                "", line, Layer.LIMIT, places, each.apply(held -> held.limits().range().high())),
            Layer.of("model", line, Layer.REFERENCE, places, each.apply(HeldEstimate::expected)),
            new Layer(
                "source",
                Layer.Mark.ERROR_BARS,
                Layer.SOURCE,
                places,
                each.apply(held -> held.interval(Risks.INTERVAL).low()),
                each.apply(held -> held.interval(Risks.INTERVAL).high())),
            Layer.of(
                "source",
                Layer.Mark.POINTS,
                Layer.SOURCE,
                places,
                each.apply(HeldEstimate::value))));
  }
}
