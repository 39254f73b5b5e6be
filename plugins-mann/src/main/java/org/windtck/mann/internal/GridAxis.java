package org.windtck.mann.internal;

import java.util.Arrays;
import org.windtck.api.InputException;

/**
 * The coarsest evenly spaced nodes along y or z that hold all the points asked for.
 *
 * @param nodes how many there are, from the first point to the last
 * @param spacing metres between them; 0 if there is only one
 * @param nodeOfPoint each point's node, counted from the lowest coordinate
 */
record GridAxis(int nodes, double spacing, int[] nodeOfPoint) {
  static final int MAX_NODES = 512;

  /** A point may miss its node by this many metres, as rounded coordinates do. */
  private static final double TOLERANCE = 0.01;

  /** It may also miss it by no more than this share of the spacing. */
  private static final double RELATIVE_TOLERANCE = 0.01;

  private static final double SAME_PLACE = 1e-6;

  static GridAxis of(String name, double[] coordinates) {
    double low = Arrays.stream(coordinates).min().orElseThrow();
    double span = Arrays.stream(coordinates).max().orElseThrow() - low;
    if (span < SAME_PLACE) {
      return new GridAxis(1, 0, new int[coordinates.length]);
    }
    for (int nodes = 2; nodes <= MAX_NODES; nodes++) {
      double spacing = span / (nodes - 1);
      double tolerance = Math.min(TOLERANCE, RELATIVE_TOLERANCE * spacing);
      if (Arrays.stream(coordinates)
          .allMatch(x -> Math.abs(Math.IEEEremainder(x - low, spacing)) <= tolerance)) {
        return new GridAxis(
            nodes,
            spacing,
            Arrays.stream(coordinates)
                .mapToInt(x -> (int) Math.round((x - low) / spacing))
                .toArray());
      }
    }
    throw new InputException(
        "mann: the points' "
            + name
            + " do not lie on an evenly spaced grid of up to "
            + MAX_NODES
            + " nodes; ask for a regular grid, or for points on one");
  }
}
