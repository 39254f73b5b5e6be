package org.windtck.formats.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.windtck.api.InputException;
import org.windtck.formats.internal.table.TableOptions.Delimiter;
import org.windtck.formats.internal.text.Lines;

/**
 * Streams the rows of a table, saved in any usual way. Blank rows, comments, repeats of the header,
 * totals and closing remarks are passed over. Every fault is an {@link InputException} with file
 * and line.
 *
 * <pre>{@code
 * try (TableReader table = TableReader.open(file, TableOptions.from(options))) {
 *   Column speed = table.columns().find("speed", "ws").orElseThrow(...);
 *   double factor = table.columns().factor(speed, Quantity.SPEED);
 *   while (table.next()) {
 *     use(factor * table.number(speed));
 *   }
 * }
 * }</pre>
 */
public final class TableReader implements AutoCloseable {
  private static final int MOST_QUOTED_LINES = 50;

  private final Path file;
  private final TableOptions options;
  private final TableDialect layout;
  private final Columns columns;
  private final Lines lines;
  private final Cells cells;
  private final Numbers numbers;
  private final List<String> headerLines;
  private final double[] missingCodes;
  private long line;
  private long cutLine;
  private final LineNumbers noData = new LineNumbers();
  private boolean inSection;

  private TableReader(Path file, TableOptions options, TableDialect layout, Columns columns) {
    this.file = file;
    this.options = options;
    this.layout = layout;
    Header header = layout.header();
    this.columns = columns;
    cells = new Cells(layout.delimiter());
    numbers = new Numbers(layout.decimal(), options.decimal() != null);
    int above = Math.min(header.firstDataLine() - 1, layout.start().size());
    headerLines = layout.start().subList(Math.max(0, Math.min(header.line() - 2, above)), above);
    missingCodes =
        options.missing().stream()
            .map(code -> code.replace(',', '.'))
            .filter(code -> code.matches("[-+]?\\d+\\.?\\d*([eE][-+]?\\d+)?"))
            .mapToDouble(Double::parseDouble)
            .toArray();
    lines = layout.source().open();
  }

  /** Opens a table, placed before its first row. */
  public static TableReader open(Path file, TableOptions options) {
    TableDialect layout = TableDialect.of(file, options);
    List<Column> all = layout.columns();
    Function<List<CellSample>, TableReader> reader =
        samples ->
            new TableReader(
                file,
                options,
                layout,
                new Columns(file, layout.header().line(), all, samples, options.timeColumns()));
    try (TableReader ahead = reader.apply(List.of())) {
      return reader.apply(CellSample.of(ahead));
    }
  }

  /** Opens the same table a second time, to look ahead. */
  public TableReader reopen() {
    return new TableReader(file, options, layout, columns);
  }

  /** Returns the file. */
  public Path file() {
    return file;
  }

  /** Returns the columns. */
  public Columns columns() {
    return columns;
  }

  /** Returns the lines above the column names that are not blank, such as TOA5's first. */
  public List<String> preamble() {
    return layout.preamble();
  }

  /** Moves to the next row, and says whether there is one. */
  public boolean next() {
    for (String text = lines.next(); text != null; text = lines.next()) {
      line = lines.number();
      if (line < layout.header().firstDataLine()
          || LeadingRows.isComment(text, layout.valueColumns().get(0))) {
        continue;
      }
      if (headerLines.contains(text)) {
        inSection &= text.isBlank();
        continue;
      }
      split(text);
      int filled = cells.filled();
      if (filled > 0 && isNoData(filled)) {
        noData.add(line);
      } else if (filled > 0 && hasItsCells(filled)) {
        if (layout.packed() != null) {
          layout.packed().unpack(cells);
        }
        return true;
      }
    }
    return false;
  }

  /** Tells a total, a remark, or a line of a block such as Ammonit's [System]. */
  private boolean isNoData(int filled) {
    int first = 0;
    while (cells.start(first) == cells.end(first)) {
      first++;
    }
    char initial = cells.line().charAt(cells.start(first));
    if (initial != '[' && !Character.isLetter(initial)) {
      inSection = false;
      return false;
    }
    String label = cells.text(first);
    inSection |= filled == 1 && label.matches("\\[[^\\[\\]]+]");
    if (inSection || !layout.valueColumns().get(first)) {
      return inSection;
    }
    boolean remark = filled == 1 && columns.all().size() > 1 && !isMissing(columns.all().get(0));
    return Term.TOTAL.matches(label) || (remark && !DateText.resembles(label));
  }

