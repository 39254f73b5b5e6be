package org.windtck.engine.internal.turbulence.summary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.windtck.api.Point;
import org.windtck.engine.internal.certificate.NumberText;

/**
 * The pairs of probes that lie the same way apart.
 *
 * @param dy lateral distance, m, not negative
 * @param dz vertical distance, m, not negative
 */
public record Separation(double dy, double dz, List<Pair> pairs) {

  /** Two probes by their indices; at one height, the second is the later one. */
  public record Pair(int lower, int upper) {}

  /** The way that a pair lies in the rotor plane. */
  public enum Direction {
    LATERAL,
    VERTICAL,
    INCLINED;

    /** Returns the name of the criteria's variant. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Groups all pairs of distinct points, to the millimetre, the nearest first. */
  static List<Separation> among(List<Point> probes) {
    Map<Point, List<Pair>> groups = new LinkedHashMap<>();
    for (int j = 1; j < probes.size(); j++) {
      for (int i = 0; i < j; i++) {
        double dz = probes.get(j).z() - probes.get(i).z();
        Point offset =
            new Point(millimetres(probes.get(j).y() - probes.get(i).y()), millimetres(dz));
        groups
            .computeIfAbsent(offset, unused -> new ArrayList<>())
            .add(dz < 0 ? new Pair(j, i) : new Pair(i, j));
      }
    }
    return groups.entrySet().stream()
        .map(
            group ->
                new Separation(
                    group.getKey().y(), group.getKey().z(), List.copyOf(group.getValue())))
        .filter(separation -> separation.distance() > 0)
        .sorted(Comparator.comparingDouble(Separation::distance))
        .toList();
  }

  private static double millimetres(double metres) {
    return Math.rint(1000 * Math.abs(metres)) / 1000;
  }

  /** Returns the distance in metres. */
  public double distance() {
    return Math.hypot(dy, dz);
  }

  /** Returns how the pairs lie; within about 6° of an axis counts as along it. */
  public Direction direction() {
    if (dz <= 0.1 * dy) {
      return Direction.LATERAL;
    }
    return dy <= 0.1 * dz ? Direction.VERTICAL : Direction.INCLINED;
  }

  /** Names the separation, as in "20 m lateral". */
  public String describe() {
    return NumberText.of(distance(), "m ") + direction().id();
  }
}
