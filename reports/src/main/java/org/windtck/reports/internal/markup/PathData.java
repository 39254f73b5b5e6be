package org.windtck.reports.internal.markup;

/** The outline of an SVG path, in pixels. It holds only commands and numbers. */
public final class PathData {
  private final StringBuilder data = new StringBuilder();

  public PathData move(double x, double y) {
    return add('M', x).add(' ', y);
  }

  public PathData line(double x, double y) {
    return add('L', x).add(' ', y);
  }

  public PathData segment(double x1, double y1, double x2, double y2) {
    return move(x1, y1).line(x2, y2);
  }

  /** Adds a stroke that its cap turns into a disc or a square. PDF drops a square of no length. */
  public PathData dot(double x, double y) {
    move(x, y).data.append("h.01");
    return this;
  }

  public PathData box(double x1, double y1, double x2, double y2) {
    move(x1, y1).add('H', x2).add('V', y2).add('H', x1).data.append('z');
    return this;
  }

  private PathData add(char prefix, double coordinate) {
    Markup.appendPixels(data.append(prefix), coordinate);
    return this;
  }

  @Override
  public String toString() {
    return data.toString();
  }
}
