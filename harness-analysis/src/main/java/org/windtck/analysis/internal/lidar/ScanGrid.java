package org.windtck.analysis.internal.lidar;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Square cells in the upright plane of a scan, with one cell on the middle of the scan. */
public final class ScanGrid {
  private final double[] centre = new double[3];
  private final double cellSize;
  private final double alongEast;
  private final double alongNorth;
  private final double width;
  private final double depth;

  /**
   * A cell, counted from the middle one.
   *
   * @param column to the left, looking towards {@link #normalBearing}
   * @param row upwards
   */
  public record Cell(int column, int row) {
    double distanceTo(Cell other) {
      return Math.hypot(column - other.column, row - other.row);
    }
  }

  /**
   * Fits the plane to the places that a scan visits.
   *
   * @param positions at least one, each as east, north and up in metres
   */
  public ScanGrid(List<double[]> positions, double cellSize) {
    this.cellSize = cellSize;
    double east = positions.stream().mapToDouble(p -> p[0]).average().orElseThrow();
    double north = positions.stream().mapToDouble(p -> p[1]).average().orElseThrow();
    double difference = 0;
    double product = 0;
    for (double[] p : positions) {
      difference += (p[0] - east) * (p[0] - east) - (p[1] - north) * (p[1] - north);
      product += (p[0] - east) * (p[1] - north);
    }
    double angle = Math.atan2(2 * product, difference) / 2;
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    var along = extent(positions, p -> (p[0] - east) * cos + (p[1] - north) * sin);
    var across = extent(positions, p -> (p[1] - north) * cos - (p[0] - east) * sin);
    alongEast = cos;
    alongNorth = sin;
    width = along.getMax() - along.getMin();
    depth = across.getMax() - across.getMin();
    centre[0] = east + middle(along) * cos;
    centre[1] = north + middle(along) * sin;
    centre[2] = middle(extent(positions, p -> p[2]));
  }

  /** Returns the height of the middle of the scan, as the positions count it. */
  public double centreHeight() {
    return centre[2];
  }

  /** Returns the scan's horizontal extent in its plane, in metres. */
  public double width() {
    return width;
  }

  /** Returns the scan's horizontal extent across its plane, in metres. */
  public double depth() {
    return depth;
  }

  /** Returns the compass direction of one of the plane's two normals. */
  public double normalBearing() {
    return Math.toDegrees(Math.atan2(alongNorth, -alongEast));
  }

  /** Returns the cell that holds a position, unless that lies outside the scan's plane. */
  public Optional<Cell> cellOf(double[] position) {
    double east = position[0] - centre[0];
    double north = position[1] - centre[1];
    if (!(Math.abs(north * alongEast - east * alongNorth) <= depth + cellSize)) {
      return Optional.empty();
    }
    return Optional.of(
        new Cell(
            (int) Math.round((east * alongEast + north * alongNorth) / cellSize),
            (int) Math.round((position[2] - centre[2]) / cellSize)));
  }

  /** Picks cells at least {@code spacing} metres apart, from the middle outwards. */
  public List<Cell> thin(Collection<Cell> cells, double spacing) {
    Cell middle = new Cell(0, 0);
    List<Cell> ordered = new ArrayList<>(cells);
    // The lines through the middle come first: they give the lateral and vertical pairs.
    ordered.sort(
        Comparator.comparing((Cell cell) -> cell.column() != 0 && cell.row() != 0)
            .thenComparingDouble(middle::distanceTo)
            .thenComparingInt(Cell::row)
            .thenComparingInt(Cell::column));
    List<Cell> kept = new ArrayList<>();
    for (Cell cell : ordered) {
      if (kept.stream().allMatch(other -> other.distanceTo(cell) * cellSize >= spacing - 1e-9)) {
        kept.add(cell);
      }
    }
    return kept;
  }

  private static DoubleSummaryStatistics extent(
      List<double[]> positions, ToDoubleFunction<double[]> coordinate) {
    return positions.stream().mapToDouble(coordinate).summaryStatistics();
  }

  private static double middle(DoubleSummaryStatistics extent) {
    return (extent.getMin() + extent.getMax()) / 2;
  }
}
