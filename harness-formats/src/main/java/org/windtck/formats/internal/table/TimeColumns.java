package org.windtck.formats.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the columns that hold a row's time, by their names or else by their first cells. */
final class TimeColumns {
  /** The parts of a time that is spread over several columns, from the year down. */
  private static final List<Term> PARTS =
      List.of(Term.YEAR, Term.MONTH, Term.DAY, Term.HOUR, Term.MINUTE, Term.SECOND);

  private TimeColumns() {}

  /** Returns one column, a date and a time of day, or the parts from the year down; or none. */
  static List<Column> of(Columns columns) {
    List<Column> stamps =
        columns.all().stream()
            .filter(
                c -> DateText.resembles(first(columns, c)) && !Numbers.isNumber(first(columns, c)))
            .toList();
    Optional<Column> date = columns.first(Term.DATE);
    Optional<Column> clock = columns.first(Term.CLOCK);
    Optional<Column> whole =
        columns
            .first(Term.TIMESTAMP)
            .or(() -> date)
            .or(() -> stamps.stream().filter(c -> !isClock(first(columns, c))).findFirst());
    List<Column> parts = whole.isPresent() ? List.of() : parts(columns, clock);
    if (parts.size() > 1 || (parts.size() == 1 && clock.isEmpty() && stamps.isEmpty())) {
      return parts;
    }
    // Beside a date, "T" is a temperature.
    Optional<Column> lead = whole.or(() -> stamps.stream().findFirst()).or(() -> clock);
    List<Column> found = new ArrayList<>(lead.stream().toList());
    if (lead.isPresent() && !first(columns, lead.get()).matches(".*:.*|\\d{10,}")) {
      Stream.of(
              clock.filter(c -> date.isPresent() && !c.key().equals("t")).stream(),
              columns.first(Term.HOUR).filter(c -> whole.isPresent()).stream(),
              stamps.stream())
          .flatMap(each -> each)
          .filter(c -> !c.equals(lead.get()) && first(columns, c).matches("\\d{1,4}|\\d\\d?:.*"))
          .findFirst()
          .ifPresent(found::add);
    }
    return List.copyOf(found);
  }

  /** Each part is taken once, since NDBC calls both the month and the minute "mm". */
  private static List<Column> parts(Columns columns, Optional<Column> clock) {
    List<Column> parts = new ArrayList<>();
    for (Term part : PARTS) {
      Optional<Column> found =
          columns.all().stream()
              .filter(c -> part.matches(c.name()) && !parts.contains(c))
              .filter(c -> first(columns, c).matches("\\d{1,4}([.,]0+)?"))
              .findFirst();
      if (found.isEmpty() && part == Term.HOUR) {
        clock.filter(c -> !c.key().equals("t")).ifPresent(parts::add);
      }
      // Without a month, the day is that of the year.
      if (found.isEmpty() && part != Term.MONTH) {
        break;
      }
      found.ifPresent(parts::add);
    }
    return List.copyOf(parts);
  }

  private static boolean isClock(String text) {
    return text.matches("\\d\\d?:.*");
  }

  private static String first(Columns columns, Column column) {
    return columns.sample(column).first();
  }
}