  private void split(String text) {
    cells.split(text);
    for (int extra = 0; cells.hasOpenQuote() && (extra > 0 || lines.ended()); extra++) {
      String more = lines.next();
      if (more == null || extra == MOST_QUOTED_LINES || cells.line().length() > Lines.MAX_LENGTH) {
        throw error("a quotation mark opens a cell and none closes it");
      }
      cells.split(cells.line() + "\n" + more);
    }
    if (layout.header().splitStamp() >= 0) {
      cells.join(layout.header().splitStamp());
    }
  }

  private boolean hasItsCells(int filled) {
    int width = layout.header().columns().size();
    if (!lines.ended() && (cells.count() < width || cells.hasOpenQuote())) {
      cutLine = line;
      return false;
    }
    // Between blanks, nothing shows which cell a short row lacks.
    if (filled > width || (filled < width && layout.delimiter() == Delimiter.SPACE)) {
      throw error(
          "the row has "
              + filled
              + " cells, but the table has "
              + width
              + " columns; "
              + (layout.delimiter() == Delimiter.COMMA
                  ? "quote cells that hold a comma, and save decimal commas with semicolons between cells"
                  : "give every cell a value, quote those that hold the delimiter, or set the option 'delimiter'"));
    }
    return true;
  }

  /** Returns the line on which the current row starts, counted from 1. */
  public long line() {
    return line;
  }

  /** Returns a cell of the current row without quotes and padding; empty if the row lacks it. */
  public String text(Column column) {
    return cells.text(column.index());
  }

  /** Says whether a cell is empty, or holds a word or a stated code for no value. */
  public boolean isMissing(Column column) {
    String text = text(column);
    // NDBC writes MM for a missing measurement.
    return Numbers.isMissing(text)
        || text.equals("MM")
        || options.missing().stream().anyMatch(text::equalsIgnoreCase);
  }

  /**
   * Returns a cell's number in the file's own unit, or NaN where it has no value. A per cent sign
   * is dropped. Numeric codes such as -9999 count as no value only if the options list them.
   */
  public double number(Column column) {
    double value;
    try {
      value = numbers.parse(cells.line(), cells.start(column.index()), cells.end(column.index()));
    } catch (NumberFormatException e) {
      if (isMissing(column)) {
        return Double.NaN;
      }
      throw error(column, String.valueOf(e.getMessage()));
    }
    for (double code : missingCodes) {
      if (value == code) {
        return Double.NaN;
      }
    }
    return value;
  }

  /** Returns a cell's number, or nothing where it holds none or holds anything else. */
  public OptionalDouble numberIfAny(Column column) {
    try {
      double value = number(column);
      return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    } catch (InputException e) {
      return OptionalDouble.empty();
    }
  }

  /** Returns a cell's number, and refuses a cell without one. */
  public double requiredNumber(Column column) {
    double value = number(column);
    if (Double.isNaN(value)) {
      throw error(
          column
              + " needs a number, but "
              + (text(column).isEmpty() ? "is empty" : "has " + quote(text(column))));
    }
    return value;
  }

  /** Returns what was assumed or left out so far, as sentences for the report. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>(layout.source().note().stream().toList());
    if (!noData.isEmpty()) {
      notes.add(file.getFileName() + ": left out totals and remarks, on " + noData + ".");
    }
    if (lines.assumedCodePage()) {
      notes.add(
          file.getFileName()
              + " is not UTF-8 and was read as Windows-1252; if names look wrong, set the option 'encoding'.");
    }
    if (cutLine > 0) {
      notes.add(
          file.getFileName() + " ends in the middle of line " + cutLine + ", which was left out.");
    }
    return notes;
  }

  /** Makes the exception for a fault in the current row. */
  public InputException error(String problem) {
    return InputException.of(file, line, problem);
  }

  /** Makes the exception for a cell; the problem is the rest of a sentence that starts with it. */
  public InputException error(Column column, String problem) {
    return error(quote(text(column)) + " in " + column + " " + problem);
  }

  TableOptions options() {
    return options;
  }

  /** Quotes a file's text for a message: short, and without control characters. */
  public static String quote(String text) {
    String shown = text.length() > 60 ? text.substring(0, 60) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cc}", " ") + "'";
  }

  @Override
  public void close() {
    lines.close();
  }
}
