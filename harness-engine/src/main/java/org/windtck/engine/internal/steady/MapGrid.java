package org.windtck.engine.internal.steady;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.windtck.analysis.internal.site.Conversion;
import org.windtck.api.InputException;
import org.windtck.api.Point;
import org.windtck.api.Sensor;
import org.windtck.api.SteadyFlow;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.exhibit.GridMap;
import org.windtck.engine.internal.certificate.exhibit.Layer;

/**
 * The places of a map around the masts, and the map from their flows (Casella et al., figure 4).
 */
final class MapGrid {
  private static final int COLUMNS = 60;
  private static final int ROWS = 40;

  /** Tiles from one arrow to the next. It is odd, so that an arrow starts from a tile's middle. */
  private static final int ARROW_PITCH = 5;

  /** The map's size over that of the masts' box. */
  private static final double ROOM = 1.5;

  /** A narrower scale of TI would colour the solver's noise. */
  private static final double LEAST_SCALE = 0.01;

  private final ScoredFlowModel model;
  private final List<Sensor> masts;
  private final List<Sensor> places = new ArrayList<>();
  private final boolean fixedHeight;
  private final double step;

  /** Takes the corners of the areas in which the model has values. */
  MapGrid(ScoredFlowModel model, List<Sensor> corners) {
    this.model = model;
    List<Sensor> all =
        model.measured().observations().stream().map(Observation::sensor).distinct().toList();
    double[] heights = all.stream().mapToDouble(Sensor::z).filter(z -> z > 0).sorted().toArray();
    double wanted =
        model
            .settings()
            .mapHeight()
            .orElse(heights.length == 0 ? Double.NaN : heights[heights.length / 2]);
    fixedHeight = corners.stream().noneMatch(corner -> Double.isNaN(corner.z()));
    double height =
        fixedHeight
            ? Collections.min(
                    corners, Comparator.comparingDouble(corner -> Math.abs(corner.z() - wanted)))
                .z()
            : wanted;
    if (Double.isNaN(height)) {
      throw new InputException("the masts have no height to draw it at; set 'map-height'");
    }
    masts = all.stream().filter(mast -> Double.isFinite(mast.x() + mast.y())).toList();
    // One mast, or a few in one spot, set no scale; the map then shows all that the model has.
    boolean spread = !masts.isEmpty() && COLUMNS * step(masts) > 2 * height;
    List<Sensor> framed = spread ? masts : corners;
    step = spread ? ROOM * step(masts) : step(corners);
    if (!(step > 0 && Double.isFinite(step))) {
      throw new InputException("the model's values cover no area");
    }
    double x = middle(framed, Sensor::x);
    double y = middle(framed, Sensor::y);
    for (int i = 0; i < COLUMNS * ROWS; i++) {
      int row = i / COLUMNS;
      places.add(
          new Sensor(
              "",
              x + step * (i % COLUMNS - (COLUMNS - 1) / 2.0),
              y + step * (row - (ROWS - 1) / 2.0),
              height));
    }
  }

  private static double step(List<Sensor> points) {
    DoubleSummaryStatistics x = points.stream().mapToDouble(Sensor::x).summaryStatistics();
    DoubleSummaryStatistics y = points.stream().mapToDouble(Sensor::y).summaryStatistics();
    return Math.max((x.getMax() - x.getMin()) / COLUMNS, (y.getMax() - y.getMin()) / ROWS);
  }

  private static double middle(List<Sensor> points, ToDoubleFunction<Sensor> axis) {
    DoubleSummaryStatistics range = points.stream().mapToDouble(axis).summaryStatistics();
    return (range.getMin() + range.getMax()) / 2;
  }

  List<Sensor> places() {
    return List.copyOf(places);
  }

