package org.windtck.formats.internal.mast;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.windtck.api.InputException;
import org.windtck.formats.internal.table.Column;
import org.windtck.formats.internal.table.LineNumbers;
import org.windtck.formats.internal.table.TableReader;
import org.windtck.formats.internal.table.Timestamps;

/**
 * The time of ten-minute records. It only sorts them and tells repeats, so a stamp that cannot be
 * read refuses no file.
 */
final class RowClock {
  private final TableReader table;
  private final List<Column> columns;
  private final LineNumbers untimed = new LineNumbers();
  private final Map<String, Double> unread = new HashMap<>();
  private Optional<Timestamps> stamps;

  RowClock(TableReader table) {
    this.table = table;
    columns =
        table.columns().time().stream()
            .filter(c -> table.columns().sample(c).filled() > 0)
            .toList();
    try {
      stamps = Timestamps.find(table);
    } catch (InputException e) {
      stamps = Optional.empty();
    }
  }

  /** Says whether the current row has no time though others have, as an unlabelled total. */
  boolean lacksTime() {
    return !columns.isEmpty() && table.isMissing(columns.get(0));
  }

  /** Returns the row's time, or a number that only equal stamps share; NaN if it has none. */
  double seconds() {
    if (columns.isEmpty() || lacksTime()) {
      if (lacksTime()) {
        untimed.add(table.line());
      }
      return Double.NaN;
    }
    try {
      return stamps.map(Timestamps::seconds).orElseGet(this::byText);
    } catch (InputException e) {
      return byText();
    }
  }

  private double byText() {
    String text = columns.stream().map(table::text).collect(Collectors.joining(" "));
    return unread.computeIfAbsent(text, key -> (double) unread.size());
  }

  Optional<String> note() {
    return untimed.isEmpty()
        ? Optional.empty()
        : Optional.of("Left out rows without a time, on " + untimed + ".");
  }
}
