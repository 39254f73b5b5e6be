package org.windtck.cli.internal;

import java.io.PrintWriter;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lays out text for a terminal. */
final class Terminal {
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n]]");

  private Terminal() {}

  /** Disarms control characters, which a name from a file or a plugin may hold. */
  static String plain(String text) {
    return CONTROL.matcher(text).replaceAll("?");
  }

  /** Prints rows in aligned columns. */
  static void table(PrintWriter out, List<List<String>> rows) {
    aligned(rows).forEach(line -> out.println(plain(line)));
  }

  /** Returns a line for each row, in aligned columns. */
  static List<String> aligned(List<List<String>> rows) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    return rows.stream()
        .map(
            row ->
                IntStream.range(0, row.size())
                    .mapToObj(
                        column ->
                            row.get(column)
                                + " ".repeat(widths[column] - row.get(column).length() + 2))
                    .collect(Collectors.joining())
                    .stripTrailing())
        .toList();
  }
}
