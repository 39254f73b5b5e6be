package org.windtck.api;

import java.util.ArrayList;
import java.util.List;

/**
 * A point in the plane across the mean wind.
 *
 * @param y metres to the left of the hub, looking downwind
 * @param z metres above ground
 */
public record Point(double y, double z) {

  /** Checks that both coordinates are finite. */
  public Point {
    if (!Double.isFinite(y) || !Double.isFinite(z)) {
      throw new IllegalArgumentException("a point must be finite, but is (" + y + ", " + z + ")");
    }
    // Adding zero turns -0.0 into 0.0, which equals() would tell apart.
    y += 0.0;
    z += 0.0;
  }

  /**
   * Lays out a regular grid: the lowest row first, each row in ascending y.
   *
   * @param width metres between the outer columns
   * @param height metres between the outer rows
   * @param centreHeight metres from the ground to the grid's centre
   */
  public static List<Point> grid(
      int columns, int rows, double width, double height, double centreHeight) {
    List<Point> points = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        points.add(
            new Point(offset(column, columns, width), centreHeight + offset(row, rows, height)));
      }
    }
    return List.copyOf(points);
  }

  private static double offset(int index, int count, double span) {
    return count == 1 ? 0 : (index - (count - 1) / 2.0) * span / (count - 1);
  }

  /** Returns the distance to another point in metres. */
  public double distanceTo(Point other) {
    return Math.hypot(y - other.y, z - other.z);
  }
}
