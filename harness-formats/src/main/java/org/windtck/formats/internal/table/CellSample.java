package org.windtck.formats.internal.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.DoubleStream;
import org.windtck.api.InputException;

/**
 * What a column holds in a table's first rows, in the file's own unit.
 *
 * @param first the first cell that has a value, or empty
 * @param filled the cells that have a value
 * @param distinct how many of those differ
 * @param numbers how many of those are numbers
 * @param low the tenth percentile of the numbers that are no codes; NaN, like the next two, if
 *     there are none
 * @param high their largest
 */
public record CellSample(
    String first, int filled, int distinct, int numbers, double low, double median, double high) {
  static final CellSample EMPTY = new CellSample("", 0, 0, 0, Double.NaN, Double.NaN, Double.NaN);

  private static final int MOST_ROWS = 300;
  private static final int MOST_CELLS = 20_000;

  /** Fewer values may lie close together by chance. */
  private static final int FEWEST_STEADY = 20;

  /** Reads on from a table's first row. A faulty row ends the sample; its reader will name it. */
  static List<CellSample> of(TableReader table) {
    List<Column> columns = table.columns().all();
    List<List<String>> texts = columns.stream().<List<String>>map(c -> new ArrayList<>()).toList();
    List<DoubleStream.Builder> numbers = columns.stream().map(c -> DoubleStream.builder()).toList();
    int rows = Math.max(2, Math.min(MOST_ROWS, MOST_CELLS / Math.max(1, columns.size())));
    for (int row = 0; row < rows && advance(table); row++) {
      for (Column column : columns) {
        if (!table.isMissing(column)) {
          texts.get(column.index()).add(table.text(column));
          table.numberIfAny(column).ifPresent(numbers.get(column.index()));
        }
      }
    }
    return columns.stream()
        .map(c -> of(texts.get(c.index()), numbers.get(c.index()).build().toArray()))
        .toList();
  }

  private static boolean advance(TableReader table) {
    try {
      return table.next();
    } catch (InputException e) {
      return false;
    }
  }

  private static CellSample of(List<String> texts, double[] numbers) {
    double[] real =
        DoubleStream.of(numbers)
            .filter(value -> Math.abs(value) < 990 && !Measurand.isNines(value))
            .sorted()
            .toArray();
    boolean any = real.length > 0;
    return new CellSample(
        texts.isEmpty() ? "" : texts.get(0),
        texts.size(),
        new HashSet<>(texts).size(),
        (int) texts.stream().filter(Numbers::isNumber).count(),
        any ? real[real.length / 10] : Double.NaN,
        any ? real[real.length / 2] : Double.NaN,
        any ? real[real.length - 1] : Double.NaN);
  }

  /** Says whether the cells are names or dates. A few words among numbers are faults instead. */
  public boolean isText() {
    return filled > 0 && numbers == 0 && (distinct > 1 || !first.matches("\\D{1,8}"));
  }

  /** Says whether the values stay within a share of their median, as a battery's voltage does. */
  public boolean isSteady(double share) {
    return numbers >= FEWEST_STEADY && median > 0 && high - low < share * median;
  }
}
