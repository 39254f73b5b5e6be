package org.windtck.reports.internal.plot;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.windtck.engine.internal.certificate.exhibit.Axis;
import org.windtck.engine.internal.certificate.exhibit.Layer;
import org.windtck.engine.internal.certificate.exhibit.Rose;
import org.windtck.reports.internal.markup.Markup;
import org.windtck.reports.internal.markup.PathData;

/** Draws a wind rose, with north at the top and each wedge as long as its share. */
final class RosePlot {
  private static final double RADIUS = 155;
  private static final double CENTRE = RADIUS + 26;
  private static final double STEP_DEGREES = 3;
  private static final int RINGS = 5;
  private static final List<String> POINTS = List.of("N", "E", "S", "W");

  private RosePlot() {}

  static void draw(Rose rose, Markup out) {
    AxisScale percent =
        AxisScale.around(
            Axis.linear(""),
            rose.petals().stream().mapToDouble(petal -> 100 * petal.share()),
            true);
    List<AxisScale.Tick> rings =
        percent.ticks(RINGS).stream().filter(tick -> tick.value() > 0).toList();
    Frame.openPicture(out, rose.title(), 2 * CENTRE, 2 * CENTRE);
    out.open("g", "fill", "none", "stroke", "#dfe2e5");
    rings.forEach(
        ring ->
            out.empty(
                "circle",
                "cx",
                CENTRE,
                "cy",
                CENTRE,
                "r",
                RADIUS * percent.fraction(ring.value())));
    PathData spokes = new PathData();
    for (int direction = 0; direction < 360; direction += 30) {
      spokes.segment(CENTRE, CENTRE, x(direction, RADIUS), y(direction, RADIUS));
    }
    out.empty("path", "d", spokes)
        .empty("circle", "cx", CENTRE, "cy", CENTRE, "r", RADIUS, "stroke", "#777")
        .close();
    for (Rose.Petal petal : rose.petals()) {
      if (petal.share() > 0) {
        out.empty(
            "path",
            "d",
            wedge(petal, RADIUS * percent.fraction(100 * petal.share())),
            "fill",
            Palette.of(Layer.SOURCE),
            "fill-opacity",
            0.6,
            "stroke",
            "#fff");
      }
    }
    for (int i = 0; i < POINTS.size(); i++) {
      Frame.text(
          out, POINTS.get(i), x(90.0 * i, RADIUS + 14), y(90.0 * i, RADIUS + 14) + 4.5, "middle");
    }
    double quiet = quietDiagonal(rose);
    for (AxisScale.Tick ring : rings) {
      double radius = RADIUS * percent.fraction(ring.value());
      Frame.text(out, ring.label() + " %", x(quiet, radius), y(quiet, radius) + 4.5, "middle");
    }
    out.close();
  }

  /** Returns the diagonal where the rings' labels hide least. */
  private static double quietDiagonal(Rose rose) {
    return Collections.min(
        List.of(45.0, 135.0, 225.0, 315.0),
        Comparator.comparingDouble(
            diagonal ->
                rose.petals().stream()
                    .filter(petal -> Math.abs(petal.direction() - diagonal) < 45)
                    .mapToDouble(Rose.Petal::share)
                    .sum()));
  }

  private static PathData wedge(Rose.Petal petal, double radius) {
    PathData path = new PathData().move(CENTRE, CENTRE);
    int steps = (int) Math.ceil(petal.width() / STEP_DEGREES);
    for (int i = 0; i <= steps; i++) {
      double direction = petal.direction() + petal.width() * ((double) i / steps - 0.5);
      path.line(x(direction, radius), y(direction, radius));
    }
    return path.line(CENTRE, CENTRE);
  }

  private static double x(double direction, double radius) {
    return CENTRE + radius * Math.sin(Math.toRadians(direction));
  }

  private static double y(double direction, double radius) {
    return CENTRE - radius * Math.cos(Math.toRadians(direction));
  }
}
