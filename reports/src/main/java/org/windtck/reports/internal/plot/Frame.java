package org.windtck.reports.internal.plot;

import java.util.List;
import org.windtck.reports.internal.markup.Markup;
import org.windtck.reports.internal.markup.PathData;

/** The plotting area of a picture, with its axes. Lengths are in pixels. */
final class Frame {
  static final int FONT = 13;

  /** A generous mean width of a character, since no font is at hand to measure. */
  static final double CHARACTER = 0.58 * FONT;

  static final double TOP = 10;
  private static final int LONGEST_LABEL = 28;
  private static final int SLANT_DEGREES = 35;

  final AxisScale x;
  final AxisScale y;
  final double left;
  final double right;
  final double bottom;
  private final List<AxisScale.Tick> xTicks;
  private final List<AxisScale.Tick> yTicks;
  private final boolean slanted;

  Frame(AxisScale x, AxisScale y, double width, double height) {
    this.x = x;
    this.y = y;
    yTicks = y.ticks((int) (height / (y.categorical() ? 16 : 34)));
    List<AxisScale.Tick> dense = x.ticks((int) (width / (x.categorical() ? 26 : 52)));
    boolean crowded = (widest(dense) + 8) * labelled(dense) > width;
    slanted = crowded && x.categorical();
    xTicks =
        crowded && !slanted ? x.ticks(Math.max(2, (int) (width / (widest(dense) + 20)))) : dense;
    left = Math.max(36 + widest(yTicks), slanted ? 0.8 * widest(xTicks) : 0);
    right = left + width;
    bottom = TOP + height;
  }

  double toX(double value) {
    return left + (right - left) * x.fraction(value);
  }

  double toY(double value) {
    return bottom - (bottom - TOP) * y.fraction(value);
  }

  /** Opens the picture, leaving a margin on the right of the plotting area, and room above it. */
  void open(Markup out, String title, double margin, double headroom) {
    openPicture(out, title, right + margin, titleBaseline() + 8, headroom);
  }

  static void openPicture(Markup out, String title, double width, double height) {
    openPicture(out, title, width, height, 0);
  }

  /** The picture needs no style sheet, so it also serves as a file of its own. */
  private static void openPicture(
      Markup out, String title, double width, double height, double headroom) {
    String box =
        "0 "
            + Markup.pixels(-headroom)
            + " "
            + Markup.pixels(width)
            + " "
            + Markup.pixels(height + headroom);
    out.open(
        "svg",
        "xmlns",
        "http://www.w3.org/2000/svg",
        "viewBox",
        box,
        "width",
        width,
        "role",
        "img",
        "aria-label",
        title,
        "font-family",
        "Helvetica, Arial, sans-serif",
        "font-size",
        FONT,
        "fill",
        Palette.INK);
  }

  static void text(Markup out, String text, double x, double y, String anchor) {
    out.element("text", text, "x", x, "y", y, "text-anchor", anchor);
  }

  /** Writes centred text that reads upwards. */
  static void upright(Markup out, String text, double x, double y) {
    turned(out, text, x, y, 90, "middle");
  }

  private static void turned(
      Markup out, String text, double x, double y, int degrees, String anchor) {
    String place = "translate(" + Markup.pixels(x) + " " + Markup.pixels(y) + ")";
    out.element(
        "text", text, "transform", place + "rotate(-" + degrees + ")", "text-anchor", anchor);
  }

  void drawGrid(Markup out) {
    PathData major = new PathData();
    PathData minor = new PathData();
    for (AxisScale.Tick tick : xTicks) {
      double at = toX(tick.value());
      (tick.label().isEmpty() ? minor : major).segment(at, TOP, at, bottom);
    }
    for (AxisScale.Tick tick : yTicks) {
      double at = toY(tick.value());
      (tick.label().isEmpty() ? minor : major).segment(left, at, right, at);
    }
    out.empty("path", "d", minor, "stroke", "#f2f3f4")
        .empty("path", "d", major, "stroke", "#dfe2e5");
  }

  void drawAxes(Markup out) {
    PathData lines = new PathData().box(left, TOP, right, bottom);
    for (AxisScale.Tick tick : xTicks) {
      double at = toX(tick.value());
      if (!tick.label().isEmpty()) {
        lines.segment(at, bottom, at, bottom + 4);
        if (slanted) {
          turned(out, shortened(tick), at + 3, bottom + 15, SLANT_DEGREES, "end");
        } else {
          text(out, shortened(tick), at, bottom + 18, "middle");
        }
      }
    }
    for (AxisScale.Tick tick : yTicks) {
      double at = toY(tick.value());
      if (!tick.label().isEmpty()) {
        lines.segment(left - 4, at, left, at);
        text(out, shortened(tick), left - 7, at + 4.5, "end");
      }
    }
    out.empty("path", "d", lines, "fill", "none", "stroke", "#777");
    text(out, x.axis().label(), (left + right) / 2, titleBaseline(), "middle");
    upright(out, y.axis().label(), left - widest(yTicks) - 20, (TOP + bottom) / 2);
  }

  private double titleBaseline() {
    return bottom
        + 39
        + (slanted ? 0.85 * widest(xTicks) * Math.sin(Math.toRadians(SLANT_DEGREES)) : 0);
  }

  private static long labelled(List<AxisScale.Tick> ticks) {
    return ticks.stream().filter(tick -> !tick.label().isEmpty()).count();
  }

  private static double widest(List<AxisScale.Tick> ticks) {
    return CHARACTER * ticks.stream().mapToInt(tick -> shortened(tick).length()).max().orElse(0);
  }

  private static String shortened(AxisScale.Tick tick) {
    String label = tick.label();
    return label.length() <= LONGEST_LABEL ? label : label.substring(0, LONGEST_LABEL - 1) + "…";
  }
}
