package org.windtck.engine.internal.turbulence.settings;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.windtck.api.Options;
import org.windtck.api.Point;
import org.windtck.engine.internal.certificate.NumberText;

/**
 * The points that a generator is asked for, centred on the hub.
 *
 * @param width metres between the outer columns
 * @param height metres between the outer rows
 */
public record RequestedGrid(int columns, int rows, double width, double height) {
  /** The most points on an axis. */
  public static final int MOST_PER_AXIS = 512;

  private static final double DEFAULT_SPAN = 40;

  /** Reads a {@code grid} section, for hubs from the given height up. */
  public static RequestedGrid read(Options grid, double lowestHub) {
    return read(grid, lowestHub, Optional.empty());
  }

  /** Reads it over a profile's grid, if there is one. */
  static RequestedGrid read(Options grid, double lowestHub, Optional<RequestedGrid> ofProfile) {
    RequestedGrid usual = ofProfile.orElse(new RequestedGrid(3, 3, DEFAULT_SPAN, DEFAULT_SPAN));
    int columns = (int) grid.integer("columns", 1, MOST_PER_AXIS).orElse(usual.columns);
    int rows = (int) grid.integer("rows", 1, MOST_PER_AXIS).orElse(usual.rows);
    RequestedGrid read =
        new RequestedGrid(
            columns,
            rows,
            span(grid, "width", columns).orElse(usual.width),
            span(grid, "height", rows).orElse(Math.min(usual.height, lowestHub)));
    if (read.rows > 1 && read.height >= 2 * lowestHub) {
      throw grid.invalid(
          "height",
          "of "
              + NumberText.of(read.height, "m")
              + " makes the grid reach the ground, with the hub at "
              + NumberText.of(lowestHub, "m"));
    }
    return read;
  }

  /** A single column or row spans nothing, so zero is right for it. */
  private static OptionalDouble span(Options grid, String key, int count) {
    return count == 1 && grid.number(key).orElse(-1) == 0
        ? OptionalDouble.empty()
        : grid.positive(key);
  }

  /** Returns the points around a hub. */
  public List<Point> around(double hubHeight) {
    return Point.grid(columns, rows, width, height, hubHeight);
  }

  Map<String, Object> toPlain() {
    return new TreeMap<>(
        Map.of("columns", columns, "rows", rows, "width", width, "height", height));
  }
}
