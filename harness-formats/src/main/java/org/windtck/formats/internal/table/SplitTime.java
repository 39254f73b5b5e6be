package org.windtck.formats.internal.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;

/** Reads a time that is spread over columns for the year, month, day, hour, minute and second. */
final class SplitTime {
  private static final int[] SECONDS = {3600, 60, 1};

  private final List<Column> columns;
  private final boolean hasMonth;

  /** Takes the columns from the year down. The month may be absent, and the hour a time of day. */
  SplitTime(List<Column> columns) {
    this.columns = columns;
    hasMonth = columns.size() > 1 && !Term.DAY.matches(columns.get(1).name());
  }

  /** Returns seconds since 1970, or NaN if a part is missing. */
  double seconds(TableReader row) {
    if (columns.stream().anyMatch(row::isMissing)) {
      return Double.NaN;
    }
    int dayAt = hasMonth ? 2 : 1;
    try {
      int year = DateText.fullYear(part(row, 0));
      LocalDate date =
          hasMonth
              ? LocalDate.of(year, part(row, 1), part(row, dayAt))
              : LocalDate.ofYearDay(year, part(row, dayAt));
      double clock = 0;
      for (int i = dayAt + 1; i < columns.size() && i - dayAt <= SECONDS.length; i++) {
        Column column = columns.get(i);
        clock +=
            i == dayAt + 1 && (Term.CLOCK.matches(column.name()) || row.text(column).contains(":"))
                ? DateText.timeOfDay(row.text(column))
                : row.number(column) * SECONDS[i - dayAt - 1];
      }
      if (!(clock >= 0 && clock <= DateText.DAY_SECONDS) || year > 9999) {
        throw new DateTimeException("no such time");
      }
      return date.toEpochDay() * DateText.DAY_SECONDS + clock;
    } catch (DateTimeException e) {
      String text = columns.stream().map(row::text).collect(Collectors.joining(" "));
      throw row.error(
          TableReader.quote(text)
              + " is no real date and time; correct it, or set the option 'time-column'");
    }
  }

  private int part(TableReader row, int index) {
    return index < columns.size() ? (int) row.number(columns.get(index)) : 1;
  }
}
