package org.windtck.engine.internal.turbulence.summary;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windtck.api.Point;

/**
 * The points inside a rotor, and the weights that turn their u into what the rotor feels.
 *
 * @param radius metres
 * @param points indices into the grid's points
 * @param weights by {@link Signal} and point
 */
public record RotorDisc(double radius, int[] points, double[][] weights) {
  /** The exponent of the S–N curve of welded steel, for damage-equivalent ranges. */
  public static final double FATIGUE_EXPONENT = 4;

  private static final int LEAST_POINTS = 4;

  /** The disc's means of u, of u z/R and of u y/R. */
  public enum Signal {
    SPEED,
    TILT,
    YAW
  }

  /** Lays a disc round the hub: of the given radius, or else the largest that the grid holds. */
  static Optional<RotorDisc> in(RecordShape shape, OptionalDouble stated) {
    List<Point> all = shape.points();
    Point hub = new Point(0, shape.hubHeight());
    double radius = stated.orElse(shape.largestRadius());
    int[] inside =
        IntStream.range(0, all.size())
            .filter(index -> all.get(index).distanceTo(hub) <= radius * (1 + 1e-4))
            .toArray();
    if (inside.length < LEAST_POINTS) {
      return Optional.empty();
    }
    List<ToDoubleFunction<Point>> arms =
        List.of(point -> 1, point -> (point.z() - hub.z()) / radius, point -> point.y() / radius);
    double[][] weights =
        arms.stream()
            .map(
                arm ->
                    Arrays.stream(inside)
                        .mapToDouble(index -> arm.applyAsDouble(all.get(index)) / inside.length)
                        .toArray())
            .toArray(double[][]::new);
    boolean spread =
        Stream.of(weights).allMatch(each -> Arrays.stream(each).anyMatch(weight -> weight != 0));
    return spread ? Optional.of(new RotorDisc(radius, inside, weights)) : Optional.empty();
  }

  /** Stores one time step of each signal, from u at all points. */
  void feel(double[] u, double[][] signals, int step) {
    double[] byHeight = weights[Signal.TILT.ordinal()];
    double[] bySide = weights[Signal.YAW.ordinal()];
    double sum = 0;
    double tilt = 0;
    double yaw = 0;
    for (int i = 0; i < points.length; i++) {
      double value = u[points[i]];
      sum += value;
      tilt += byHeight[i] * value;
      yaw += bySide[i] * value;
    }
    signals[Signal.SPEED.ordinal()][step] = sum / points.length;
    signals[Signal.TILT.ordinal()][step] = tilt;
    signals[Signal.YAW.ordinal()][step] = yaw;
  }
}
