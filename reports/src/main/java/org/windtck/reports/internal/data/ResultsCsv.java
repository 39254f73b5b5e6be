package org.windtck.reports.internal.data;

import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.Condition;
import org.windtck.engine.internal.certificate.Measurement;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.exhibit.Table;

/** Writes {@code results.csv}: one row for each result, as in RFC 4180. */
public final class ResultsCsv {
  private static final String HEADER =
      "source,condition,speed,hub_height,class,intensity,criterion,variant,verdict,estimate,"
          + "interval_low,interval_high,expected,limit_low,limit_high,unit,limits_origin,"
          + "overridden,records,reason";
  private static final int MEASUREMENT_COLUMNS = 9;
  private static final Pattern FORMULA = Pattern.compile("[\\s\\p{Z}\\p{C}]*[-=+@]");
  private static final Pattern FIGURE = Pattern.compile("[-+][0-9.]+( ?%|°)?");
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\t\r\n]");

  private ResultsCsv() {}

  /** Returns the file's text. */
  public static String of(Certificate certificate) {
    StringJoiner lines = new StringJoiner("\r\n", "", "\r\n").add(HEADER);
    certificate.results().forEach(result -> lines.add(row(result)));
    return lines.toString();
  }

  /** Returns a table of the report in the same form. */
  public static String of(Table table) {
    return Stream.concat(Stream.of(table.header()), table.rows().stream())
        .map(
            row ->
                row.stream()
                    .map(cell -> FIGURE.matcher(cell).matches() ? cell : text(cell))
                    .collect(Collectors.joining(",", "", "\r\n")))
        .collect(Collectors.joining());
  }

  private static String row(Result result) {
    Condition condition = result.condition();
    return String.join(
        ",",
        text(result.source()),
        text(condition.label()),
        number(condition.speed()),
        number(condition.hubHeight()),
        text(condition.turbulenceClass()),
        number(condition.intensity()),
        text(result.check().criterion()),
        text(result.check().variant()),
        result.verdict().id(),
        figures(result.finding().measurement()),
        String.valueOf(result.records()),
        text(
            (result.isLeftToSet() ? "left to the set, so all speeds together decide: " : "")
                + result.finding().reason()));
  }

  private static String figures(@Nullable Measurement measurement) {
    if (measurement == null) {
      return ",".repeat(MEASUREMENT_COLUMNS - 1);
    }
    return String.join(
        ",",
        number(measurement.estimate()),
        range(measurement.interval()),
        number(measurement.expected()),
        range(measurement.limits().range()),
        text(measurement.unit()),
        text(measurement.limits().origin()),
        String.valueOf(measurement.limits().overridden()));
  }

  private static String range(@Nullable Range range) {
    return range == null ? "," : number(range.low()) + "," + number(range.high());
  }

  private static String number(@Nullable Double value) {
    return value != null && Double.isFinite(value) ? value.toString() : "";
  }

  /** An apostrophe keeps a spreadsheet from running text as a formula. */
  private static String text(@Nullable String value) {
    if (value == null) {
      return "";
    }
    String cell = FORMULA.matcher(value).lookingAt() ? "'" + value : value;
    return NEEDS_QUOTES.matcher(cell).find() ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
  }
}
