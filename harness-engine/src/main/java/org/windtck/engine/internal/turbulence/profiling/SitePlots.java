package org.windtck.engine.internal.turbulence.profiling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.windtck.analysis.internal.gust.Davenport;
import org.windtck.engine.internal.certificate.Condition;
import org.windtck.engine.internal.certificate.Measurement;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.exhibit.Axis;
import org.windtck.engine.internal.certificate.exhibit.Chart;
import org.windtck.engine.internal.certificate.exhibit.Exhibit;
import org.windtck.engine.internal.certificate.exhibit.Layer;
import org.windtck.engine.internal.turbulence.settings.TurbulenceSettings;
import org.windtck.engine.internal.turbulence.summary.RecordShape;

/** Plots σ, L_u and k_p of a source against speed and height, beside those of a site's profile. */
public final class SitePlots {
  /** More curves than this would hide each other. */
  private static final int MOST_CURVES = 5;

  private static final String SIGMA = "σ_u";
  private static final Pattern GUST = Pattern.compile("gust-mean-([\\d.]+)s");

  /** A figure at one condition, with its interval and the profile's value. */
  private record Value(
      double speed, double height, double estimate, Range interval, double expected) {
    Value map(DoubleUnaryOperator map) {
      double first = map.applyAsDouble(interval.low());
      double second = map.applyAsDouble(interval.high());
      return new Value(
          speed,
          height,
          map.applyAsDouble(estimate),
          new Range(Math.min(first, second), Math.max(first, second)),
          map.applyAsDouble(expected));
    }
  }

  private SitePlots() {}

  /** Returns the plots of a source's results, or none unless its profile is a site's own. */
  public static List<Exhibit> of(String source, TurbulenceSettings settings, List<Result> results) {
    if (settings.measured().isEmpty() || settings.profile().files().isEmpty()) {
      return List.of();
    }
    List<Result> own = results.stream().filter(result -> result.source().equals(source)).toList();
    List<Exhibit> plots = new ArrayList<>();
    List<Value> scales = values(own, "length-scale");
    add("L_u", " (m)", source, "", scales, plots);
    for (String id : own.stream().map(result -> result.check().criterion()).distinct().toList()) {
      Matcher gust = GUST.matcher(id);
      if (gust.matches()) {
        double seconds = Double.parseDouble(gust.group(1));
        List<Value> factors = values(own, id);
        if (scales.isEmpty()) {
          scales =
              factors.stream()
                  .map(
                      value ->
                          value.map(
                              factor ->
                                  Davenport.lengthScale(
                                      factor, value.speed(), seconds, RecordShape.RECORD_SECONDS)))
                  .toList();
          add(
              "L_u from k_p",
              " (m)",
              source,
              " There are no spectra, so L_u is solved from the mean k_p by Davenport's short forms. It is rough, and not judged.",
              scales,
              plots);
        }
        add("k_p over " + gust.group(1) + " s", "", source, "", factors, plots);
      }
    }
    add(SIGMA, " (m/s)", source, "", values(own, "sigma-u"), plots);
    return plots;
  }

  /** Says whether σ against speed is among some of these plots. */
  public static boolean showsSigma(List<Exhibit> plots) {
    return plots.stream().anyMatch(plot -> plot.title().startsWith(SIGMA));
  }

  private static List<Value> values(List<Result> results, String criterion) {
    List<Value> values = new ArrayList<>();
    for (Result result : results) {
      Measurement figures = result.finding().measurement();
      Condition at = result.condition();
      if (result.check().criterion().equals(criterion)
          && figures != null
          && at.speed() != null
          && at.hubHeight() != null) {
        values.add(
            new Value(
                at.speed(),
                at.hubHeight(),
                figures.estimate(),
                Objects.requireNonNullElse(figures.interval(), Range.at(figures.estimate())),
                Objects.requireNonNullElse(figures.expected(), Double.NaN)));
      }
    }
    return values;
  }

  private static void add(
      String symbol,
      String unit,
      String source,
      String remark,
      List<Value> values,
      List<Exhibit> plots) {
    if (values.isEmpty()) {
      return;
    }
    String caption =
        "Points are the source '"
            + source
            + "', with 95 % intervals; lines are the profile."
            + remark;
    Axis axis = Axis.linear(symbol + unit);
    plots.add(
        new Chart(
            symbol + " against speed",
            caption,
            Axis.linear("mean speed (m/s)"),
            axis,
            curves(values, Value::speed, Value::height, "m")));
    plots.add(
        new Chart(
            symbol + " against height",
            caption,
            Axis.linear("height (m)"),
            axis,
            curves(values, Value::height, Value::speed, "m/s")));
  }

  private static List<Layer> curves(
      List<Value> values,
      ToDoubleFunction<Value> along,
      ToDoubleFunction<Value> across,
      String unit) {
    double[] keys = values.stream().mapToDouble(across).distinct().sorted().toArray();
    int count = Math.min(MOST_CURVES, keys.length);
    List<Layer> layers = new ArrayList<>();
    for (int colour = 0; colour < count; colour++) {
      double key = keys[(2 * colour + 1) * keys.length / (2 * count)];
      List<Value> curve =
          values.stream()
              .filter(value -> across.applyAsDouble(value) == key)
              .sorted(Comparator.comparingDouble(along))
              .toList();
      Function<ToDoubleFunction<Value>, double[]> each =
          figure -> curve.stream().mapToDouble(figure).toArray();
      double[] x = each.apply(along);
      // A line needs two points, so a lone value is drawn as a dash.
      double[] ends = x.length > 1 ? x : new double[] {0.97 * x[0], 1.03 * x[0]};
      double[] expected =
          x.length > 1
              ? each.apply(Value::expected)
              : new double[] {curve.get(0).expected(), curve.get(0).expected()};
      layers.add(Layer.of("", Layer.Mark.LINE, colour, ends, expected));
      layers.add(
          new Layer(
              "",
              Layer.Mark.ERROR_BARS,
              colour,
              x,
              each.apply(value -> value.interval().low()),
              each.apply(value -> value.interval().high())));
      layers.add(
          Layer.of(
              NumberText.of(key, unit), Layer.Mark.POINTS, colour, x, each.apply(Value::estimate)));
    }
    return layers;
  }
}
