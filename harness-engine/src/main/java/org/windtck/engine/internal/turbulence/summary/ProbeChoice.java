package org.windtck.engine.internal.turbulence.summary;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.windtck.analysis.internal.field.Lattice;
import org.windtck.api.Point;

/** Picks the fixed subset of a large grid from which spectra, coherence and gusts are taken. */
final class ProbeChoice {
  private static final int PER_AXIS = 5;
  private static final int SCATTERED = 12;

  /** Metres at which ten minutes show both constants of the coherence well. */
  private static final double GOOD_SEPARATION = 15;

  private ProbeChoice() {}

  /** Returns indices into the points. Picking again from the picked points keeps them all. */
  static int[] of(List<Point> points) {
    return Lattice.of(points).map(ProbeChoice::ofGrid).orElseGet(() -> spread(points.size()));
  }

  private static int[] ofGrid(Lattice grid) {
    int[] columns = ofAxis(grid.ys());
    return Arrays.stream(ofAxis(grid.zs()))
        .flatMap(row -> Arrays.stream(columns).map(column -> grid.indices()[row][column]))
        .toArray();
  }

  /** Takes three near the middle, and both edges, where a periodic box gives itself away. */
  private static int[] ofAxis(double[] axis) {
    if (axis.length <= PER_AXIS) {
      return IntStream.range(0, axis.length).toArray();
    }
    int last = axis.length - 1;
    int middle = last / 2;
    int step =
        (int) Math.max(1, Math.min(last / 4, Math.round(GOOD_SEPARATION / Lattice.spacing(axis))));
    return new int[] {0, middle - step, middle, middle + step, last};
  }

  private static int[] spread(int count) {
    int taken = Math.min(count, SCATTERED);
    return IntStream.range(0, taken).map(i -> (int) ((long) i * count / taken)).toArray();
  }
}
