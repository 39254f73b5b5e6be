package org.windtck.engine.internal.inspection;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.windtck.engine.internal.certificate.exhibit.Layer;

/**
 * A series of any length, thinned as it comes to the lowest and the highest value of each stretch,
 * so that every peak stays in the plot. Values may come in any order.
 */
public final class PeakTrace {
  /** About a chart's width in pixels. */
  private static final int MOST_STRETCHES = 800;

  private NavigableMap<Long, Extent> stretches = new TreeMap<>();
  private double width;

  private record Extent(double lowAt, double low, double highAt, double high) {
    Extent and(Extent other) {
      Extent lower = other.low < low ? other : this;
      Extent higher = other.high > high ? other : this;
      return new Extent(lower.lowAt, lower.low, higher.highAt, higher.high);
    }
  }

  /** Starts a series whose values are usually this far apart. */
  public PeakTrace(double step) {
    width = step;
  }

  /** Adds a value. One that is not finite is left out. */
  public void add(double x, double y) {
    if (!Double.isFinite(x) || !Double.isFinite(y)) {
      return;
    }
    stretches.merge((long) Math.floor(x / width + 0.5), new Extent(x, y, x, y), Extent::and);
    if (stretches.size() > MOST_STRETCHES) {
      NavigableMap<Long, Extent> halved = new TreeMap<>();
      stretches.forEach(
          (index, extent) -> halved.merge(Math.floorDiv(index, 2), extent, Extent::and));
      stretches = halved;
      width *= 2;
    }
  }

  /** Returns the line, broken where values are missing, with x counted in units from an origin. */
  public Layer layer(String name, int colour, double origin, double unit) {
    List<double[]> vertices = new ArrayList<>();
    long previous = 0;
    for (Map.Entry<Long, Extent> stretch : stretches.entrySet()) {
      // A clock's jitter alone can leave one stretch empty.
      if (!vertices.isEmpty() && stretch.getKey() - previous > 2) {
        vertices.add(new double[] {Double.NaN, Double.NaN});
      }
      previous = stretch.getKey();
      Extent extent = stretch.getValue();
      double[] low = {extent.lowAt, extent.low};
      double[] high = {extent.highAt, extent.high};
      vertices.addAll(low[0] <= high[0] ? List.of(low, high) : List.of(high, low));
    }
    return Layer.of(
        name,
        Layer.Mark.LINE,
        colour,
        vertices.stream().mapToDouble(vertex -> (vertex[0] - origin) / unit).toArray(),
        vertices.stream().mapToDouble(vertex -> vertex[1]).toArray());
  }
}
