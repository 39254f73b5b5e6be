package org.windtck.engine.internal.extremes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.windtck.analysis.internal.extremes.ExtremeFit;
import org.windtck.analysis.internal.extremes.ExtremeWinds;
import org.windtck.analysis.internal.extremes.PeriodicalMaxima;
import org.windtck.analysis.internal.extremes.ReturnLevel;
import org.windtck.analysis.internal.extremes.Storm;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.certificate.exhibit.Axis;
import org.windtck.engine.internal.certificate.exhibit.Chart;
import org.windtck.engine.internal.certificate.exhibit.Layer;
import org.windtck.engine.internal.certificate.exhibit.Table;

/** The return-period plot and the table of levels. */
public final class ExtremeExhibits {
  private static final int CURVE_POINTS = 30;
  private static final double SHORTEST_YEARS = 1.1;
  private static final int OUTLIER_COLOUR = 3;

  private ExtremeExhibits() {}

  /** Returns the levels of both methods, also without a storm that does not belong. */
  public static Table table(Extremes extremes) {
    List<List<String>> rows = new ArrayList<>();
    addRows(
        extremes,
        extremes.move().map(move -> " at " + MoveOptions.place(move.from())).orElse(""),
        fit -> fit,
        rows);
    extremes
        .move()
        .ifPresent(
            move -> addRows(extremes, " at " + MoveOptions.place(move.to()), move::fit, rows));
    return new Table(
        "Extreme winds of " + extremes.file().getFileName(),
        "From "
            + NumberText.count(
                extremes.winds().maxima().storms().size(), "complete " + extremes.period())
            + comparison(extremes)
            + extremes
                .winds()
                .outlier()
                .map(
                    outlier ->
                        " The storm of "
                            + outlier.storm().time().toLocalDate()
                            + " is flagged: it does not belong with the others.")
                .orElse("")
            + moved(extremes),
        List.of("method", "storms", extremes.symbol() + " (m/s)", "σ (m/s)", "95 % interval"),
        rows);
  }

  private static void addRows(
      Extremes extremes, String place, UnaryOperator<ExtremeFit> there, List<List<String>> rows) {
    for (Extremes.Method method : extremes.methods()) {
      String name = extremes.words(method) + place;
      rows.add(row(name, there.apply(extremes.fit(method)), extremes.years()));
      extremes
          .fitWithout(method)
          .map(there)
          .ifPresent(
              fit -> rows.add(row(name + ", without the flagged storm", fit, extremes.years())));
    }
  }

  private static String moved(Extremes extremes) {
    return extremes
        .move()
        .map(move -> " Speeds are " + MoveOptions.describe(move) + ".")
        .orElse("");
  }

  private static String comparison(Extremes extremes) {
    ExtremeWinds winds = extremes.winds();
    return winds
        .overThreshold()
        .map(
            peaks ->
                ", with the threshold at "
                    + NumberText.of(peaks.threshold(), "m/s")
                    + ". The methods "
                    + (winds.methodsAgree(extremes.years()) ? "agree." : "do not agree."))
        .orElse(".");
  }

  private static List<String> row(String name, ExtremeFit fit, double years) {
    ReturnLevel level = fit.level(years);
    return List.of(
        name,
        String.valueOf(fit.storms().size()),
        String.format(Locale.ROOT, "%.2f", level.level()),
        String.format(Locale.ROOT, "%.2f", level.sigma()),
        NumberText.of(new Range(level.lower(), level.upper())));
  }

  /** Plots both fits with their bands and storms. */
  public static Chart plot(Extremes extremes) {
    PeriodicalMaxima maxima = extremes.winds().maxima();
    double longest = 2 * Math.max(extremes.years(), maxima.storms().size() * maxima.periodYears());
    List<Layer> layers = new ArrayList<>();
    for (Extremes.Method method : extremes.methods()) {
      ExtremeFit fit = extremes.moved(extremes.fit(method));
      int colour = method.ordinal();
      List<ReturnLevel> curve =
          fit.curve(Math.max(SHORTEST_YEARS, fit.plottingPeriod(0)), longest, CURVE_POINTS);
      double[] years = each(curve, ReturnLevel::years);
      layers.add(
          colour,
          new Layer(
              "",
              Layer.Mark.BAND,
              colour,
              years,
              each(curve, ReturnLevel::lower),
              each(curve, ReturnLevel::upper)));
      layers.add(Layer.of("", Layer.Mark.LINE, colour, years, each(curve, ReturnLevel::level)));
      int[] shown =
          IntStream.range(0, fit.storms().size())
              .filter(index -> fit.plottingPeriod(index) >= 1)
              .toArray();
      layers.add(
          Layer.of(
              extremes.words(method),
              Layer.Mark.POINTS,
              colour,
              Arrays.stream(shown).mapToDouble(fit::plottingPeriod).toArray(),
              Arrays.stream(shown)
                  .mapToDouble(index -> fit.storms().get(index).speed())
                  .toArray()));
      extremes
          .fitWithout(method)
          .map(extremes::moved)
          .ifPresent(
              without ->
                  layers.add(
                      Layer.of(
                          colour == 0 ? "without the flagged storm" : "",
                          Layer.Mark.DASHED,
                          colour,
                          years,
                          Arrays.stream(years)
                              .map(period -> without.level(period).level())
                              .toArray())));
    }
    addMarks(extremes, longest, layers);
    return new Chart(
        "Return periods of " + extremes.file().getFileName(),
        "Lines are the fits, and shading their 95 % intervals." + moved(extremes),
        Axis.log("return period (years)"),
        Axis.linear("speed (m/s)"),
        layers);
  }

  private static void addMarks(Extremes extremes, double longest, List<Layer> layers) {
    for (Storm storm :
        extremes.winds().outlier().map(ExtremeWinds.Outlier::storm).stream().toList()) {
      ExtremeFit peaks = extremes.moved(extremes.winds().peaks());
      double[] period = {peaks.plottingPeriod(peaks.storms().size() - 1)};
      layers.add(
          Layer.of(
              "flagged storm, " + storm.time().toLocalDate(),
              Layer.Mark.POINTS,
              OUTLIER_COLOUR,
              period,
              new double[] {peaks.storms().get(peaks.storms().size() - 1).speed()}));
    }
    extremes
        .bound()
        .map(bound -> new double[] {bound.speed(), bound.speed()})
        .ifPresent(
            ends ->
                layers.add(
                    Layer.of(
                        "reference speed",
                        Layer.Mark.DASHED,
                        Layer.LIMIT,
                        new double[] {1, longest},
                        ends)));
  }

  private static double[] each(List<ReturnLevel> curve, ToDoubleFunction<ReturnLevel> figure) {
    return curve.stream().mapToDouble(figure).toArray();
  }
}
