package org.windtck.reports.internal.plot;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.windtck.api.Point;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.certificate.exhibit.Axis;
import org.windtck.engine.internal.certificate.exhibit.GridMap;
import org.windtck.reports.internal.markup.Markup;
import org.windtck.reports.internal.markup.PathData;

/** Draws values over the rotor plane or a site: a full grid as tiles, any other layout as discs. */
final class MapPlot {
  private static final double HEIGHT = 340;

  /** Colour steps on each side of neutral. Points of one colour share a path. */
  private static final int STEPS = 10;

  private static final int NO_VALUE = STEPS + 1;
  private static final int MOST_PRINTED = 150;
  private static final double LABEL_WIDTH = 34;

  private final GridMap map;
  private final List<Point> points;
  private final double[] columns;
  private final double[] rows;
  private final boolean tiled;
  private final Frame frame;

  MapPlot(GridMap map) {
    this.map = map;
    points = map.points().subList(0, Math.min(map.points().size(), map.values().length));
    columns = points.stream().mapToDouble(Point::y).distinct().sorted().toArray();
    rows = points.stream().mapToDouble(Point::z).distinct().sorted().toArray();
    tiled = !points.isEmpty() && (long) columns.length * rows.length == points.size();
    AxisScale across = scale(map.axes().across(), columns);
    AxisScale up = scale(map.axes().up(), rows);
    double aspect = (across.high() - across.low()) / (up.high() - up.low());
    double width = columns.length < 2 ? 160 : Math.max(160, Math.min(520, HEIGHT * aspect));
    frame = new Frame(across, up, width, rows.length < 2 ? HEIGHT / 2 : HEIGHT);
  }

  private AxisScale scale(String label, double[] values) {
    Axis axis = Axis.linear(label);
    if (values.length < 2) {
      return AxisScale.around(axis, Arrays.stream(values), false);
    }
    double first = values[0];
    double last = values[values.length - 1];
    double margin = 0.05 * (last - first);
    return tiled && last - first > 1e-6
        ? new AxisScale(axis, edge(values, 0), edge(values, values.length))
        : AxisScale.around(axis, DoubleStream.of(first - margin, last + margin), false);
  }

  /** Returns the boundary below the tile of the given index. */
  private static double edge(double[] centres, int index) {
    int last = centres.length - 1;
    if (last == 0) {
      return index == 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    if (index == 0) {
      return 1.5 * centres[0] - 0.5 * centres[1];
    }
    return index > last
        ? 1.5 * centres[last] - 0.5 * centres[last - 1]
        : (centres[index - 1] + centres[index]) / 2;
  }

  void draw(Markup out) {
    frame.open(out, map.title(), 116, 0);
    boolean roomy = tiled ? tiles(out) : discs(out);
    if (roomy && points.size() <= MOST_PRINTED) {
      printValues(out);
    }
    map.site().ifPresent(site -> SiteOverlay.draw(site, frame, out));
    frame.drawAxes(out);
    colourBar(out);
    out.close();
  }

  /** Draws tiles, and says whether each has room for its value. */
  private boolean tiles(Markup out) {
    Map<Integer, PathData> shapes = new TreeMap<>();
    boolean roomy = true;
    for (int i = 0; i < points.size(); i++) {
      int column = Arrays.binarySearch(columns, points.get(i).y());
      int row = Arrays.binarySearch(rows, points.get(i).z());
      double left = frame.toX(edge(columns, column));
      double right = frame.toX(edge(columns, column + 1));
      double bottom = frame.toY(edge(rows, row));
      double top = frame.toY(edge(rows, row + 1));
      shapes.computeIfAbsent(step(i), step -> new PathData()).box(left, top, right, bottom);
      roomy &= right - left >= LABEL_WIDTH && bottom - top >= Frame.FONT;
    }
    String seam = roomy ? "#fff" : "none";
    shapes.forEach(
        (step, shape) ->
            out.empty(
                "path",
                "d",
                shape,
                "fill",
                colour(step),
                "stroke",
                seam,
                "shape-rendering",
                "crispEdges"));
    return roomy;
  }

  /** Draws discs, and says whether each has room for its value. */
  private boolean discs(Markup out) {
    frame.drawGrid(out);
    double area = (frame.right - frame.left) * (frame.bottom - Frame.TOP);
    double spacing = points.size() > MOST_PRINTED ? Math.sqrt(area / points.size()) : closestPair();
    boolean roomy = spacing >= LABEL_WIDTH;
    double size =
        roomy ? LABEL_WIDTH : Math.max(points.size() > MOST_PRINTED ? 3 : 11, 0.8 * spacing);
    Map<Integer, PathData> shapes = new TreeMap<>();
    PathData rims = new PathData();
    for (int i = 0; i < points.size(); i++) {
      shapes.computeIfAbsent(step(i), step -> new PathData()).dot(toX(i), toY(i));
      if (size > 6) {
        rims.dot(toX(i), toY(i));
      }
    }
    out.open("g", "stroke-linecap", "round", "stroke-width", size);
    out.empty("path", "d", rims, "stroke", "#888", "stroke-width", size + 1.5);
    shapes.forEach((step, shape) -> out.empty("path", "d", shape, "stroke", colour(step)));
    out.close();
    return roomy;
  }

  private double closestPair() {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < points.size(); i++) {
      for (int j = 0; j < i; j++) {
        least = Math.min(least, Math.hypot(toX(i) - toX(j), toY(i) - toY(j)));
      }
    }
    return least;
  }

