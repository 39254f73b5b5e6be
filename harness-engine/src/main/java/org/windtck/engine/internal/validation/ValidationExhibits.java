package org.windtck.engine.internal.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windtck.analysis.internal.remote.Discrepancy;
import org.windtck.analysis.internal.remote.Match;
import org.windtck.analysis.internal.remote.Period;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.certificate.exhibit.Axis;
import org.windtck.engine.internal.certificate.exhibit.Chart;
import org.windtck.engine.internal.certificate.exhibit.Exhibit;
import org.windtck.engine.internal.certificate.exhibit.Layer;
import org.windtck.engine.internal.certificate.exhibit.Table;

/** The tables and plots of a sensor against its reference. */
final class ValidationExhibits {
  /** More points would only hide each other. */
  private static final int MOST_POINTS = 2000;

  private ValidationExhibits() {}

  static Table overview(List<PairCriteria> pairs) {
    return new Table(
        "Sensor less reference",
        "Bias is the mean difference, and scatter its standard deviation; in m/s, and degrees for direction.",
        List.of(
            "sensor",
            "reference",
            "records",
            "speed bias",
            "scatter",
            "σ bias",
            "scatter",
            "direction bias",
            "scatter"),
        pairs.stream().map(ValidationExhibits::row).toList());
  }

  private static List<String> row(PairCriteria criteria) {
    List<Match> all = criteria.matches();
    double speed =
        all.stream().mapToDouble(each -> each.reference().mean()).average().orElse(0) / 100;
    double sigma =
        all.stream().mapToDouble(each -> each.reference().sigma()).average().orElse(0) / 100;
    return List.of(
        ChannelPair.name(criteria.pair().sensor()),
        ChannelPair.name(criteria.pair().reference()),
        String.valueOf(all.size()),
        NumberText.fixed(speed * Discrepancy.SPEED_BIAS.of(all), 3),
        NumberText.fixed(speed * Discrepancy.SPEED_SCATTER.of(all), 3),
        NumberText.fixed(sigma * Discrepancy.SIGMA_BIAS.of(all), 3),
        NumberText.fixed(sigma * Discrepancy.SIGMA_SCATTER.of(all), 3),
        NumberText.fixed(Discrepancy.DIRECTION_BIAS.of(criteria.directed()), 1),
        NumberText.fixed(Discrepancy.DIRECTION_SCATTER.of(criteria.directed()), 1));
  }

  /** Returns the plots behind a figure, and for one with bins their table. */
  static List<Exhibit> of(PairCriteria criteria, Discrepancy figure, List<BinFigure> bins) {
    String label = criteria.pair().label();
    return switch (figure) {
      case TI_MRBE, TI_RRMSE ->
          List.of(
              byBin(label, figure, bins),
              table(label, figure, bins),
              scatter(criteria, "TI", "%", each -> 100 * each.intensity()));
      case SPEED_BIAS ->
          Stream.concat(
                  Stream.of(byBin(label, figure, bins), table(label, figure, bins)),
                  scatters(criteria).stream())
              .toList();
      case SPEED_SCATTER, SIGMA_BIAS, SIGMA_SCATTER, DIRECTION_BIAS, DIRECTION_SCATTER ->
          scatters(criteria);
    };
  }

  static List<Exhibit> scatters(PairCriteria criteria) {
    List<Exhibit> plots =
        new ArrayList<>(
            List.of(
                scatter(criteria, "Mean speed", "m/s", Period::mean),
                scatter(criteria, "σ", "m/s", Period::sigma)));
    if (!criteria.directed().isEmpty()) {
      plots.add(byDirection(criteria, "Direction", "sensor less reference (°)", Match::turn));
    }
    if (criteria.matches().stream().anyMatch(each -> !Double.isNaN(each.reference().direction()))) {
      plots.add(
          byDirection(
              criteria,
              "Error in TI by direction",
              "error in TI (%)",
              each -> 100 * each.intensityError()));
    }
    return plots;
  }

