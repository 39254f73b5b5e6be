package org.windtck.engine.internal.extremes;

import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.windtck.analysis.internal.extremes.SpeedHistory;
import org.windtck.analysis.internal.extremes.Storm;
import org.windtck.engine.internal.certificate.exhibit.Axis;
import org.windtck.engine.internal.certificate.exhibit.Chart;
import org.windtck.engine.internal.certificate.exhibit.Layer;

/** The series with the storms that each method takes from it (the paper's figure 1). */
final class StormPlots {
  /** The line has at most so many points, however long the series is. */
  private static final int STEPS = 730;

  private static final double DAY = 86_400;
  private static final double YEAR = 365.2425 * DAY;
  private static final int SERIES_COLOUR = 4;
  private static final int LEFT_OUT_COLOUR = 3;

  private final Extremes extremes;
  private final double start;
  private final double end;
  private final DoubleUnaryOperator toAxis;

  private StormPlots(Extremes extremes, double start, double end, DoubleUnaryOperator toAxis) {
    this.extremes = extremes;
    this.start = start;
    this.end = end;
    this.toAxis = toAxis;
  }

  /** Plots the whole series and, if it has single storms, the year of the strongest. */
  static List<Chart> of(Extremes extremes) {
    double[] seconds = extremes.history().seconds();
    Chart whole =
        new StormPlots(
                extremes, seconds[0], seconds[seconds.length - 1] + 1, time -> 1970 + time / YEAR)
            .plot("Storms of " + extremes.file().getFileName(), "year");
    if (extremes.winds().overThreshold().isEmpty()) {
      return List.of(whole);
    }
    List<Storm> maxima = extremes.winds().maxima().storms();
    int year = maxima.get(maxima.size() - 1).time().getYear();
    double first = startOf(YearMonth.of(year, 1));
    return List.of(
        whole,
        new StormPlots(
                extremes,
                first,
                startOf(YearMonth.of(year + 1, 1)),
                time -> 1 + (time - first) / DAY)
            .plot("Storms of " + year + ", the year of the strongest", "day of the year"));
  }

  private Chart plot(String title, String unit) {
    Layer series = series();
    double top = DoubleStream.of(series.y()).filter(Double::isFinite).max().orElse(0);
    List<Layer> layers = new ArrayList<>();
    for (SpeedHistory.Period period : extremes.winds().leftOut()) {
      double from = Math.max(start, startOf(period.first()));
      double to = Math.min(end, startOf(period.first().plusMonths(period.months())));
      if (from < to) {
        layers.add(
            new Layer(
                "left out",
                Layer.Mark.BAND,
                LEFT_OUT_COLOUR,
                span(from, to),
                new double[2],
                new double[] {top, top}));
      }
    }
    layers.add(series);
    extremes
        .winds()
        .overThreshold()
        .ifPresent(
            peaks -> {
              layers.add(
                  Layer.of(
                      "threshold",
                      Layer.Mark.DASHED,
                      Layer.REFERENCE,
                      span(start, end),
                      new double[] {peaks.threshold(), peaks.threshold()}));
              layers.add(storms(Extremes.Method.PEAKS_OVER_THRESHOLD));
            });
    layers.add(storms(Extremes.Method.ANNUAL_MAXIMA));
    return new Chart(
        title,
        "Speeds as measured. Where rows are too many to draw, the line follows the highest."
            + (extremes.winds().overThreshold().isPresent()
                ? " A disc on a square is a storm that both methods take."
                : ""),
        Axis.linear(unit),
        Axis.linear("speed (m/s)"),
        layers);
  }

  /** Gives the highest speed of each step at its own time, and breaks the line at gaps. */
  private Layer series() {
    SpeedHistory history = extremes.history();
    double step = (end - start) / STEPS;
    double gap = Math.max(step, 2 * history.usualStep());
    // Each step has a place for its speed, and one before it for a break.
    double[] x = new double[2 * STEPS + 2];
    double[] y = new double[x.length];
    BitSet used = new BitSet();
    for (int i = 0; i < history.seconds().length; i++) {
      double time = history.seconds()[i];
      if (time >= start && time < end) {
        int index = 2 * (int) ((time - start) / step) + 1;
        if (i > 0 && time - history.seconds()[i - 1] > gap) {
          x[index - 1] = Double.NaN;
          y[index - 1] = Double.NaN;
          used.set(index - 1);
        }
        if (!used.get(index) || history.speeds()[i] > y[index]) {
          x[index] = toAxis.applyAsDouble(time);
          y[index] = history.speeds()[i];
          used.set(index);
        }
      }
    }
    return Layer.of(
        "speed",
        Layer.Mark.LINE,
        SERIES_COLOUR,
        used.stream().mapToDouble(i -> x[i]).toArray(),
        used.stream().mapToDouble(i -> y[i]).toArray());
  }

  private Layer storms(Extremes.Method method) {
    List<Storm> shown =
        extremes.fit(method).storms().stream()
            .filter(storm -> time(storm) >= Math.floor(start) && time(storm) < end)
            .toList();
    return Layer.of(
        extremes.words(method),
        Layer.Mark.POINTS,
        method.ordinal(),
        shown.stream().mapToDouble(StormPlots::time).map(toAxis).toArray(),
        shown.stream().mapToDouble(Storm::speed).toArray());
  }

  private double[] span(double from, double to) {
    return DoubleStream.of(from, to).map(toAxis).toArray();
  }

  private static double time(Storm storm) {
    return (double) storm.time().toEpochSecond(ZoneOffset.UTC);
  }

  private static double startOf(YearMonth month) {
    return month.atDay(1).toEpochDay() * DAY;
  }
}
