package org.windtck.cfd.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.windtck.api.Sensor;
import org.windtck.formats.internal.openfoam.FlowPoint;
import org.windtck.formats.internal.openfoam.SampledSet;

/**
 * A straight sampled line.
 *
 * @param points in order along the line
 */
record SampledLine(String name, List<FlowPoint> points, SampledSet.Axis axis) {
  /** How far, as a share of its length, rounded coordinates may stray from a straight line. */
  private static final double STRAIGHT = 0.002;

  /** Returns the set as a line, unless it is a cloud of points between which nothing is known. */
  static Optional<SampledLine> of(SampledSet set) {
    List<FlowPoint> points = set.points();
    Sensor first = points.get(0).place();
    Sensor last = points.get(points.size() - 1).place();
    double length = PointSampler.distance(first, last);
    boolean vertical =
        !(Math.hypot(last.x() - first.x(), last.y() - first.y()) > STRAIGHT * length);
    boolean straight =
        points.stream()
            .allMatch(
                p ->
                    PointSampler.distance(
                            p.place(),
                            nearest(points.get(0), points.get(points.size() - 1), p.place())
                                .place())
                        <= STRAIGHT * length);
    return length > 0 && straight && (vertical || points.size() > 2)
        ? Optional.of(new SampledLine(set.name(), points, set.axis()))
        : Optional.empty();
  }

  boolean hasPosition() {
    return !Double.isNaN(points.get(0).place().x() + points.get(0).place().y());
  }

  Sensor lowest() {
    return points.stream()
        .map(FlowPoint::place)
        .min(Comparator.comparingDouble(Sensor::z))
        .orElseThrow();
  }

  /** Interpolates at the line's point that is nearest to a place in the model's coordinates. */
  FlowPoint nearest(Sensor target) {
    return IntStream.range(1, points.size())
        .mapToObj(i -> nearest(points.get(i - 1), points.get(i), target))
        .min(Comparator.comparingDouble(point -> PointSampler.distance(point.place(), target)))
        .orElseThrow();
  }

  private static FlowPoint nearest(FlowPoint from, FlowPoint to, Sensor target) {
    Sensor a = from.place();
    Sensor b = to.place();
    double along =
        known((target.x() - a.x()) * (b.x() - a.x()))
            + known((target.y() - a.y()) * (b.y() - a.y()))
            + (target.z() - a.z()) * (b.z() - a.z());
    double share = along / Math.pow(PointSampler.distance(a, b), 2);
    if (!(share > 0) || share >= 1) {
      return share >= 1 ? to : from;
    }
    DoubleBinaryOperator mix = (start, end) -> start + share * (end - start);
    Sensor place =
        new Sensor(
            a.name(),
            mix.applyAsDouble(a.x(), b.x()),
            mix.applyAsDouble(a.y(), b.y()),
            mix.applyAsDouble(a.z(), b.z()));
    // A negative k must be named, not hidden in an average with its neighbour.
    double least = Math.min(from.turbulence(), to.turbulence());
    return new FlowPoint(
        place,
        mix.applyAsDouble(from.east(), to.east()),
        mix.applyAsDouble(from.north(), to.north()),
        least < 0 ? least : mix.applyAsDouble(from.turbulence(), to.turbulence()),
        false);
  }

  private static double known(double value) {
    return Double.isNaN(value) ? 0 : value;
  }
}
