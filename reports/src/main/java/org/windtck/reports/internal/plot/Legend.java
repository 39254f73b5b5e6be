package org.windtck.reports.internal.plot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.windtck.engine.internal.certificate.exhibit.Layer;
import org.windtck.reports.internal.markup.Markup;
import org.windtck.reports.internal.markup.PathData;

/** The names of a chart's layers, in rows above its plotting area. Lengths are in pixels. */
final class Legend {
  private static final double ROW = 19;
  private static final double SWATCH = 32;
  private static final double GAP = 8;

  private final List<Item> items = new ArrayList<>();
  private int rows;

  private record Item(String name, List<Layer> layers, double left, int row) {}

  Legend(List<Layer> layers, double width) {
    Map<String, List<Layer>> byName =
        layers.stream()
            .filter(layer -> !layer.name().isEmpty())
            .collect(Collectors.groupingBy(Layer::name, LinkedHashMap::new, Collectors.toList()));
    double left = width;
    for (Map.Entry<String, List<Layer>> entry : byName.entrySet()) {
      double length = SWATCH + Frame.CHARACTER * entry.getKey().length();
      if (left + length > width) {
        left = 0;
        rows++;
      }
      items.add(new Item(entry.getKey(), entry.getValue(), left, rows - 1));
      left += length + GAP;
    }
  }

  double height() {
    return rows * ROW;
  }

  void draw(Markup out) {
    for (Item item : items) {
      out.open(
          "g",
          "class",
          "wt-legend",
          "transform",
          "translate("
              + Markup.pixels(item.left())
              + " "
              + Markup.pixels(item.row() * ROW - height() + 2)
              + ")");
      item.layers().forEach(layer -> ChartPlot.paint(layer, swatch(layer.mark()), out));
      Frame.text(out, item.name(), SWATCH, 11.5, "start");
      out.close();
    }
  }

  private static PathData swatch(Layer.Mark mark) {
    PathData path = new PathData();
    return switch (mark) {
      case LINE, DASHED -> path.segment(1, 7, 25, 7);
      case POINTS -> path.dot(13, 7);
      case BARS, BAND -> path.box(1, 1, 25, 13);
      case ERROR_BARS -> path.segment(13, 1, 13, 13).segment(9, 1, 17, 1).segment(9, 13, 17, 13);
    };
  }
}
