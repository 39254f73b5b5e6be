package org.windtck.reports.internal.plot;

import java.util.Objects;
import java.util.stream.DoubleStream;
import org.windtck.engine.internal.certificate.Measurement;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.certificate.exhibit.Axis;
import org.windtck.engine.internal.certificate.exhibit.Layer;
import org.windtck.reports.internal.markup.Markup;
import org.windtck.reports.internal.markup.PathData;

/** Draws an estimate and its interval against the limits, on one line. */
public final class Gauge {
  private final Measurement measurement;
  private final Range limits;
  private final Range interval;
  private final AxisScale scale;
  private final double left;
  private final double width;

  private Gauge(Measurement measurement, double left, double width) {
    this.measurement = measurement;
    this.left = left;
    this.width = width;
    limits = measurement.limits().range();
    double estimate = measurement.estimate();
    interval = Objects.requireNonNullElse(measurement.interval(), Range.at(estimate));
    double expected = Objects.requireNonNullElse(measurement.expected(), estimate);
    DoubleStream all =
        DoubleStream.of(
            limits.low(), limits.high(), interval.low(), interval.high(), estimate, expected);
    AxisScale tight = AxisScale.around(Axis.linear(""), all, false);
    double margin = 0.1 * (tight.high() - tight.low());
    scale = new AxisScale(tight.axis(), tight.low() - margin, tight.high() + margin);
  }

  /** Draws it small and bare, for a row of a table. */
  public static void small(Measurement measurement, Markup out) {
    Frame.openPicture(out, "Interval against limits", 130, 18);
    new Gauge(measurement, 0, 130).marks(9, 7, out);
    out.close();
  }

  /** Draws it large, with figures. */
  public static void large(Measurement measurement, Markup out) {
    Gauge gauge = new Gauge(measurement, 30, 640);
    Frame.openPicture(out, "Interval against limits", 700, 88);
    gauge.marks(38, 13, out);
    gauge.labels(out);
    out.close();
  }

  private void marks(double middle, double half, Markup out) {
    double top = middle - half;
    double bottom = middle + half;
    out.empty("path", "d", new PathData().box(left, top, left + width, bottom), "fill", "#f1f2f3");
    PathData zone = new PathData().box(at(limits.low()), top, at(limits.high()), bottom);
    out.empty("path", "d", zone, "fill", "#cfe9dc");
    PathData ends = new PathData();
    for (double end : new double[] {limits.low(), limits.high()}) {
      if (Double.isFinite(end)) {
        ends.segment(at(end), top - 2, at(end), bottom + 2);
      }
    }
    out.empty("path", "d", ends, "stroke", Palette.LIMIT, "stroke-width", 1.5);
    Double expected = measurement.expected();
    if (expected != null) {
      PathData line = new PathData().segment(at(expected), top, at(expected), bottom);
      out.empty("path", "d", line, "stroke", Palette.INK, "stroke-dasharray", "2 2");
    }
    PathData bar = new PathData();
    double low = at(interval.low());
    double high = at(interval.high());
    double cap = half / 2;
    bar.segment(low, middle, high, middle);
    bar.segment(low, middle - cap, low, middle + cap)
        .segment(high, middle - cap, high, middle + cap);
    String colour = Palette.of(Layer.SOURCE);
    if (measurement.interval() != null) {
      out.empty("path", "d", bar, "stroke", colour, "stroke-width", half / 5);
    }
    out.empty(
        "circle", "cx", at(measurement.estimate()), "cy", middle, "r", 0.4 * half, "fill", colour);
  }

  private void labels(Markup out) {
    out.open("g", "fill", Palette.of(Layer.SOURCE), "font-weight", "bold");
    Frame.text(
        out,
        "estimate " + NumberText.of(measurement.estimate()),
        at(measurement.estimate()),
        16,
        "middle");
    out.close().open("g", "fill", Palette.LIMIT);
    // The two labels point away from each other, so close limits stay legible.
    if (Double.isFinite(limits.low())) {
      Frame.text(out, "limit " + NumberText.of(limits.low()), at(limits.low()) - 2, 67, "end");
    }
    if (Double.isFinite(limits.high())) {
      Frame.text(out, "limit " + NumberText.of(limits.high()), at(limits.high()) + 2, 67, "start");
    }
    out.close();
    Double expected = measurement.expected();
    if (expected != null) {
      boolean clear = at(expected) - at(limits.low()) > 55 && at(limits.high()) - at(expected) > 55;
      Frame.text(
          out, "expected " + NumberText.of(expected), at(expected), clear ? 67 : 83, "middle");
    }
  }

  private double at(double value) {
    return left + width * scale.fraction(value);
  }
}