  /**
   * Takes a flow for each place, and the end of the caption. There is no map if none has an
   * intensity.
   */
  Optional<GridMap> map(List<Optional<SteadyFlow>> answers, double direction, String notes) {
    Conversion conversion = Score.best(model);
    List<Optional<SteadyFlow>> flows =
        answers.stream()
            .map(flow -> flow.filter(each -> Conversion.objection(each).isEmpty()))
            .toList();
    double[] values =
        Layer.values(flows, flow -> flow.map(conversion::intensity).orElse(Double.NaN));
    double[] sorted = DoubleStream.of(values).filter(Double::isFinite).sorted().toArray();
    if (sorted.length == 0) {
      return Optional.empty();
    }
    // A few values from still air in a wake would take the whole scale.
    int trimmed = sorted.length / 100;
    double low = Math.floor(1000 * sorted[trimmed]) / 1000;
    double high =
        Math.max(low + LEAST_SCALE, Math.ceil(1000 * sorted[sorted.length - 1 - trimmed]) / 1000);
    double fastest =
        flows.stream()
            .flatMap(Optional::stream)
            .mapToDouble(SteadyFlow::horizontalSpeed)
            .filter(Double::isFinite)
            .max()
            .orElse(Double.NaN);
    List<GridMap.Arrow> arrows = arrows(flows, fastest);
    return Optional.of(
        new GridMap(
            "TI at "
                + NumberText.of(places.get(0).z(), "m")
                + " above ground, wind from "
                + ScoreText.degrees(model.inflow(direction))
                + ": "
                + model.name(),
            (arrows.isEmpty()
                    ? ""
                    : "Arrows point downwind, and a length of "
                        + NumberText.rough(longestArrow())
                        + " m on the map means "
                        + NumberText.rough(fastest)
                        + " m/s. ")
                + (masts.isEmpty() ? "The masts have no positions." : "Dots are the masts.")
                + (sorted.length < values.length ? " Blue-grey has no value." : "")
                + (fixedHeight ? " The height is that of the model's nearest surface." : "")
                + notes,
            "TI (" + model.label(conversion) + ")",
            places.stream().map(place -> new Point(place.x(), place.y())).toList(),
            values,
            low,
            high,
            new GridMap.Axes("x, east (m)", "y, north (m)"),
            Optional.of(new GridMap.Site(arrows, dots()))));
  }

  private double longestArrow() {
    return 0.8 * ARROW_PITCH * step;
  }

  private List<GridMap.Arrow> arrows(List<Optional<SteadyFlow>> flows, double fastest) {
    List<GridMap.Arrow> arrows = new ArrayList<>();
    for (int row = ARROW_PITCH / 2; row < ROWS; row += ARROW_PITCH) {
      for (int column = ARROW_PITCH / 2; column < COLUMNS; column += ARROW_PITCH) {
        Sensor place = places.get(row * COLUMNS + column);
        flows
            .get(row * COLUMNS + column)
            .filter(flow -> flow.direction().isPresent() && flow.horizontalSpeed() > 0)
            .ifPresent(
                flow -> {
                  double from = Math.toRadians(flow.direction().orElseThrow());
                  double length = longestArrow() * flow.horizontalSpeed() / fastest;
                  arrows.add(
                      new GridMap.Arrow(
                          place.x(),
                          place.y(),
                          -length * Math.sin(from),
                          -length * Math.cos(from)));
                });
      }
    }
    return arrows;
  }

  /** Gives the sensors of one mast one dot, named by the first and the count of the others. */
  private List<Sensor> dots() {
    Sensor first = places.get(0);
    Sensor last = places.get(places.size() - 1);
    Map<Sensor, Integer> others = new LinkedHashMap<>();
    for (Sensor mast : masts) {
      if (mast.x() >= first.x()
          && mast.x() <= last.x()
          && mast.y() >= first.y()
          && mast.y() <= last.y()) {
        Sensor dot =
            others.keySet().stream()
                .filter(each -> Math.hypot(each.x() - mast.x(), each.y() - mast.y()) < step / 2)
                .findFirst()
                .orElse(mast);
        others.merge(dot, 0, (count, none) -> count + 1);
      }
    }
    return others.entrySet().stream()
        .map(
            dot ->
                new Sensor(
                    dot.getKey().name() + (dot.getValue() == 0 ? "" : " +" + dot.getValue()),
                    dot.getKey().x(),
                    dot.getKey().y(),
                    dot.getKey().z()))
        .toList();
  }
}
