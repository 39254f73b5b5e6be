package org.windtck.engine.internal.certificate.exhibit;

import java.util.List;
import java.util.stream.IntStream;

/** Chooses what to show where there is no room for all. */
public final class Shortlist {
  private Shortlist() {}

  /** Returns at most so many items, evenly spaced from the first to the last. */
  public static <T> List<T> spread(List<T> items, int most) {
    int count = Math.min(most, items.size());
    return IntStream.range(0, count)
        .mapToObj(i -> items.get(i * (items.size() - 1) / Math.max(1, count - 1)))
        .toList();
  }

  /** Returns at most so many items: the first of each list, then the second of each, and so on. */
  public static <T> List<T> inTurns(List<List<T>> lists, int most) {
    return IntStream.range(0, most)
        .boxed()
        .flatMap(turn -> lists.stream().flatMap(each -> each.stream().skip(turn).limit(1)))
        .limit(most)
        .toList();
  }
}
