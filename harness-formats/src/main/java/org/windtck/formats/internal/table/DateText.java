package org.windtck.formats.internal.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.windtck.formats.internal.table.TableOptions.DateOrder;

/** A date, a time of day or both, as written in one cell. */
final class DateText {
  static final int DAY_SECONDS = 86_400;

  private static final List<String> MONTHS =
      List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
  private static final String PART = "\\d{1,4}|(?:" + String.join("|", MONTHS) + ")[a-z]{0,6}";
  private static final String ZONE =
      " ?(?:z|utc|gmt)?(?:(?<sign>[-+])(?<zh>\\d\\d):?(?<zm>\\d\\d)?)?";
  private static final Pattern WRITTEN =
      Pattern.compile(
          "(?i)(?:(?<a>"
              + PART
              + ")(?<mark>[-/. ]) ?(?<b>"
              + PART
              + ")(?:\\k<mark>|,) ?(?<c>\\d{1,4})"
              + "(?:$|[t_]|,? +))?"
              + "(?:(?<h>\\d\\d?):(?<m>\\d\\d)(?::(?<s>\\d\\d(?:[.,]\\d+|:\\d{3})?))?(?: ?(?<half>[ap])m)?"
              + ZONE
              + ")?");
  private static final Pattern COMPACT =
      Pattern.compile(
          "(?i)(?<a>(?:18|19|20|21)\\d\\d)(?<mark>)(?<b>0[1-9]|1[0-2])(?<c>[0-3]\\d)"
              + "(?:[t_ -]?(?<h>[0-2]\\d):?(?<m>[0-5]\\d)?:?(?<s>[0-5]\\d(?:[.,]\\d+)?)?(?<half>a^)?"
              + ZONE
              + ")?");

  private final Matcher match;

  private DateText(Matcher match) {
    this.match = match;
  }

  static @Nullable DateText parse(String text) {
    if (text.isEmpty() || text.length() > 64) {
      return null;
    }
    Matcher match = WRITTEN.matcher(text);
    if (match.matches()) {
      boolean threeNumbers = " ".equals(match.group("mark")) && text.matches("[\\d ]+");
      return threeNumbers ? null : new DateText(match);
    }
    match = COMPACT.matcher(text);
    return match.matches() ? new DateText(match) : null;
  }

  static boolean resembles(String text) {
    return parse(text) != null;
  }

  boolean hasDate() {
    return match.group("a") != null;
  }

  /** Returns the order that the spelling shows, or null. Dates with points are day-first. */
  @Nullable DateOrder evidentOrder() {
    if (isName("a")) {
      return DateOrder.MONTH_FIRST;
    }
    if (match.group("a").length() == 4) {
      return DateOrder.YEAR_FIRST;
    }
    if (isName("b") || integer("a") > 12) {
      return DateOrder.DAY_FIRST;
    }
    if (integer("b") > 12) {
      return DateOrder.MONTH_FIRST;
    }
    return match.group("mark").equals(".") ? DateOrder.DAY_FIRST : null;
  }

  /**
   * Returns seconds since 1970, or since midnight if there is no date.
   *
   * @throws DateTimeException if there is no such day or time
   */
  double seconds(DateOrder order) {
    int hour = integer("h");
    String half = match.group("half");
    if (half != null) {
      hour = hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
    }
    double clock = hour * 3600 + integer("m") * 60 + secondOfMinute();
    if (clock > DAY_SECONDS || integer("m") > 59 || secondOfMinute() >= 61) {
      throw new DateTimeException("no such time");
    }
    int zone =
        (integer("zh") * 3600 + integer("zm") * 60) * ("-".equals(match.group("sign")) ? -1 : 1);
    return (hasDate() ? date(order).toEpochDay() * DAY_SECONDS : 0) - zone + clock;
  }

  double secondOfMinute() {
    String text = match.group("s");
    // LI-COR sets milliseconds off with a colon.
    return text == null ? 0 : Double.parseDouble(text.replace(',', '.').replace(':', '.'));
  }

  /** Returns where the seconds start if they end the text, else -1. */
  int trailingSeconds() {
    return match.end("s") == match.end() ? match.start("s") : -1;
  }

  private LocalDate date(DateOrder order) {
    if (match.group("a").length() == 4 && !isName("a")) {
      return date("a", "b", "c");
    }
    if (isName("a") || (order == DateOrder.MONTH_FIRST && !isName("b"))) {
      return date("c", "a", "b");
    }
    return order == DateOrder.YEAR_FIRST && match.group("c").length() < 4
        ? date("a", "b", "c")
        : date("c", "b", "a");
  }

  private LocalDate date(String yearGroup, String month, String day) {
    return LocalDate.of(fullYear(integer(yearGroup)), integer(month), integer(day));
  }

  /** Two-digit years follow POSIX: 69 is 1969, and 68 is 2068. */
  static int fullYear(int year) {
    return year + (year >= 100 ? 0 : year >= 69 ? 1900 : 2000);
  }

  /** Respells a time of day that has no colon: loggers write 00:10 as the number 10. */
  static String withColon(String clock) {
    if (clock.length() > 4 || clock.contains(":")) {
      return clock;
    }
    String padded = "0".repeat(4 - clock.length()) + clock;
    return padded.substring(0, 2) + ":" + padded.substring(2);
  }

  /** Returns the seconds since midnight, or NaN if the text is no time of day. */
  static double timeOfDay(String text) {
    DateText clock = parse(withColon(text));
    return clock == null || clock.hasDate() ? Double.NaN : clock.seconds(DateOrder.YEAR_FIRST);
  }

  private boolean isName(String group) {
    return Character.isLetter(match.group(group).charAt(0));
  }

  private int integer(String group) {
    String text = match.group(group);
    if (text == null) {
      return 0;
    }
    return isName(group)
        ? MONTHS.indexOf(text.substring(0, 3).toLowerCase(Locale.ROOT)) + 1
        : Integer.parseInt(text);
  }
}
