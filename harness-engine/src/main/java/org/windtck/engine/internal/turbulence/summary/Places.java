package org.windtck.engine.internal.turbulence.summary;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.windtck.api.Point;
import org.windtck.engine.internal.certificate.NumberText;

/** Names points of a grid in messages. */
final class Places {
  private Places() {}

  /** Names one of some points, or their row or column if they fill just that. */
  static String of(RecordShape shape, int example, int[] all) {
    List<Point> points = shape.points();
    Point at = points.get(example);
    if (all.length == 1) {
      return NumberText.of(at);
    }
    if (all.length == points.size()) {
      return "every point";
    }
    if (fill(points, all, point -> point.z() == at.z())) {
      return "the row z = " + NumberText.of(at.z(), "m");
    }
    if (fill(points, all, point -> point.y() == at.y())) {
      return "the column y = " + NumberText.of(at.y(), "m");
    }
    return NumberText.of(at) + " and " + NumberText.count(all.length - 1L, "other point");
  }

  /** Names the points that are affected, if any are. */
  static Optional<String> where(RecordShape shape, IntPredicate affected) {
    int[] found = IntStream.range(0, shape.points().size()).filter(affected).toArray();
    return found.length == 0 ? Optional.empty() : Optional.of(of(shape, found[0], found));
  }

  private static boolean fill(List<Point> points, int[] some, Predicate<Point> line) {
    return points.stream().filter(line).count() == some.length
        && Arrays.stream(some).mapToObj(points::get).allMatch(line);
  }
}
