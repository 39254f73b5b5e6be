package org.windtck.engine.internal.turbulence.summary;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windtck.analysis.internal.field.Lattice;
import org.windtck.api.Point;

/**
 * The pairs of adjacent points along one axis of a grid. Where the axis is uneven, they are those
 * at its commonest spacing.
 *
 * @param spacing metres
 * @param first indices into the grid's points
 * @param second the point to the left of each of those, or above it
 * @param seam which two columns or rows each pair joins, counted from 0
 */
public record Neighbours(
    Separation.Direction direction, double spacing, int[] first, int[] second, int[] seam) {

  /** Returns the pairs of each axis that has any; scattered points have none. */
  static List<Neighbours> among(List<Point> points) {
    return Lattice.of(points).stream()
        .flatMap(grid -> Stream.of(along(grid, true), along(grid, false)))
        .filter(axis -> axis.count() > 0)
        .toList();
  }

  private static Neighbours along(Lattice grid, boolean lateral) {
    double[] axis = lateral ? grid.ys() : grid.zs();
    int across = (lateral ? grid.zs() : grid.ys()).length;
    double[] gaps =
        IntStream.range(1, axis.length).mapToDouble(i -> axis[i] - axis[i - 1]).toArray();
    double spacing =
        Arrays.stream(gaps).sorted().skip(Math.max(0, gaps.length - 1) / 2).findFirst().orElse(0);
    int[] seams =
        IntStream.range(0, gaps.length)
            .filter(i -> Math.abs(gaps[i] / spacing - 1) < 0.01)
            .toArray();
    int[] seam =
        IntStream.range(0, seams.length * across).map(pair -> seams[pair / across]).toArray();
    IntFunction<int[]> side =
        step ->
            IntStream.range(0, seam.length)
                .map(
                    pair ->
                        lateral
                            ? grid.indices()[pair % across][seam[pair] + step]
                            : grid.indices()[seam[pair] + step][pair % across])
                .toArray();
    return new Neighbours(
        lateral ? Separation.Direction.LATERAL : Separation.Direction.VERTICAL,
        spacing,
        side.apply(0),
        side.apply(1),
        seam);
  }

  /** Returns the number of pairs. */
  public int count() {
    return first.length;
  }

  /** Returns the lateral distance in metres. */
  public double dy() {
    return direction == Separation.Direction.LATERAL ? spacing : 0;
  }

  /** Returns the vertical distance in metres. */
  public double dz() {
    return spacing - dy();
  }
}
