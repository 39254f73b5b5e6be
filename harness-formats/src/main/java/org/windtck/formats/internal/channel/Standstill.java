package org.windtck.formats.internal.channel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * Consecutive values of a sensor that do not change, as when it is iced, stuck or dead.
 *
 * @param from the first value's place
 * @param to the place after the last
 * @param count the values between them that are not missing
 */
public record Standstill(int from, int to, int count) {
  private static final int MOST_NAMED = 5;

  /** Finds the standstills of at least so many values, passing over missing ones. */
  public static List<Standstill> in(double[] values, int least) {
    List<Standstill> found = new ArrayList<>();
    int from = 0;
    int to = 0;
    int count = 0;
    for (int i = 0; i <= values.length; i++) {
      if (i < values.length && Double.isNaN(values[i])) {
        continue;
      }
      if (i == values.length || values[i] != values[from]) {
        if (count >= Math.max(1, least)) {
          found.add(new Standstill(from, to, count));
        }
        from = i;
        count = 0;
      }
      count++;
      to = i + 1;
    }
    return found;
  }

  /** Says whether standstills hold every value, so that the sensor is never seen to work. */
  public static boolean fill(List<Standstill> all, double[] values) {
    return !all.isEmpty() && total(all) == DoubleStream.of(values).filter(Double::isFinite).count();
  }

  /**
   * Sets the values of some standstills to NaN.
   *
   * @param place writes where a value stands: its time, or its line
   * @return a sentence that counts and names them, unless there are none
   */
  public static Optional<String> leaveOut(
      List<Standstill> all, double[] values, String sensor, IntFunction<String> place) {
    all.forEach(each -> Arrays.fill(values, each.from(), each.to(), Double.NaN));
    String longest =
        all.stream()
            .sorted(Comparator.comparingInt(each -> -each.count()))
            .limit(MOST_NAMED)
            .sorted(Comparator.comparingInt(Standstill::from))
            .map(each -> place.apply(each.from()) + " to " + place.apply(each.to() - 1))
            .collect(Collectors.joining(", "));
    return all.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Left out "
                + total(all)
                + " values of "
                + sensor
                + ", which was stuck or dead from "
                + longest
                + (all.size() > MOST_NAMED
                    ? " and " + (all.size() - MOST_NAMED) + " more times."
                    : "."));
  }

  private static long total(List<Standstill> all) {
    return all.stream().mapToLong(Standstill::count).sum();
  }
}
