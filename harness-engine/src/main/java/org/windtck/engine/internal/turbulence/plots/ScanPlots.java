package org.windtck.engine.internal.turbulence.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.windtck.analysis.internal.lidar.ScanLines;
import org.windtck.analysis.internal.measured.Compass;
import org.windtck.api.Component;
import org.windtck.api.Point;
import org.windtck.api.WindRecord;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.exhibit.Axis;
import org.windtck.engine.internal.certificate.exhibit.Chart;
import org.windtck.engine.internal.certificate.exhibit.Exhibit;
import org.windtck.engine.internal.certificate.exhibit.GridMap;
import org.windtck.engine.internal.certificate.exhibit.Layer;
import org.windtck.engine.internal.certificate.exhibit.Table;

/** Shows the wind along the lines of a scan, as figures 4 and 6 of Nafisifard et al. do. */
public final class ScanPlots {
  /** A map has no room for more. */
  private static final int MOST_TIMES = 200;

  private ScanPlots() {}

  /** Returns the profiles of all records, and the maps of the first. */
  public static List<Exhibit> of(String source, ScanLines lines) {
    List<Exhibit> exhibits = new ArrayList<>();
    if (lines.levels().size() > 1) {
      exhibits.addAll(profiles(source, lines));
    }
    lines
        .first()
        .ifPresent(
            record -> {
              map(record, "upright", "z (m)", ScanLines.upright(record), Point::z)
                  .ifPresent(exhibits::add);
              map(record, "level", "y (m)", ScanLines.level(record), Point::y)
                  .ifPresent(exhibits::add);
            });
    return exhibits;
  }

  private static List<Exhibit> profiles(String source, ScanLines lines) {
    List<ScanLines.Level> levels = lines.levels();
    double[] heights = levels.stream().mapToDouble(ScanLines.Level::height).toArray();
    Function<ToDoubleFunction<ScanLines.Level>, Layer> measured =
        figure ->
            Layer.of(
                "",
                Layer.Mark.POINTS,
                Layer.SOURCE,
                levels.stream().mapToDouble(figure).toArray(),
                heights);
    List<Layer> speeds = new ArrayList<>(List.of(measured.apply(ScanLines.Level::speed)));
    Optional<ScanLines.LogLaw> law = lines.logLaw();
    double[] fine =
        IntStream.rangeClosed(0, 40)
            .mapToDouble(i -> heights[0] + i * (heights[heights.length - 1] - heights[0]) / 40)
            .toArray();
    law.ifPresent(
        fit ->
            speeds.add(
                Layer.of(
                    "log law",
                    Layer.Mark.LINE,
                    Layer.REFERENCE,
                    DoubleStream.of(fine).map(fit::speed).toArray(),
                    fine)));
    String roughness = roughness(law, heights.length);
    Axis up = Axis.linear("height (m)");
    return List.of(
        new Table(
            "Mean wind of '" + source + "' over " + NumberText.count(lines.records(), "record"),
            roughness,
            List.of("height (m)", "speed (m/s)", "direction (°)", "inclination (°)"),
            levels.stream()
                .map(
                    level ->
                        List.of(
                            NumberText.of(level.height()),
                            hundredths(level.speed()),
                            hundredths(Compass.wrap(level.direction())),
                            hundredths(level.inclination())))
                .toList()),
        new Chart(
            "Speed against height",
            roughness,
            Axis.linear("mean horizontal speed (m/s)"),
            up,
            speeds),
        new Chart(
            "Direction against height",
            "Where the mean wind comes from, on the upright line through the scan's middle.",
            Axis.linear("direction (°)"),
            up,
            List.of(measured.apply(ScanLines.Level::direction))),
        new Chart(
            "Inclination against height",
            "The angle of the mean wind above the horizontal.",
            Axis.linear("inclination (°)"),
            up,
            List.of(measured.apply(ScanLines.Level::inclination))));
  }

  private static String roughness(Optional<ScanLines.LogLaw> law, int heights) {
    return law.map(
            fit ->
                "The log law gives u* = "
                    + NumberText.of(fit.frictionVelocity(), "m/s")
                    + " and z₀ = "
                    + NumberText.rough(fit.roughnessLength())
                    + " m, and misses the speeds by "
                    + String.format(Locale.ROOT, "%.3f", fit.residual())
                    + " m/s (rms). It holds in neutral air, and is not judged.")
        .orElse(
            heights < 3
                ? "A log law needs three heights."
                : "No log law fits, since the speed hardly rises with height, or falls.");
  }

  private static String hundredths(double value) {
    return String.format(Locale.ROOT, "%.2f", Math.round(100 * value) / 100.0);
  }

  private static Optional<GridMap> map(
      WindRecord record,
      String name,
      String axis,
      List<Point> line,
      ToDoubleFunction<Point> place) {
    if (line.size() < 2) {
      return Optional.empty();
    }
    int span = (record.samples() + MOST_TIMES - 1) / MOST_TIMES;
    List<Point> tiles = new ArrayList<>();
    DoubleStream.Builder gusts = DoubleStream.builder();
    for (Point point : line) {
      double[] u = record.series(Component.U, record.points().indexOf(point));
      double mean = DoubleStream.of(u).average().orElseThrow();
      for (int step = 0; step + span <= u.length; step += span) {
        tiles.add(new Point((step + span / 2.0) * record.timeStep(), place.applyAsDouble(point)));
        gusts.add(Arrays.stream(u, step, step + span).average().orElseThrow() - mean);
      }
    }
    double[] values = gusts.build().toArray();
    double reach = Math.ceil(10 * DoubleStream.of(values).map(Math::abs).max().orElse(0)) / 10;
    return Optional.of(
        new GridMap(
            "Gusts along the " + name + " line",
            "u less each point's mean, over "
                + NumberText.of(span * record.timeStep(), "s")
                + " at a time, in the first record: "
                + record.label()
                + ".",
            "u (m/s)",
            tiles,
            values,
            -reach,
            reach,
            new GridMap.Axes("time (s)", axis),
            Optional.empty()));
  }
}
