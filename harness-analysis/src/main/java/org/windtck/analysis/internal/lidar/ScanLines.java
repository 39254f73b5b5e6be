package org.windtck.analysis.internal.lidar;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.windtck.analysis.internal.measured.Compass;
import org.windtck.analysis.internal.site.InletProfile;
import org.windtck.api.Component;
import org.windtck.api.Point;
import org.windtck.api.WindRecord;

/** The wind along the upright and the level line through the middle of a scan. */
public final class ScanLines {
  private final List<Means> profiles = new ArrayList<>();
  private Optional<WindRecord> first = Optional.empty();

  /**
   * One record's means at each height.
   *
   * @param origin where the wind at the middle comes from, in degrees
   */
  private record Means(double origin, double[] speeds, double[] veers, double[] inclinations) {}

  /**
   * The mean wind at one height.
   *
   * @param speed horizontal, in m/s
   * @param direction degrees; continuous from height to height, so it may pass 0 or 360
   * @param inclination degrees above the horizontal (equation 4 of Nafisifard et al.)
   */
  public record Level(double height, double speed, double direction, double inclination) {}

  /**
   * U = (u* / 0.41) ln(z/z₀), fitted by least squares.
   *
   * @param residual the root mean square of what it leaves, in m/s
   */
  public record LogLaw(double frictionVelocity, double roughnessLength, double residual) {
    /** Returns the speed in m/s at a height in metres. */
    public double speed(double height) {
      return frictionVelocity / InletProfile.KARMAN * Math.log(height / roughnessLength);
    }
  }

  /** Takes a record whose first point is the middle, with u along the wind there and w upright. */
  public void add(WindRecord record, double origin) {
    first = first.or(() -> Optional.of(record));
    List<Point> line = upright(record);
    Means profile =
        new Means(
            origin, new double[line.size()], new double[line.size()], new double[line.size()]);
    for (int i = 0; i < line.size(); i++) {
      int point = record.points().indexOf(line.get(i));
      double u = StatUtils.mean(record.series(Component.U, point));
      double v = StatUtils.mean(record.series(Component.V, point));
      double w = StatUtils.mean(record.series(Component.W, point));
      profile.speeds[i] = Math.hypot(u, v);
      profile.veers[i] = -Math.toDegrees(Math.atan2(v, u));
      profile.inclinations[i] = Math.toDegrees(Math.atan2(w, profile.speeds[i]));
    }
    profiles.add(profile);
  }

  /** Returns a record's points above and below its first, from the lowest. */
  public static List<Point> upright(WindRecord record) {
    double y = record.points().get(0).y();
    return record.points().stream()
        .filter(point -> point.y() == y)
        .sorted(Comparator.comparingDouble(Point::z))
        .toList();
  }

  /** Returns its longest level row; of equal ones, that of the earliest point. */
  public static List<Point> level(WindRecord record) {
    return Collections.max(
        record.points().stream()
            .collect(Collectors.groupingBy(Point::z, LinkedHashMap::new, Collectors.toList()))
            .values(),
        Comparator.comparingInt(List::size));
  }

  /** Returns the first record, if there was one. */
  public Optional<WindRecord> first() {
    return first;
  }

  /** Counts the records. */
  public int records() {
    return profiles.size();
  }

  /** Returns the means of all records, from the lowest height. */
  public List<Level> levels() {
    List<Point> line = first.map(ScanLines::upright).orElse(List.of());
    double origin = Compass.mean(profiles.stream().mapToDouble(Means::origin).toArray());
    return IntStream.range(0, line.size())
        .mapToObj(
            i ->
                new Level(
                    line.get(i).z(),
                    mean(each -> each.speeds[i]),
                    origin + mean(each -> each.veers[i]),
                    mean(each -> each.inclinations[i])))
        .toList();
  }

  /** Fits the mean speeds, unless there are under three heights or no roughness explains them. */
  public Optional<LogLaw> logLaw() {
    SimpleRegression line = new SimpleRegression();
    levels().forEach(level -> line.addData(Math.log(level.height()), level.speed()));
    double roughness = Math.exp(-line.getIntercept() / line.getSlope());
    // A calm sea has 0.0001 m; wind that hardly rises with height would give any smaller figure.
    return line.getN() >= 3 && line.getSlope() > 0 && roughness >= 1e-6
        ? Optional.of(
            new LogLaw(
                InletProfile.KARMAN * line.getSlope(),
                roughness,
                Math.sqrt(line.getSumSquaredErrors() / line.getN())))
        : Optional.empty();
  }

  private double mean(ToDoubleFunction<Means> figure) {
    return profiles.stream().mapToDouble(figure).average().orElse(Double.NaN);
  }
}
