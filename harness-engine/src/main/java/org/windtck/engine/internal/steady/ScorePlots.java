package org.windtck.engine.internal.steady;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windtck.analysis.internal.site.Comparison;
import org.windtck.analysis.internal.site.Conversion;
import org.windtck.analysis.internal.site.MastScore;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.certificate.exhibit.Axis;
import org.windtck.engine.internal.certificate.exhibit.Chart;
import org.windtck.engine.internal.certificate.exhibit.Layer;

/** The plots of one model's scores. A conversion has the same colour in all of them. */
final class ScorePlots {
  private static final int MOST_MASTS = 6;
  private static final String INTENSITY = "turbulence intensity";

  private ScorePlots() {}

  static Chart bias(ScoredFlowModel model, List<Conversion> conversions) {
    List<String> names =
        model.score(conversions.get(0)).masts().stream().map(MastScore::mast).toList();
    List<Layer> layers = new ArrayList<>();
    Set<Double> limits = new TreeSet<>();
    for (Conversion conversion : conversions) {
      layers.add(
          Layer.of(
              model.label(conversion),
              Layer.Mark.BARS,
              conversion.ordinal(),
              places(names.size()),
              Layer.values(model.score(conversion).masts(), MastScore::wbias)));
      Range range = Score.WBIAS.limits(model, conversion).range();
      DoubleStream.of(range.low(), range.high()).filter(Double::isFinite).forEach(limits::add);
    }
    double[] ends = {-0.5, names.size() - 0.5};
    limits.forEach(
        limit ->
            layers.add(
                Layer.of(
                    "limits of the mean over masts",
                    Layer.Mark.DASHED,
                    Layer.LIMIT,
                    ends,
                    new double[] {limit, limit})));
    return new Chart(
        "Bias per mast: " + model.name(),
        "Below zero, the model has too little turbulence.",
        new Axis("mast", false, names),
        Axis.linear("modelled − measured TI"),
        layers);
  }

  static Chart parity(ScoredFlowModel model, List<Conversion> conversions) {
    List<Layer> layers = new ArrayList<>();
    for (Conversion conversion : conversions) {
      List<Comparison> all = model.comparisons(conversion);
      layers.add(
          Layer.of(
              model.label(conversion),
              Layer.Mark.POINTS,
              conversion.ordinal(),
              Layer.values(all, Comparison::measured),
              Layer.values(all, Comparison::modelled)));
    }
    DoubleSummaryStatistics range =
        layers.stream()
            .flatMap(layer -> Stream.of(layer.x(), layer.y()))
            .flatMapToDouble(DoubleStream::of)
            .summaryStatistics();
    double[] ends = {range.getMin(), range.getMax()};
    layers.add(0, Layer.of("1:1", Layer.Mark.LINE, Layer.REFERENCE, ends, ends));
    // A few values from a wake would press all the others into a corner.
    boolean wide = range.getMin() > 0 && range.getMax() > 10 * range.getMin();
    return new Chart(
        "Model against measured: " + model.name(),
        "One point for each mast and direction.",
        new Axis("measured TI", wide, List.of()),
        new Axis("modelled TI", wide, List.of()),
        layers,
        true);
  }

  static Chart byDirection(ScoredFlowModel model, List<Conversion> conversions) {
    return byDirection(
        "TI by direction: " + model.name(),
        "The mean over the masts that are scored in each direction.",
        model,
        conversions,
        each -> true);
  }

  static List<Chart> worstMasts(ScoredFlowModel model, Conversion conversion) {
    List<MastScore> masts = model.score(conversion).masts();
    String caption =
        masts.size() > MOST_MASTS
            ? "One of the " + MOST_MASTS + " masts with the largest WRMSE."
            : "";
    return masts.stream()
        .sorted(Comparator.comparingDouble(mast -> -mast.wrmse()))
        .limit(MOST_MASTS)
        .map(
            mast ->
                byDirection(
                    "TI by direction at " + mast.mast(),
                    caption,
                    model,
                    List.of(conversion),
                    each -> each.mast().equals(mast.mast())))
        .toList();
  }

  private static Chart byDirection(
      String title,
      String caption,
      ScoredFlowModel model,
      List<Conversion> conversions,
      Predicate<Comparison> wanted) {
    List<Comparison> first = model.comparisons(conversions.get(0)).stream().filter(wanted).toList();
    List<Double> directions =
        clockwise(first.stream().map(Comparison::direction).distinct().sorted().toList());
    List<Layer> layers =
        new ArrayList<>(
            curve("measured", Layer.REFERENCE, directions, first, Comparison::measured));
    for (Conversion conversion : conversions) {
      layers.addAll(
          curve(
              model.label(conversion),
              conversion.ordinal(),
              directions,
              model.comparisons(conversion).stream().filter(wanted).toList(),
              Comparison::modelled));
    }
    return new Chart(
        title,
        caption,
        new Axis("direction", false, directions.stream().map(ScoreText::degrees).toList()),
        Axis.linear(INTENSITY),
        layers);
  }

  /** Starts after the widest gap, so that 330°, 0° and 30° stay neighbours. */
  private static List<Double> clockwise(List<Double> rising) {
    int start = 0;
    double widest = rising.get(0) + 360 - rising.get(rising.size() - 1);
    for (int i = 1; i < rising.size(); i++) {
      if (rising.get(i) - rising.get(i - 1) > widest + 1e-6) {
        widest = rising.get(i) - rising.get(i - 1);
        start = i;
      }
    }
    List<Double> turned = new ArrayList<>(rising);
    Collections.rotate(turned, -start);
    return turned;
  }

  private static List<Layer> curve(
      String name,
      int colour,
      List<Double> directions,
      List<Comparison> all,
      ToDoubleFunction<Comparison> value) {
    Map<Double, Double> means =
        all.stream()
            .collect(
                Collectors.groupingBy(Comparison::direction, Collectors.averagingDouble(value)));
    double[] x = places(directions.size());
    double[] y = Layer.values(directions, each -> means.getOrDefault(each, Double.NaN));
    return List.of(
        Layer.of(name, Layer.Mark.LINE, colour, x, y),
        Layer.of(name, Layer.Mark.POINTS, colour, x, y));
  }

  private static double[] places(int count) {
    return IntStream.range(0, count).asDoubleStream().toArray();
  }
}
