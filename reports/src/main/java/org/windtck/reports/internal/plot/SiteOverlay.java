package org.windtck.reports.internal.plot;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.windtck.api.Sensor;
import org.windtck.engine.internal.certificate.exhibit.GridMap;
import org.windtck.reports.internal.markup.Markup;
import org.windtck.reports.internal.markup.PathData;

/** Draws the wind's arrows and the masts over the map of a site. Lengths are in pixels. */
final class SiteOverlay {
  private static final double BARB = 5;
  private static final double BARB_ANGLE = 0.45;
  private static final double GAP = 7;

  private SiteOverlay() {}

  static void draw(GridMap.Site site, Frame frame, Markup out) {
    PathData arrows = new PathData();
    site.arrows().forEach(arrow -> trace(arrow, frame, arrows));
    out.empty("path", "class", "wt-arrows", "d", arrows, "fill", "none", "stroke", Palette.INK);
    PathData masts = new PathData();
    List<Rectangle2D> taken = new ArrayList<>();
    for (Sensor mast : site.masts()) {
      double x = frame.toX(mast.x());
      double y = frame.toY(mast.y());
      masts.dot(x, y);
      taken.add(new Rectangle2D.Double(x - 4, y - 4, 8, 8));
    }
    out.open("g", "stroke-linecap", "round", "stroke-linejoin", "round", "stroke", "#fff")
        .empty("path", "d", masts, "stroke-width", 11)
        .empty("path", "d", masts, "stroke-width", 8, "stroke", Palette.of(0))
        .open("g", "stroke-width", 3, "paint-order", "stroke", "font-weight", "bold");
    site.masts().forEach(mast -> name(mast, frame, taken, out));
    out.close().close();
  }

  private static void trace(GridMap.Arrow arrow, Frame frame, PathData path) {
    double tailX = frame.toX(arrow.x() - arrow.east() / 2);
    double tailY = frame.toY(arrow.y() - arrow.north() / 2);
    double x = frame.toX(arrow.x() + arrow.east() / 2);
    double y = frame.toY(arrow.y() + arrow.north() / 2);
    double back = Math.atan2(tailY - y, tailX - x);
    double barb = Math.min(BARB, Math.hypot(tailX - x, tailY - y) / 2);
    path.segment(tailX, tailY, x, y);
    for (double angle : new double[] {back - BARB_ANGLE, back + BARB_ANGLE}) {
      path.segment(x, y, x + barb * Math.cos(angle), y + barb * Math.sin(angle));
    }
  }

  /** Writes a name on the first side of its mast that has room, if any has. */
  private static void name(Sensor mast, Frame frame, List<Rectangle2D> taken, Markup out) {
    double x = frame.toX(mast.x());
    double y = frame.toY(mast.y());
    double width = Frame.CHARACTER * mast.name().length();
    double height = Frame.FONT;
    Rectangle2D area =
        new Rectangle2D.Double(
            frame.left, Frame.TOP, frame.right - frame.left, frame.bottom - Frame.TOP);
    Stream.of(
            new Rectangle2D.Double(x + GAP, y - height / 2, width, height),
            new Rectangle2D.Double(x - GAP - width, y - height / 2, width, height),
            new Rectangle2D.Double(x - width / 2, y - GAP - height, width, height),
            new Rectangle2D.Double(x - width / 2, y + GAP, width, height))
        .filter(box -> area.contains(box) && taken.stream().noneMatch(box::intersects))
        .findFirst()
        .ifPresent(
            box -> {
              taken.add(box);
              Frame.text(out, mast.name(), box.getCenterX(), box.getMaxY() - 2, "middle");
            });
  }
}