  static Chart byBin(String label, Discrepancy figure, List<BinFigure> bins) {
    List<BinFigure> full = bins.stream().filter(bin -> !bin.isThin()).toList();
    List<BinFigure> thin = bins.stream().filter(BinFigure::isThin).toList();
    double[] centres = Layer.values(full, BinFigure::bin);
    double[] edges =
        bins.stream()
            .flatMapToDouble(bin -> DoubleStream.of(bin.bin() - 0.5, bin.bin() + 0.5))
            .toArray();
    Function<ToDoubleFunction<Range>, double[]> limit =
        end ->
            bins.stream()
                .mapToDouble(bin -> end.applyAsDouble(bin.limits()))
                .flatMap(value -> DoubleStream.of(value, value))
                .toArray();
    List<Layer> layers =
        new ArrayList<>(
            List.of(
                Layer.of("limits", Layer.Mark.DASHED, Layer.LIMIT, edges, limit.apply(Range::high)),
                Layer.of("", Layer.Mark.DASHED, Layer.LIMIT, edges, limit.apply(Range::low)),
                new Layer(
                    "",
                    Layer.Mark.ERROR_BARS,
                    Layer.SOURCE,
                    centres,
                    Layer.values(full, bin -> bin.interval().orElseThrow().low()),
                    Layer.values(full, bin -> bin.interval().orElseThrow().high())),
                Layer.of(
                    "with 95 % interval",
                    Layer.Mark.POINTS,
                    Layer.SOURCE,
                    centres,
                    Layer.values(full, BinFigure::value))));
    if (!thin.isEmpty()) {
      layers.add(
          Layer.of(
              "too few records",
              Layer.Mark.POINTS,
              1,
              Layer.values(thin, BinFigure::bin),
              Layer.values(thin, BinFigure::value)));
    }
    return new Chart(
        name(figure) + (figure.isOfIntensity() ? " of TI by speed" : " by bin"),
        label + ".",
        Axis.linear("speed of the reference (m/s)"),
        Axis.linear(name(figure) + " (%)"),
        layers);
  }

  private static Table table(String label, Discrepancy figure, List<BinFigure> bins) {
    return new Table(
        name(figure) + " in each bin",
        label + ".",
        List.of(
            "bin (m/s)", "records", name(figure) + " (%)", "95 % interval", "limits", "verdict"),
        bins.stream()
            .map(
                bin ->
                    List.of(
                        String.valueOf(bin.bin()),
                        String.valueOf(bin.matches().size()),
                        NumberText.fixed(bin.value(), 2),
                        bin.interval()
                            .map(
                                range ->
                                    NumberText.fixed(range.low(), 2)
                                        + " to "
                                        + NumberText.fixed(range.high(), 2))
                            .orElse(""),
                        NumberText.of(bin.limits()),
                        bin.verdict().id()
                            + (bin.counts() || bin.verdict() == Verdict.FAIL
                                ? ""
                                : ", not counted")))
            .toList());
  }

  private static Chart scatter(
      PairCriteria criteria, String name, String unit, ToDoubleFunction<Period> figure) {
    List<Match> shown = shown(criteria);
    double[] reference = Layer.values(shown, each -> figure.applyAsDouble(each.reference()));
    double[] ends = {0, DoubleStream.of(reference).max().orElse(0)};
    return new Chart(
        name,
        caption(criteria) + " The line is exact agreement.",
        Axis.linear("reference (" + unit + ")"),
        Axis.linear("sensor (" + unit + ")"),
        List.of(
            Layer.of(
                "",
                Layer.Mark.POINTS,
                Layer.SOURCE,
                reference,
                Layer.values(shown, each -> figure.applyAsDouble(each.sensor()))),
            Layer.of("", Layer.Mark.LINE, Layer.REFERENCE, ends, ends)),
        true);
  }

  private static Chart byDirection(
      PairCriteria criteria, String title, String axis, ToDoubleFunction<Match> figure) {
    List<Match> shown = shown(criteria);
    return new Chart(
        title,
        caption(criteria),
        Axis.linear("direction of the reference (°)"),
        Axis.linear(axis),
        List.of(
            Layer.of(
                "",
                Layer.Mark.POINTS,
                Layer.SOURCE,
                Layer.values(shown, each -> each.reference().direction()),
                Layer.values(shown, figure)),
            Layer.of("", Layer.Mark.LINE, Layer.REFERENCE, new double[] {0, 360}, new double[2])));
  }

  private static List<Match> shown(PairCriteria criteria) {
    List<Match> all = criteria.matches();
    int count = Math.min(MOST_POINTS, all.size());
    return IntStream.range(0, count)
        .mapToObj(i -> all.get((int) ((long) i * all.size() / count)))
        .toList();
  }

  private static String caption(PairCriteria criteria) {
    int size = criteria.matches().size();
    return criteria.pair().label()
        + ": "
        + (size > MOST_POINTS ? MOST_POINTS + " of " : "")
        + NumberText.count(size, "record")
        + ".";
  }

  private static String name(Discrepancy figure) {
    return figure.isOfIntensity() ? figure.name().substring("TI_".length()) : "Speed bias";
  }
}
