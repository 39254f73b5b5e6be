package org.windtck.formats.internal.table;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windtck.api.Options;

/**
 * What a user may state about a table. Whatever is null or zero is detected.
 *
 * @param headerLine the line with the column names, counted from 1
 * @param missing further codes that stand for no value, as written in the file
 * @param timeColumns one column, a date and a time, or the parts from the year down
 * @param sheet of a workbook
 */
public record TableOptions(
    @Nullable Delimiter delimiter,
    @Nullable Decimal decimal,
    @Nullable Charset encoding,
    @Nullable DateOrder dateOrder,
    int headerLine,
    List<String> missing,
    List<String> timeColumns,
    @Nullable String sheet) {

  /** Detects everything. */
  public static final TableOptions DETECT = from(Options.of(Map.of()));

  private static final int MOST_TIME_COLUMNS = 6;

  /** What stands between cells, in the order that settles a tie. */
  public enum Delimiter {
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(','),
    BAR('|'),
    /** Any run of spaces and tabs. */
    SPACE(' ');

    final char symbol;

    Delimiter(char symbol) {
      this.symbol = symbol;
    }

    static Optional<Delimiter> of(String symbol) {
      return Stream.of(values()).filter(d -> symbol.equals(String.valueOf(d.symbol))).findFirst();
    }
  }

  /** The decimal mark. */
  public enum Decimal {
    POINT,
    COMMA
  }

  /** How to read a date such as 01/02/03. */
  public enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST,
    YEAR_FIRST
  }

  /**
   * Reads {@code delimiter}, {@code decimal}, {@code encoding}, {@code date-order}, {@code
   * header-line}, {@code missing}, {@code time-column} and {@code sheet}.
   */
  public static TableOptions from(Options options) {
    Optional<Delimiter> delimiter =
        options
            .text("delimiter")
            .flatMap(Delimiter::of)
            .or(() -> options.choice("delimiter", Delimiter.class));
    Decimal decimal =
        switch (options.text("decimal").orElse("")) {
          case "." -> Decimal.POINT;
          case "," -> Decimal.COMMA;
          default -> options.choice("decimal", Decimal.class).orElse(null);
        };
    List<String> time = options.texts("time-column");
    if (time.size() > MOST_TIME_COLUMNS) {
      throw options.invalid(
          "time-column",
          "must name one column, a date and a time column, or those from the year down to the second");
    }
    return new TableOptions(
        delimiter.orElse(null),
        decimal,
        options.text("encoding").map(name -> charset(options, name)).orElse(null),
        options.choice("date-order", DateOrder.class).orElse(null),
        (int) options.integer("header-line", 1, 100_000).orElse(0),
        options.texts("missing"),
        time,
        options.text("sheet").orElse(null));
  }

  private static Charset charset(Options options, String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw options.invalid(
          "encoding", "must be an encoding such as utf-8 or windows-1251, but is '" + name + "'");
    }
  }
}
