package org.windtck.formats.internal.wind;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.windtck.api.InputException;
import org.windtck.api.Point;

/**
 * A regular grid, centred on y = 0.
 *
 * @param width metres between the outer columns
 * @param height metres between the outer rows
 * @param centre metres from the ground to the grid's centre
 */
record RegularGrid(int columns, int rows, double width, double height, double centre) {
  static final int MAX_POINTS = 1 << 20;

  /** The files of a campaign share one list of points, which would otherwise fill the heap. */
  private static final AtomicReference<Map.@Nullable Entry<RegularGrid, List<Point>>> LATEST =
      new AtomicReference<>();

  /** Makes the grid that a header describes, with its centre on the ground for now. */
  static RegularGrid claimed(Path file, int columns, int rows, double dy, double dz) {
    if (columns < 1 || rows < 1 || (long) columns * rows > MAX_POINTS) {
      throw InputException.of(
          file,
          "claims a grid of "
              + columns
              + " x "
              + rows
              + " points; from 1 to "
              + MAX_POINTS
              + " points can be read");
    }
    return new RegularGrid(
        columns, rows, span(file, "y", columns, dy), span(file, "z", rows, dz), 0);
  }

  private static double span(Path file, String axis, int count, double spacing) {
    return count == 1
        ? 0
        : Decimals.meant((count - 1) * Plausible.length(file, "spacing in " + axis, spacing));
  }

  /** Finds the grid of points in the order of {@link Point#grid}, for writing them to a file. */
  static RegularGrid of(List<Point> points, Path file) {
    Point first = points.get(0);
    Point last = points.get(points.size() - 1);
    int columns = (int) points.stream().takeWhile(p -> Math.abs(p.z() - first.z()) < 1e-6).count();
    RegularGrid grid =
        new RegularGrid(
            columns,
            points.size() / columns,
            last.y() - first.y(),
            last.z() - first.z(),
            (first.z() + last.z()) / 2);
    List<Point> regular = grid.points();
    if (regular.size() != points.size()
        || (columns > 1 && grid.width <= 0)
        || (grid.rows > 1 && grid.height <= 0)
        || IntStream.range(0, regular.size())
            .anyMatch(p -> regular.get(p).distanceTo(points.get(p)) > 1e-3)) {
      throw InputException.of(
          file, "this format holds a regular grid centred on y = 0, and the points are not one");
    }
    return grid;
  }

  RegularGrid centredAt(double z) {
    return new RegularGrid(columns, rows, width, height, Decimals.meant(z));
  }

  int size() {
    return columns * rows;
  }

  /** Returns the spacing in y; 1 m for a single column, since other readers divide by it. */
  double dy() {
    return columns == 1 ? 1 : width / (columns - 1);
  }

  /** Returns the spacing in z; 1 m for a single row. */
  double dz() {
    return rows == 1 ? 1 : height / (rows - 1);
  }

  double bottom() {
    return centre - height / 2;
  }

  List<Point> points() {
    Map.Entry<RegularGrid, List<Point>> latest = LATEST.get();
    if (latest == null || !latest.getKey().equals(this)) {
      latest = Map.entry(this, Point.grid(columns, rows, width, height, centre));
      LATEST.set(latest);
    }
    return latest.getValue();
  }
}
