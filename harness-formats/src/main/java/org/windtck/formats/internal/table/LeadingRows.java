package org.windtck.formats.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.windtck.formats.internal.table.TableOptions.Decimal;
import org.windtck.formats.internal.table.TableOptions.Delimiter;

/** The first rows of a file as one delimiter splits them, and what they show about the table. */
final class LeadingRows {
  private static final int MOST_QUOTED_LINES = 8;
  private static final int MOST_SITE_ROWS = 2;

  /** A row that is not blank. A comment's cells are those after its sign. */
  record Row(int line, List<String> cells, boolean comment, BitSet values, BitSet words) {
    String cell(int index) {
      return index < cells.size() ? cells.get(index) : "";
    }

    int width() {
      return Math.max(values.length(), words.length());
    }
  }

  final Delimiter delimiter;
  final List<Row> rows = new ArrayList<>();
  final BitSet valueColumns = new BitSet();

  /** The place in {@link #rows} before which no row is data. */
  private final int tableStart;

  LeadingRows(List<String> lines, Delimiter delimiter) {
    this.delimiter = delimiter;
    Cells cells = new Cells(delimiter);
    int next = 0;
    while (next < lines.size()) {
      int first = next++;
      String line = lines.get(first);
      boolean comment = isComment(line, false);
      cells.split(comment ? line.replaceFirst("^\\s*(#+|//|```|%|!)", "") : line);
      int last = Math.min(lines.size(), first + MOST_QUOTED_LINES);
      for (int end = next + 1; !comment && cells.hasOpenQuote() && end <= last; end++) {
        Cells joined = new Cells(delimiter).split(String.join("\n", lines.subList(first, end)));
        if (!joined.hasOpenQuote()) {
          cells = joined;
          next = end;
        }
      }
      if (cells.filled() > 0) {
        rows.add(row(first + 1, cells.texts(), comment));
      }
    }
    tableStart = findTableStart();
    findValueColumns();
  }

  /**
   * A preamble may hold numbers, and be longer than the table. It ends at a row of names that is
   * wider than all of it, or that follows a site's few figures and a blank line.
   */
  private int findTableStart() {
    int start = 0;
    int widest = 0;
    int valueRows = 0;
    Set<List<String>> seen = new HashSet<>();
    for (int i = 0; i + 1 < rows.size(); i++) {
      Row row = rows.get(i);
      if (row.comment()) {
        continue;
      }
      if (!row.values().isEmpty()) {
        widest = Math.max(widest, row.width());
        valueRows++;
      } else if (seen.add(row.cells()) && row.words().cardinality() > 1 && valueRows > 0) {
        Row next = rows.get(i + 1);
        boolean heads = next.width() <= row.width() && 2 * next.width() > row.width();
        boolean apart = valueRows <= MOST_SITE_ROWS && rows.get(i - 1).line() < row.line() - 1;
        if (heads && (next.width() > widest || (apart && !next.values().isEmpty()))) {
          start = i;
        }
      }
    }
    return start;
  }

  /** Says whether a line is a comment. Where rows start with a name, "#3" is a name. */
  static boolean isComment(String line, boolean startsWithValue) {
    String text = line.stripLeading();
    if (text.isEmpty() || "#/`%!".indexOf(text.charAt(0)) < 0) {
      return false;
    }
    return text.matches("(?s)(#(?!\\d|N/A|DIV/|VALUE!|NUM!|REF!)|//|```|%|!).*")
        || (startsWithValue && text.matches("#\\d.*"));
  }

  private static Row row(int line, List<String> cells, boolean comment) {
    BitSet values = new BitSet();
    BitSet words = new BitSet();
    for (int i = 0; i < cells.size(); i++) {
      String cell = cells.get(i);
      if (!Numbers.isMissing(cell)) {
        (Numbers.isNumber(cell) || DateText.resembles(cell) || PackedWind.resembles(cell)
                ? values
                : words)
            .set(i);
      }
    }
    return new Row(line, cells, comment, values, words);
  }

  /** The later half of the rows that hold values, which a preamble hardly reaches. */
  List<Row> body() {
    List<Row> filled =
        rows.stream()
            .skip(tableStart)
            .filter(r -> !r.comment() && !r.values().isEmpty() && !Term.TOTAL.matches(r.cell(0)))
            .toList();
    return filled.subList(
        filled.size() < 3 ? Math.max(0, filled.size() - 1) : filled.size() / 2, filled.size());
  }

  private void findValueColumns() {
    int[] votes = new int[rows.stream().mapToInt(Row::width).max().orElse(0)];
    for (Row row : body()) {
      row.values().stream().forEach(column -> votes[column]++);
      row.words().stream().forEach(column -> votes[column]--);
    }
    IntStream.range(0, votes.length).filter(i -> votes[i] > 0).forEach(valueColumns::set);
  }

  /** The usual number of cells in a row of data, without empty ones at its end. */
  int width() {
    int[] widths = body().stream().mapToInt(Row::width).sorted().toArray();
    return widths.length == 0 ? 0 : widths[widths.length / 2];
  }

  /** Returns the line above which this delimiter shows only a preamble. */
  int tableLine() {
    return tableStart == 0 ? 0 : rows.get(tableStart).line();
  }

  /** Counts the characters from a line on that this delimiter explains as numbers and dates. */
  long explained(int firstLine) {
    return rows.stream()
        .filter(row -> row.line() >= firstLine && !row.comment() && row.cells().size() > 1)
        .mapToLong(row -> row.values().stream().map(i -> explained(row.cell(i))).sum())
        .sum();
  }

  /** "40," is a number only to a reader that has missed the commas between cells. */
  private static int explained(String cell) {
    return cell.endsWith(",") ? 0 : cell.replace(" ", "").length();
  }

  /** Returns the place in {@link #rows} of the first row of data, or their count. */
  int firstData() {
    int width = width();
    for (int i = tableStart; i < rows.size(); i++) {
      Row row = rows.get(i);
      long values = row.values().stream().filter(valueColumns::get).count();
      long words = row.words().stream().filter(valueColumns::get).count();
      if (!row.comment() && values > 2 * words && row.cells().size() >= width) {
        return i;
      }
    }
    return rows.size();
  }

  /** Returns the decimal mark that most cells from a line on prove, or null. */
  @Nullable Decimal decimal(int firstLine) {
    List<String> cells =
        rows.stream()
            .filter(row -> row.line() >= firstLine && !row.comment())
            .flatMap(row -> row.values().stream().filter(valueColumns::get).mapToObj(row::cell))
            .toList();
    List<Decimal> proofs = cells.stream().flatMap(cell -> Numbers.proof(cell).stream()).toList();
    if (!proofs.isEmpty()) {
      return 2 * Collections.frequency(proofs, Decimal.COMMA) > proofs.size()
          ? Decimal.COMMA
          : Decimal.POINT;
    }
    // Spreadsheets write semicolons because the comma is their decimal mark.
    boolean commas = cells.stream().anyMatch(cell -> cell.contains(","));
    return commas && delimiter == Delimiter.SEMICOLON ? Decimal.COMMA : null;
  }
}
