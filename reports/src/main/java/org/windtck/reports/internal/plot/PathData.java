package org.windtck.reports.internal.plot;

import org.windtck.reports.internal.markup.Markup;

/** The outline of an SVG path, in pixels. */
final class PathData {
  private final StringBuilder data = new StringBuilder();

  PathData move(double x, double y) {
    return add('M', x, y);
  }

  PathData line(double x, double y) {
    return add('L', x, y);
  }

  PathData segment(double x1, double y1, double x2, double y2) {
    return move(x1, y1).line(x2, y2);
  }

  /** Adds a stroke of no length, which its cap turns into a disc or a square. */
  PathData dot(double x, double y) {
    move(x, y).data.append("h0");
    return this;
  }

  PathData box(double x1, double y1, double x2, double y2) {
    move(x1, y1).data.append('H').append(Markup.pixels(x2)).append('V').append(Markup.pixels(y2));
    data.append('H').append(Markup.pixels(x1)).append('z');
    return this;
  }

  private PathData add(char command, double x, double y) {
    data.append(command).append(Markup.pixels(x)).append(' ').append(Markup.pixels(y));
    return this;
  }

  @Override
  public String toString() {
    return data.toString();
  }
}
