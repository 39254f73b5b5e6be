package org.windtck.formats.internal.table;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.time.DateTimeException;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.windtck.formats.internal.table.TableOptions.DateOrder;

/**
 * Reads the time of a table's current row: a date with or without a time, a date column and a time
 * column, a column for each part, a time of day, or a count of seconds. A stated zone offset is
 * removed; a stamp without one is taken as it stands.
 */
public final class Timestamps {
  /** Days from a spreadsheet's day 0 to 1970. */
  private static final int SPREADSHEET_EPOCH = 25_569;

  private final TableReader table;
  private final List<Column> columns;
  private final boolean written;
  private final boolean serialDays;
  private final boolean calendar;
  private final double factor;
  private final DateOrder order;
  private final @Nullable SplitTime split;
  private final boolean dayFirstAssumed;
  private String minute = "";
  private double minuteStart;
  private double previous = Double.NaN;

  private Timestamps(TableReader table, List<Column> columns) {
    this.table = table;
    this.columns = columns;
    Column column = columns.get(0);
    split = columns.size() > 2 || Term.YEAR.matches(column.name()) ? new SplitTime(columns) : null;
    try (TableReader ahead = table.reopen()) {
      boolean any = ahead.next();
      while (any && ahead.isMissing(column)) {
        any = ahead.next();
      }
      DateText first = any && split == null ? DateText.parse(text(ahead)) : null;
      boolean counted =
          Quantity.TIME.factor(column.unit()).isPresent() && Numbers.isNumber(ahead.text(column));
      written = split == null && !counted && (first != null || !Numbers.isNumber(text(ahead)));
      serialDays = split == null && !written && !counted && holdsSerialDays(ahead, column);
      calendar = split != null || serialDays || (written && first != null && first.hasDate());
      factor = Quantity.TIME.factor(column.unit()).orElse(1);
      DateOrder stated = table.options().dateOrder();
      Optional<DateOrder> found =
          stated != null
              ? Optional.of(stated)
              : written && calendar ? findOrder(ahead) : Optional.of(DateOrder.YEAR_FIRST);
      order = found.orElse(DateOrder.DAY_FIRST);
      dayFirstAssumed = found.isEmpty();
    }
  }

  /** Tells a spreadsheet's day numbers from seconds, which advance by round steps. */
  private static boolean holdsSerialDays(TableReader ahead, Column column) {
    double first = ahead.number(column);
    if (first < 1000 || first > 100_000 || column.key().contains("date")) {
      return first < 100_000 && column.key().contains("date");
    }
    double step = ahead.next() ? ahead.number(column) - first : 0;
    // Ten minutes are 0.00694 days; samples at 128 Hz are 0.00781 s apart.
    return step > 0
        && step < 0.0075
        && (step < 1e-4 || Math.abs(Math.IEEEremainder(step, 1e-4)) > 1e-6);
  }

  /**
   * Reads the time from the named columns, or else from those that {@link TimeColumns} finds. Dates
   * that fit both orders are read day-first; see {@link #requireOrder}.
   */
  public static Optional<Timestamps> find(TableReader table) {
    List<Column> found = table.columns().time();
    return found.isEmpty() ? Optional.empty() : Optional.of(new Timestamps(table, found));
  }

  /** Says whether no date shows if the day or the month comes first. */
  public boolean isDayFirstAssumed() {
    return dayFirstAssumed;
  }

  /** Refuses dates that fit both orders, for a use whose figures depend on them. */
  public Timestamps requireOrder() {
    if (dayFirstAssumed) {
      try (TableReader ahead = table.reopen()) {
        ahead.next();
        throw ahead.error(
            TableReader.quote(text(ahead))
                + " may have the day or the month first, and no other date in the file shows which;"
                + " set the option 'date-order' to day-first or month-first");
      }
    }
    return this;
  }

  /** Returns the columns that hold the time. */
  public List<Column> columns() {
    return columns;
  }

  /** Says whether the times are dates, counted from 1970, and not from a start of their own. */
  public boolean isCalendar() {
    return calendar;
  }