  private void printValues(Markup out) {
    double largest =
        Arrays.stream(map.values()).filter(Double::isFinite).map(Math::abs).max().orElse(0);
    int decimals = largest >= 100 ? 0 : largest >= 10 ? 1 : largest >= 1 ? 2 : 3;
    boolean extreme = largest >= 1e5 || (largest > 0 && largest < 0.01);
    String format = extreme ? "%.0e" : "%." + decimals + "f";
    out.open("g", "font-size", 11, "text-anchor", "middle");
    for (int i = 0; i < points.size(); i++) {
      boolean missing = step(i) == NO_VALUE;
      String text = missing ? "–" : String.format(Locale.ROOT, format, map.values()[i]);
      String ink = Math.abs(step(i)) > 0.7 * STEPS ? "#fff" : Palette.INK;
      out.element("text", text, "x", toX(i), "y", toY(i) + 4, "fill", ink);
    }
    out.close();
  }

  private void colourBar(Markup out) {
    double left = frame.right + 20;
    double height = (frame.bottom - Frame.TOP) / (2 * STEPS + 1);
    for (int step = -STEPS; step <= STEPS; step++) {
      double top = Frame.TOP + (STEPS - step) * height;
      PathData box = new PathData().box(left, top, left + 14, top + height);
      out.empty("path", "d", box, "fill", colour(step), "shape-rendering", "crispEdges");
    }
    double middle = (Frame.TOP + frame.bottom) / 2;
    Range scale = new Range(map.low(), map.high());
    Frame.text(out, "≥ " + NumberText.of(scale.high()), left + 20, Frame.TOP + 11, "start");
    Frame.text(
        out, NumberText.of((scale.low() + scale.high()) / 2), left + 20, middle + 4, "start");
    Frame.text(out, "≤ " + NumberText.of(scale.low()), left + 20, frame.bottom - 2, "start");
    Frame.upright(out, map.quantity(), left + 80, middle);
  }

  private int step(int i) {
    double value = map.values()[i];
    if (!Double.isFinite(value)) {
      return NO_VALUE;
    }
    Range scale = new Range(map.low(), map.high());
    double position = (2 * value - scale.low() - scale.high()) / (scale.high() - scale.low());
    // On a scale without width, its one value gives NaN, which rounds to neutral.
    return (int) Math.round(STEPS * Math.max(-1, Math.min(1, position)));
  }

  private String colour(int step) {
    if (map.site().isPresent()) {
      // Light enough for arrows and names to stand out.
      return step == NO_VALUE ? "#b8c4d0" : Palette.diverging((step + STEPS) / (2.0 * STEPS));
    }
    return step == NO_VALUE ? "#555" : Palette.diverging((double) step / STEPS);
  }

  private double toX(int i) {
    return frame.toX(points.get(i).y());
  }

  private double toY(int i) {
    return frame.toY(points.get(i).z());
  }
}
