package org.windtck.engine.internal.turbulence.summary;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.windtck.analysis.internal.field.Lattice;
import org.windtck.api.Component;
import org.windtck.api.Point;
import org.windtck.api.WindRecord;
import org.windtck.engine.internal.certificate.NumberText;

/**
 * What records must share to be pooled.
 *
 * @param timeStep seconds between samples
 * @param samples in one ten-minute record, or in the whole of a shorter one
 * @param components 1 for u alone, or 3
 * @param hubHeight metres above ground
 */
public record RecordShape(
    List<Point> points,
    double timeStep,
    int samples,
    int components,
    double hubHeight,
    RecordOrigin origin) {

  /** The seconds in a record, on which the standard's statistics are defined. */
  public static final double RECORD_SECONDS = 600;

  /** Returns the shape of the ten-minute records that a record is cut into. */
  public static RecordShape of(WindRecord record, double hubHeight) {
    long samples =
        Math.min(record.samples(), Math.max(1, Math.round(RECORD_SECONDS / record.timeStep())));
    return new RecordShape(
        record.points(),
        record.timeStep(),
        (int) samples,
        record.components().size(),
        hubHeight,
        RecordOrigin.of(record));
  }

  /** Returns the hub height that a record claims, or else the middle of its points. */
  public static double hubHeightOf(WindRecord record) {
    return record
        .hubHeight()
        .orElseGet(
            () -> {
              var heights = record.points().stream().mapToDouble(Point::z).summaryStatistics();
              return (heights.getMin() + heights.getMax()) / 2;
            });
  }

  /** Returns a record's length in seconds. */
  public double duration() {
    return samples * timeStep;
  }

  /** Returns the radius in metres of the largest disc round the hub that lies within the points. */
  public double largestRadius() {
    var across = points.stream().mapToDouble(Point::y).summaryStatistics();
    var up = points.stream().mapToDouble(Point::z).summaryStatistics();
    return Math.max(
        0,
        Math.min(
            Math.min(across.getMax(), -across.getMin()),
            Math.min(up.getMax() - hubHeight, hubHeight - up.getMin())));
  }

  /** Returns the index of the point nearest the hub. */
  public int hubPoint() {
    return points.indexOf(
        Collections.min(points, Comparator.comparingDouble(new Point(0, hubHeight)::distanceTo)));
  }

  /** Says whether the records have a component. */
  public boolean has(Component component) {
    return component.ordinal() < components;
  }

  /** Describes grid, rate and length in words. */
  public String describe() {
    if (!origin.hasSeries()) {
      return "ten-minute statistics of samples "
          + NumberText.of(timeStep, "s")
          + " apart"
          + (Double.isNaN(origin.gustTime())
              ? ""
              : ", with gusts of " + NumberText.of(origin.gustTime(), "s"));
    }
    return describe(points)
        + ", "
        + NumberText.of(duration(), "s")
        + " at "
        + NumberText.of(1 / timeStep, "Hz")
        + (components == 1 ? ", u only" : "");
  }

  /** Describes a grid in words. */
  public static String describe(List<Point> points) {
    return Lattice.of(points)
        .filter(grid -> points.size() > 1)
        .map(
            grid ->
                grid.ys().length
                    + " × "
                    + grid.zs().length
                    + " points over "
                    + NumberText.of(span(grid.ys()))
                    + " × "
                    + NumberText.of(span(grid.zs()), "m"))
        .orElse(NumberText.count(points.size(), "point"));
  }

  private static double span(double[] axis) {
    return axis[axis.length - 1] - axis[0];
  }

  /** Returns the heights of the rows in metres, from the lowest. */
  public double[] heights() {
    return points.stream().mapToDouble(Point::z).distinct().sorted().toArray();
  }
}
