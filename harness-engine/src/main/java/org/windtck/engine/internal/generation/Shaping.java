package org.windtck.engine.internal.generation;

import java.util.List;
import java.util.stream.IntStream;
import org.windtck.analysis.internal.mann.StatedParameters;
import org.windtck.api.Options;
import org.windtck.api.Point;
import org.windtck.engine.internal.turbulence.settings.RequestedGrid;

/**
 * What is done to a generator's wind before it is written, whatever the generator.
 *
 * @param upflow degrees by which the wind rises
 * @param yaw degrees by which it lies to the left of the grid's axis at the hub
 * @param veer degrees by which it turns to the right with each metre of height
 * @param towerPoints how many points are written from the grid's lowest row down
 */
record Shaping(
    double upflow, double yaw, double veer, Scale scale, RequestedGrid grid, int towerPoints) {

  /** Where each record is scaled to exactly σ₁. */
  enum Scale {
    NONE,
    HUB,
    ALL
  }

  static Shaping read(Options keys, RequestedGrid grid, double centre) {
    int towerPoints = 0;
    if (keys.flag("tower", false)) {
      if (grid.rows() < 2) {
        throw keys.invalid("tower", "needs at least two rows, whose spacing its points have");
      }
      towerPoints = (int) Math.ceil((centre - grid.height() / 2) / rowSpacing(grid) - 1e-6);
      if (towerPoints > RequestedGrid.MOST_PER_AXIS) {
        throw keys.invalid(
            "tower", "would have " + towerPoints + " points; put the rows further apart");
      }
    }
    return new Shaping(
        StatedParameters.within(keys, "upflow", -45, 45).orElse(0),
        StatedParameters.within(keys, "yaw", -180, 180).orElse(0),
        StatedParameters.within(keys, "veer", -2, 2).orElse(0),
        keys.choice("scale", Scale.class).orElse(Scale.NONE),
        grid,
        towerPoints);
  }

  private static double rowSpacing(RequestedGrid grid) {
    return grid.height() / (grid.rows() - 1);
  }

  boolean turns() {
    return upflow != 0 || yaw != 0 || veer != 0;
  }

  /**
   * Returns the points to ask for. A tower adds whole rows below the grid, since generators are
   * quick on even grids, and many know no other.
   */
  List<Point> pointsAround(double centre) {
    if (towerPoints < 2) {
      return grid.around(centre);
    }
    double below = (towerPoints - 1) * rowSpacing(grid);
    return Point.grid(
        grid.columns(),
        grid.rows() + towerPoints - 1,
        grid.width(),
        grid.height() + below,
        centre - below / 2);
  }

  /** Returns which of the generated points are written: the grid, then the tower downwards. */
  int[] written(int generated) {
    int extraRows = Math.max(0, towerPoints - 1);
    return IntStream.concat(
            IntStream.range(extraRows * grid.columns(), generated),
            IntStream.range(0, towerPoints)
                .map(down -> (extraRows - down) * grid.columns() + grid.columns() / 2))
        .toArray();
  }
}
