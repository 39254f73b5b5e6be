package org.windtck.formats.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.windtck.api.InputException;
import org.windtck.formats.internal.table.LeadingRows.Row;
import org.windtck.formats.internal.table.TableOptions.Delimiter;

/**
 * What stands above the data.
 *
 * @param line the line of the column names, or of the first data where there are none
 * @param firstDataLine the line from which rows are data
 * @param splitStamp the cell whose date a blank parts from its time under one heading, or -1
 */
record Header(int line, int firstDataLine, List<Column> columns, int splitStamp) {
  private static final int MOST_ROWS = 4;
  private static final Pattern PROCESSING =
      Pattern.compile("(?i)smp|avg|std|sd|max|min|tot|wvc|mean");
  private static final Pattern UNIT_LIKE = Pattern.compile("[(\\[].*[)\\]]|TS|RN");

  static Header find(Path file, LeadingRows sample, int statedLine) {
    List<Row> rows = sample.rows;
    int data = sample.firstData();
    int names = statedLine > 0 ? at(file, rows, statedLine) : namesRow(sample, data);
    if (names < 0) {
      if (data == rows.size()) {
        throw InputException.of(file, rows.isEmpty() ? "is empty" : "holds no table of numbers");
      }
      int line = rows.get(data).line();
      int width =
          rows.stream().skip(data).filter(r -> !r.comment()).mapToInt(Row::width).max().orElse(0);
      return new Header(
          line,
          line,
          IntStream.range(0, width).mapToObj(i -> Column.of(i, "", "", "")).toList(),
          -1);
    }
    List<String> headings = headings(sample, rows.get(names));
    Row none = new Row(0, List.of(), false, new BitSet(), new BitSet());
    Row units = none;
    Row processing = none;
    int next = names + 1;
    for (; next < rows.size() && (next < data || rows.get(next).values().isEmpty()); next++) {
      Row row = rows.get(next);
      if (processing.line() == 0 && isProcessing(row) && (units.line() > 0 || !isUnits(row))) {
        processing = row;
      } else if (units.line() == 0 && isUnits(row)) {
        units = row;
      } else if (!row.comment()
          && !isRule(row)
          && !(row.values().isEmpty() && next < names + 3 && isToa5(rows, names - 1))) {
        break;
      }
    }
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < headings.size(); i++) {
      columns.add(Column.of(i, headings.get(i), units.cell(i), processing.cell(i)));
    }
    int first = next < rows.size() ? rows.get(next).line() : rows.get(next - 1).line() + 1;
    int stamp = next < rows.size() ? splitStamp(sample, rows.get(next), headings.size()) : -1;
    return new Header(rows.get(names).line(), first, columns, stamp);
  }

  private static int at(Path file, List<Row> rows, int line) {
    return IntStream.range(0, rows.size())
        .filter(i -> rows.get(i).line() == line)
        .findFirst()
        .orElseThrow(
            () ->
                InputException.of(
                    file,
                    line,
                    "the option 'header-line' names this line, which is blank or beyond the end"));
  }

  /** Picks the row that names the most columns; of equals, the one nearest to the data. */
  private static int namesRow(LeadingRows sample, int data) {
    List<Row> rows = sample.rows;
    for (int i = 0; i < Math.min(data + 1, rows.size() - 1); i++) {
      if (isToa5(rows, i) && 2 * rows.get(i + 1).words().cardinality() > sample.width()) {
        return i + 1;
      }
    }
    int width = sample.width();
    int best = -1;
    double most = 0;
    int seen = 0;
    for (int i = data - 1; i >= 0 && seen < MOST_ROWS; i--) {
      Row row = rows.get(i);
      List<String> cells = headings(sample, row);
      long names =
          row.words().stream().mapToObj(row::cell).filter(c -> !isUnit(c)).distinct().count();
      // A sentence has any number of words, so it must fit exactly to count as a header.
      boolean prose = row.comment() || sample.delimiter == Delimiter.SPACE;
      boolean fits =
          prose
              ? cells.size() == width
                  || splitStamp(sample, rows.get(Math.min(data, rows.size() - 1)), cells.size())
                      >= 0
              : 2 * cells.size() > width;
      double score =
          (width == 0 ? names : Math.min(names, width)) - 0.5 * row.values().cardinality();
      score *= isUnits(row) || isProcessing(row) || row.comment() ? 0.4 : 1;
      if ((fits || width == 0) && score > most) {
        best = i;
        most = score;
      }
      seen += row.comment() || !row.values().isEmpty() ? 0 : 1;
    }
    return best;
  }

  private static boolean isToa5(List<Row> rows, int index) {
    return index >= 0 && rows.get(index).cells().stream().anyMatch("TOA5"::equalsIgnoreCase);
  }

  /** Between blanks, a bracketed unit belongs to the name before it. */
  private static List<String> headings(LeadingRows sample, Row row) {
    List<String> cells = new ArrayList<>();
    boolean open = false;
    for (String cell : row.cells()) {
      boolean unit = open || cell.startsWith("(") || cell.startsWith("[");
      if (sample.delimiter == Delimiter.SPACE && unit && !cells.isEmpty()) {
        cells.set(cells.size() - 1, cells.get(cells.size() - 1) + " " + cell);
        open = !cell.endsWith(")") && !cell.endsWith("]");
      } else {
        cells.add(cell);
      }
    }
    while (cells.size() > sample.width() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  private static int splitStamp(LeadingRows sample, Row data, int headings) {
    if (sample.delimiter != Delimiter.SPACE || data.cells().size() != headings + 1) {
      return -1;
    }
    return IntStream.range(0, headings)
        .filter(i -> DateText.resembles(data.cell(i)) && data.cell(i + 1).contains(":"))
        .findFirst()
        .orElse(-1);
  }

  private static boolean isUnit(String cell) {
    return Quantity.isUnit(cell) || UNIT_LIKE.matcher(cell).matches();
  }

  private static boolean isUnits(Row row) {
    long units = row.words().stream().mapToObj(row::cell).filter(Header::isUnit).count();
    boolean numbers = row.values().stream().anyMatch(i -> !row.cell(i).equals("1"));
    // One letter, as in "x y h", is more often a name.
    boolean clear =
        units > 1
            || row.words().cardinality() == 1
            || row.cells().stream().anyMatch(c -> isUnit(c) && !c.matches("\\w"));
    return units > 0 && clear && !numbers && 3 * units >= row.words().cardinality();
  }

  private static boolean isProcessing(Row row) {
    long words = row.cells().stream().filter(PROCESSING.asMatchPredicate()).count();
    return row.values().isEmpty()
        && words > 0
        && words >= row.words().cardinality() - row.cells().size() / 4
        && !row.words().stream().allMatch(i -> row.cell(i).equals("min"));
  }

  private static boolean isRule(Row row) {
    return row.cells().stream().allMatch(cell -> cell.matches("[-=:_]*"));
  }
}
