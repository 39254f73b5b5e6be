package org.windtck.reports.internal.plot;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.windtck.engine.internal.certificate.exhibit.Chart;
import org.windtck.engine.internal.certificate.exhibit.Layer;
import org.windtck.reports.internal.markup.Markup;
import org.windtck.reports.internal.markup.PathData;

/** Draws a chart, with its legend above the plotting area so that it hides nothing. */
final class ChartPlot {
  private static final double WIDTH = 620;
  private static final double HEIGHT = 310;
  private static final double MARGIN = 24;

  /** From this many points, markers are small and translucent. */
  private static final int CLOUD = 150;

  private ChartPlot() {}

  static void draw(Chart chart, Markup out) {
    Frame frame = frame(chart);
    Legend legend = new Legend(chart.layers(), frame.right + MARGIN);
    frame.open(out, chart.title(), MARGIN, legend.height());
    legend.draw(out);
    frame.drawGrid(out);
    List<Integer> sideBySide = sideBySide(chart);
    boolean empty = true;
    for (Layer layer : chart.layers()) {
      int slot = sideBySide.indexOf(layer.colour());
      PathData shape =
          new LayerShape(frame, layer, Math.max(slot, 0), slot < 0 ? 1 : sideBySide.size()).trace();
      empty &= shape.toString().isEmpty();
      paint(layer, shape, out);
    }
    frame.drawAxes(out);
    if (empty) {
      Frame.text(out, "No values to show", (frame.left + frame.right) / 2, HEIGHT / 2, "middle");
    }
    out.close();
  }

  private static Frame frame(Chart chart) {
    boolean bars = chart.layers().stream().anyMatch(layer -> layer.mark() == Layer.Mark.BARS);
    boolean lying = LayerShape.lying(chart.x(), chart.y());
    DoubleStream xs = chart.layers().stream().flatMapToDouble(layer -> extent(chart, layer));
    DoubleStream ys =
        chart.layers().stream()
            .flatMap(layer -> Stream.of(layer.y(), layer.top()))
            .flatMapToDouble(Arrays::stream);
    if (chart.equalAxes()) {
      AxisScale both = AxisScale.around(chart.x(), DoubleStream.concat(xs, ys), false);
      return new Frame(both, new AxisScale(chart.y(), both.low(), both.high()), HEIGHT, HEIGHT);
    }
    return new Frame(
        AxisScale.around(chart.x(), xs, bars && lying),
        AxisScale.around(chart.y(), ys, bars && !lying),
        WIDTH,
        HEIGHT);
  }

  /** Returns the x values that a layer covers: a histogram reaches half a bin further. */
  private static DoubleStream extent(Chart chart, Layer layer) {
    boolean histogram =
        layer.mark() == Layer.Mark.BARS && !chart.x().logarithmic() && !hasCategories(chart);
    double gap = histogram ? LayerShape.leastGap(layer.x()) : 0;
    return gap > 0 && Double.isFinite(gap)
        ? Arrays.stream(layer.x()).flatMap(x -> DoubleStream.of(x - gap / 2, x + gap / 2))
        : Arrays.stream(layer.x());
  }

  private static boolean hasCategories(Chart chart) {
    return !chart.x().categories().isEmpty() || !chart.y().categories().isEmpty();
  }

  /** Returns the colours whose bars and markers would otherwise cover each other. */
  private static List<Integer> sideBySide(Chart chart) {
    return chart.layers().stream()
        .filter(layer -> hasCategories(chart))
        .filter(
            layer ->
                switch (layer.mark()) {
                  case BARS -> true;
                  case POINTS, ERROR_BARS -> layer.colour() >= 0 && !isJoined(chart, layer);
                  case LINE, DASHED, BAND -> false;
                })
        .map(Layer::colour)
        .distinct()
        .toList();
  }

  /** Markers stay on the line that joins them. */
  private static boolean isJoined(Chart chart, Layer markers) {
    return chart.layers().stream()
        .anyMatch(layer -> layer.mark() == Layer.Mark.LINE && layer.colour() == markers.colour());
  }

  static void paint(Layer layer, PathData shape, Markup out) {
    String colour = Palette.of(layer.colour());
    switch (layer.mark()) {
      case LINE, DASHED, ERROR_BARS -> {
        String dashes = layer.mark() == Layer.Mark.DASHED ? "6 6" : "none";
        out.empty(
            "path",
            "d",
            shape,
            "fill",
            "none",
            "stroke",
            colour,
            "stroke-width",
            1.8,
            "stroke-dasharray",
            dashes,
            "stroke-linejoin",
            "round",
            "stroke-linecap",
            "round");
      }
      case BAND -> out.empty("path", "d", shape, "fill", colour, "fill-opacity", 0.2);
      case BARS ->
          out.empty("path", "d", shape, "fill", colour, "fill-opacity", 0.6, "stroke", "#fff");
      case POINTS -> {
        boolean cloud = layer.x().length >= CLOUD;
        String cap = layer.colour() % 2 == 1 ? "square" : "round";
        out.empty(
            "path",
            "d",
            shape,
            "stroke",
            colour,
            "stroke-width",
            cloud ? 4 : 7,
            "stroke-opacity",
            cloud ? 0.7 : 1.0,
            "stroke-linecap",
            cap);
      }
    }
  }
}
