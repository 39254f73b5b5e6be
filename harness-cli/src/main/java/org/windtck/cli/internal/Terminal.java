package org.windtck.cli.internal;

import java.io.PrintWriter;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.windtck.engine.internal.certificate.exhibit.Table;

/** Lays out text for a terminal. */
final class Terminal {
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n]]");

  private Terminal() {}

  /** Disarms control characters, which a name from a file or a plugin may hold. */
  static String plain(String text) {
    return CONTROL.matcher(text).replaceAll("?");
  }

  /** Prints a table with its title and caption. */
  static void table(PrintWriter out, Table table) {
    out.println(plain(table.title()));
    table(out, Stream.concat(Stream.of(table.header()), table.rows().stream()).toList());
    out.println(plain(table.caption()));
    out.println();
  }

  /** Prints rows in aligned columns. */
  static void table(PrintWriter out, List<List<String>> rows) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < row.size(); column++) {
        line.append(row.get(column))
            .append(" ".repeat(widths[column] - row.get(column).length() + 2));
      }
      out.println(plain(line.toString().stripTrailing()));
    }
  }
}