  /** Returns the current row's time in seconds, or NaN if the row has none. */
  public double seconds() {
    if (split != null) {
      return split.seconds(table);
    }
    if (!written) {
      double value = table.number(columns.get(0));
      return serialDays
          ? Math.rint((value - SPREADSHEET_EPOCH) * DateText.DAY_SECONDS * 100) / 100
          : value * factor;
    }
    String text = text(table);
    double seconds = withinMinute(text);
    if (Double.isNaN(seconds) && !table.isMissing(columns.get(0))) {
      seconds = parse(text);
    }
    if (!calendar && !Double.isNaN(seconds)) {
      // A bare time of day runs on past midnight.
      double days =
          Double.isNaN(previous) ? 0 : Math.rint((previous - seconds) / DateText.DAY_SECONDS);
      seconds += Math.max(0, days) * DateText.DAY_SECONDS;
      previous = seconds;
    }
    return seconds;
  }

  /** Fast records change only their seconds from row to row. */
  private double withinMinute(String text) {
    int start = minute.length();
    if (start == 0
        || text.length() < start + 2
        || !text.startsWith(minute)
        || text.charAt(start) > '5') {
      return Double.NaN;
    }
    for (int i = start; i < text.length(); i++) {
      char c = text.charAt(i);
      if (i == start + 2 ? c != '.' : c < '0' || c > '9') {
        return Double.NaN;
      }
    }
    return minuteStart + JavaDoubleParser.parseDouble(text, start, text.length() - start);
  }

  private double parse(String text) {
    DateText stamp = DateText.parse(text);
    if (stamp == null || stamp.hasDate() != calendar) {
      throw table.error(
          TableReader.quote(text) + " is not a time; write it as in 2024-01-31 23:50:00");
    }
    double seconds = seconds(table, stamp, order);
    minute = text.substring(0, Math.max(0, stamp.trailingSeconds()));
    minuteStart = Math.rint(seconds - stamp.secondOfMinute());
    return seconds;
  }

  private double seconds(TableReader row, DateText stamp, DateOrder tried) {
    try {
      return stamp.seconds(tried);
    } catch (DateTimeException e) {
      throw row.error(
          TableReader.quote(text(row))
              + " is no real date and time when read "
              + tried.name().toLowerCase(Locale.ROOT).replace('_', '-')
              + "; correct it, or set the option 'date-order'");
    }
  }

  private String text(TableReader row) {
    String text = row.text(columns.get(0));
    if (columns.size() == 1) {
      return text;
    }
    String clock = row.text(columns.get(1));
    boolean hours = Term.HOUR.matches(columns.get(1).name()) && clock.matches("\\d\\d?");
    return text
        + " "
        + (hours ? "0".repeat(2 - clock.length()) + clock + ":00" : DateText.withColon(clock));
  }

  /** Looks for a day above 12, or else for a midnight that only one order passes without a jump. */
  private Optional<DateOrder> findOrder(TableReader ahead) {
    Set<DateOrder> smooth = EnumSet.noneOf(DateOrder.class);
    boolean matters = false;
    double lastByDay = Double.NaN;
    double lastByMonth = Double.NaN;
    do {
      DateText stamp = DateText.parse(text(ahead));
      if (stamp != null && stamp.hasDate()) {
        DateOrder evident = stamp.evidentOrder();
        if (evident != null) {
          return Optional.of(evident);
        }
        double byDay = seconds(ahead, stamp, DateOrder.DAY_FIRST);
        double byMonth = seconds(ahead, stamp, DateOrder.MONTH_FIRST);
        boolean daySmooth = Math.abs(byDay - lastByDay) < DateText.DAY_SECONDS / 2.0;
        if (daySmooth != (Math.abs(byMonth - lastByMonth) < DateText.DAY_SECONDS / 2.0)) {
          smooth.add(daySmooth ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST);
        }
        matters |= byDay != byMonth;
        lastByDay = byDay;
        lastByMonth = byMonth;
      }
    } while (ahead.next());
    if (matters && smooth.size() != 1) {
      return Optional.empty();
    }
    return Optional.of(matters ? smooth.iterator().next() : DateOrder.DAY_FIRST);
  }
}
