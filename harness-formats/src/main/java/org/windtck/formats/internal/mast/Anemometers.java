package org.windtck.formats.internal.mast;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.windtck.formats.internal.mast.Channel.Kind;
import org.windtck.formats.internal.mast.Channel.Statistic;
import org.windtck.formats.internal.table.Column;
import org.windtck.formats.internal.table.Columns;

/** Groups a logger's columns by anemometer. */
final class Anemometers {
  private Anemometers() {}

  static List<Anemometer> recognise(Columns columns) {
    List<Channel> channels = columns.all().stream().map(Channel::of).toList();
    List<Channel> means =
        channels.stream()
            .filter(
                c ->
                    c.statistic() == Statistic.MEAN
                        && (c.kind() == Kind.SPEED || c.kind() == Kind.BARE))
            .toList();
    List<Anemometer> found = new ArrayList<>();
    for (Channel mean : means) {
      boolean alone = means.stream().filter(other -> sameHeight(other, mean)).count() == 1;
      List<Channel> own =
          channels.stream()
              .filter(
                  c ->
                      (Column.key(c.instrument()).equals(Column.key(mean.instrument()))
                              && c.kind() == mean.kind())
                          || (c.kind() == Kind.BARE
                              && alone
                              && (sameHeight(c, mean)
                                  || (means.size() == 1 && Double.isNaN(c.height())))))
              .toList();
      found.add(
          new Anemometer(
              mean.instrument().isEmpty() ? mean.column().name() : mean.instrument(),
              mean.height(),
              mean.column(),
              first(own, Statistic.SIGMA).orElse(null),
              first(own, Statistic.INTENSITY).orElse(null),
              first(own, Statistic.MAXIMUM).or(() -> first(own, Statistic.GUST)).orElse(null),
              nearestVane(channels, mean.height()).orElse(null)));
    }
    return found;
  }

  /**
   * Of two vanes equally near, the higher and then the first by name: column order never counts.
   */
  static Optional<Column> nearestVane(Columns columns, double height) {
    return nearestVane(columns.all().stream().map(Channel::of).toList(), height);
  }

  private static Optional<Column> nearestVane(List<Channel> channels, double height) {
    return channels.stream()
        .filter(c -> c.kind() == Kind.DIRECTION && c.statistic() == Statistic.MEAN)
        .min(
            Comparator.comparingDouble((Channel c) -> Math.abs(c.height() - height))
                .thenComparingDouble(c -> -c.height())
                .thenComparing(c -> c.column().key()))
        .map(Channel::column);
  }

  private static boolean sameHeight(Channel first, Channel second) {
    return Double.compare(first.height(), second.height()) == 0;
  }

  private static Optional<Column> first(List<Channel> channels, Statistic statistic) {
    return channels.stream()
        .filter(c -> c.statistic() == statistic)
        .map(Channel::column)
        .findFirst();
  }
}
