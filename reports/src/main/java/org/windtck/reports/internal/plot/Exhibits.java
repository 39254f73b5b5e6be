package org.windtck.reports.internal.plot;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.windtck.engine.internal.certificate.exhibit.Chart;
import org.windtck.engine.internal.certificate.exhibit.Exhibit;
import org.windtck.engine.internal.certificate.exhibit.GridMap;
import org.windtck.engine.internal.certificate.exhibit.Rose;
import org.windtck.engine.internal.certificate.exhibit.Table;
import org.windtck.reports.internal.markup.Markup;

/** Writes plots and tables as HTML figures. */
public final class Exhibits {
  private static final Pattern NUMBER =
      Pattern.compile("[-+−±]?[0-9][0-9.eE+-]*( ?%|°| of [0-9]+)?|[-–]?");

  /** The most columns of a table that fits beside a plot. */
  private static final int NARROW = 6;

  private Exhibits() {}

  /** Writes each exhibit with its heading and caption. */
  public static void draw(List<Exhibit> exhibits, Markup out) {
    for (Exhibit exhibit : exhibits) {
      boolean wide = exhibit instanceof Table table && table.header().size() > NARROW;
      out.open("figure", "class", wide ? "wt-exhibit wt-wide" : "wt-exhibit")
          .element("h3", exhibit.title());
      content(exhibit, out);
      if (!exhibit.caption().isEmpty()) {
        out.element("figcaption", exhibit.caption());
      }
      out.close();
    }
  }

  /** Writes an exhibit alone: a plot as SVG, or a table as HTML. */
  public static void content(Exhibit exhibit, Markup out) {
    if (exhibit instanceof Chart chart) {
      ChartPlot.draw(chart, out);
    } else if (exhibit instanceof GridMap map) {
      new MapPlot(map).draw(out);
    } else if (exhibit instanceof Rose rose) {
      RosePlot.draw(rose, out);
    } else if (exhibit instanceof Table table) {
      table(table, out);
    }
  }

  private static void table(Table table, Markup out) {
    List<String> classes =
        IntStream.range(0, table.header().size())
            .mapToObj(column -> isNumeric(table, column) ? "wt-number" : "")
            .toList();
    out.open("table", "class", "wt-table").open("thead");
    row("th", table.header(), classes, out);
    out.close().open("tbody");
    table.rows().forEach(cells -> row("td", cells, classes, out));
    out.close().close();
  }

  private static boolean isNumeric(Table table, int column) {
    return table.rows().stream()
        .allMatch(row -> column >= row.size() || NUMBER.matcher(row.get(column)).matches());
  }

  private static void row(String tag, List<String> cells, List<String> classes, Markup out) {
    out.open("tr");
    for (int i = 0; i < cells.size(); i++) {
      out.element(tag, cells.get(i), "class", i < classes.size() ? classes.get(i) : "");
    }
    out.close();
  }
}
