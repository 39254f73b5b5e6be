package org.windtck.formats.internal.channel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.windtck.formats.internal.channel.Channel.Kind;
import org.windtck.formats.internal.channel.Channel.Statistic;
import org.windtck.formats.internal.table.CellSample;
import org.windtck.formats.internal.table.Column;
import org.windtck.formats.internal.table.Columns;
import org.windtck.formats.internal.table.Term;

/** The one reading of a table's columns, from which every command takes its wind. */
public final class Channels {
  private static final int MOST_NAMED = 5;

  private final Columns columns;
  private final List<Channel> all = new ArrayList<>();
  private final List<List<Column>> sonics;
  private final List<Column> doubted = new ArrayList<>();

  /** Judges a table's columns. */
  public Channels(Columns columns) {
    this.columns = columns;
    List<Column> time = columns.time();
    List<Channel> found =
        columns.all().stream()
            .filter(column -> !time.contains(column))
            .map(column -> Channel.of(column, columns.sample(column)))
            .toList();
    sonics = Sonics.among(found);
    Set<Column> axes = sonics.stream().flatMap(List::stream).collect(Collectors.toSet());
    Set<Kind> certain = EnumSet.noneOf(Kind.class);
    found.stream()
        .filter(each -> each.certain() && each.statistic() == Statistic.MEAN)
        .forEach(each -> certain.add(each.kind()));
    for (Channel each : found) {
      boolean wind = each.kind() == Kind.SPEED || each.kind() == Kind.DIRECTION;
      if (axes.contains(each.column())) {
        all.add(each.as(Kind.OTHER, true));
      } else if (wind && !each.certain() && certain.contains(each.kind())) {
        all.add(each.as(Kind.OTHER, false));
        doubted.add(each.column());
      } else {
        all.add(each);
      }
    }
  }

  /** Returns the columns other than the time, in the file's order. */
  public List<Channel> all() {
    return Collections.unmodifiableList(all);
  }

  /** Returns the channels of one kind and statistic. */
  public List<Channel> of(Kind kind, Statistic statistic) {
    return all.stream().filter(c -> c.kind() == kind && c.statistic() == statistic).toList();
  }

  /** Returns what a column holds, also one that the user has named. */
  public Channel of(Column column) {
    return Channel.of(column, columns.sample(column));
  }

  /** Returns each group of two or three components of the wind. */
  public List<List<Column>> sonics() {
    return sonics;
  }

  /**
   * Returns the vane that is named like a sensor, or else the nearest in height. Of two equally
   * near it is the higher and then the first by name, so the order of columns never counts.
   */
  public Optional<Column> vaneFor(Column sensor, double height) {
    List<Channel> vanes = of(Kind.DIRECTION, Statistic.MEAN);
    boolean anyMoves = vanes.stream().anyMatch(vane -> !standsStill(vane));
    String instrument = of(sensor).instrument();
    return vanes.stream()
        .filter(vane -> !anyMoves || !standsStill(vane))
        .min(
            Comparator.comparing((Channel vane) -> !vane.instrument().equals(instrument))
                .thenComparingDouble(vane -> Math.abs(vane.height() - height))
                .thenComparingDouble(vane -> -vane.height())
                .thenComparing(vane -> vane.column().key()))
        .map(Channel::column);
  }

  private boolean standsStill(Channel vane) {
    CellSample values = columns.sample(vane.column());
    return values.distinct() <= 1 && (values.filled() == 0 || values.filled() >= 36);
  }

  /** Returns the columns whose value other than zero rules out a column's value in that row. */
  public List<Column> switchesOf(Column column) {
    List<String> names = List.of("", column.key(), of(column).instrument());
    return columns.all().stream()
        .filter(each -> Term.DISABLED.starts(each.name()))
        .filter(each -> names.contains(Column.key(Term.DISABLED.removeFrom(each.name()))))
        .toList();
  }

  /** Names the columns that might have been taken for wind, and were not. */
  public Optional<String> note() {
    return doubted.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Not taken for wind, since neither name nor unit is clear: "
                + doubted.stream()
                    .limit(MOST_NAMED)
                    .map(Column::toString)
                    .collect(Collectors.joining(", "))
                + (doubted.size() > MOST_NAMED ? " and more." : "."));
  }
}
