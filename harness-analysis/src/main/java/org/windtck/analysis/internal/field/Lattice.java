package org.windtck.analysis.internal.field;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.windtck.api.Point;

/**
 * Points that fill every crossing of some columns and rows, in any order.
 *
 * @param ys the columns' positions, ascending, m
 * @param zs the rows' heights, ascending, m
 * @param indices each crossing's place in the list of points, as {@code [row][column]}
 */
public record Lattice(double[] ys, double[] zs, int[][] indices) {

  /** Returns the lattice of the points, if they form one. */
  public static Optional<Lattice> of(List<Point> points) {
    double[] ys = points.stream().mapToDouble(Point::y).distinct().sorted().toArray();
    double[] zs = points.stream().mapToDouble(Point::z).distinct().sorted().toArray();
    if ((long) ys.length * zs.length != points.size()
        || new HashSet<>(points).size() != points.size()) {
      return Optional.empty();
    }
    int[][] indices = new int[zs.length][ys.length];
    for (int index = 0; index < points.size(); index++) {
      Point point = points.get(index);
      indices[Arrays.binarySearch(zs, point.z())][Arrays.binarySearch(ys, point.y())] = index;
    }
    return Optional.of(new Lattice(ys, zs, indices));
  }

  /** Returns the mean metres between neighbours on an axis; zero where there is one position. */
  public static double spacing(double[] axis) {
    return axis.length == 1 ? 0 : (axis[axis.length - 1] - axis[0]) / (axis.length - 1);
  }

  /** Says whether the columns are evenly spaced, and the rows too. */
  public boolean isEven() {
    return isEven(ys) && isEven(zs);
  }

  private static boolean isEven(double[] axis) {
    double spacing = spacing(axis);
    return IntStream.range(0, axis.length)
        .allMatch(i -> Math.abs(axis[i] - axis[0] - i * spacing) <= 1e-6 * spacing);
  }
}
