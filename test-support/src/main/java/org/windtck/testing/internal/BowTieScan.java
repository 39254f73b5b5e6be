package org.windtck.testing.internal;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.windtck.api.Component;
import org.windtck.api.Point;
import org.windtck.api.WindRecord;

/**
 * Simulates three lidars that scan a bow tie, 80 m wide and 60 m high, once a second. The wind
 * blows towards the east through the plane x = 0, so a point's y is north. Beams have no probe
 * volume.
 *
 * @param lidars east, north and up of each
 */
public record BowTieScan(List<double[]> lidars, double rate) {
  /** The height of the scan's middle in metres. */
  public static final double MIDDLE = 56;

  /**
   * Lysefjord: two lidars 36 m apart on the deck, 40 m from the scan, and one 38 m below. The paper
   * does not say how far along the deck that one stood; here the condition number is as it
   * describes, under 10 and largest at the southern end.
   */
  public static final BowTieScan PAPER =
      new BowTieScan(
          List.of(
              new double[] {40, -18, MIDDLE},
              new double[] {40, 18, MIDDLE},
              new double[] {29.5, 58, MIDDLE - 38}),
          322.6);

  /** The corners as y and height over the middle, and the metres of path before each. */
  private static final double[][] CORNERS = {
    {-40, 0, 0}, {40, 0, 80}, {0, 30, 130}, {0, -30, 190}, {-40, 0, 240}
  };

  /** Returns the points 10 m apart on the two lines, at which a field must be given. */
  public static List<Point> cross() {
    return Stream.concat(
            Point.grid(9, 1, 80, 0, MIDDLE).stream(), Point.grid(1, 7, 0, 60, MIDDLE).stream())
        .distinct()
        .toList();
  }

  /** Writes the scan of a field, taken from its nearest point and interpolated in time. */
  public void write(WindRecord field, Path file) throws IOException {
    List<Point> points = field.points();
    double[][][] wind = new double[points.size()][field.components().size()][];
    for (int p = 0; p < points.size(); p++) {
      for (Component component : field.components()) {
        wind[p][component.ordinal()] = field.series(component, p);
      }
    }
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("time,x,y,z,los1,az1,el1,range1,los2,az2,el2,range2,los3,az3,el3,range3\n");
      for (int shot = 0; shot / rate < (field.samples() - 1) * field.timeStep(); shot++) {
        double time = shot / rate;
        Point at = position(time);
        Point nearest = Collections.min(points, Comparator.comparingDouble(p -> square(p, at)));
        double[][] series = wind[points.indexOf(nearest)];
        int step = (int) (time / field.timeStep());
        double share = time / field.timeStep() - step;
        double[] vector = new double[3];
        for (int c = 0; c < series.length; c++) {
          vector[c] = (1 - share) * series[c][step] + share * series[c][step + 1];
        }
        out.write(row(time, at, vector));
      }
    }
  }

  private String row(double time, Point at, double[] wind) {
    StringBuilder row = new StringBuilder();
    append(row, time, 0, at.y(), at.z());
    for (double[] lidar : lidars) {
      double east = -lidar[0];
      double north = at.y() - lidar[1];
      double up = at.z() - lidar[2];
      double range = Math.sqrt(east * east + north * north + up * up);
      append(
          row,
          (wind[0] * east + wind[1] * north + wind[2] * up) / range,
          Math.toDegrees(Math.atan2(east, north)),
          Math.toDegrees(Math.asin(up / range)),
          range);
    }
    row.setCharAt(row.length() - 1, '\n');
    return row.toString();
  }

  private static void append(StringBuilder row, double... values) {
    for (double value : values) {
      row.append(BigDecimal.valueOf(Math.round(value * 1e4), 4).toPlainString()).append(',');
    }
  }

  private static double square(Point a, Point b) {
    return (a.y() - b.y()) * (a.y() - b.y()) + (a.z() - b.z()) * (a.z() - b.z());
  }

  private static Point position(double time) {
    double path = time % 1 * 240;
    int leg = 0;
    while (path > CORNERS[leg + 1][2]) {
      leg++;
    }
    double[] from = CORNERS[leg];
    double[] to = CORNERS[leg + 1];
    double share = (path - from[2]) / (to[2] - from[2]);
    return new Point(
        from[0] + share * (to[0] - from[0]), MIDDLE + from[1] + share * (to[1] - from[1]));
  }
}
