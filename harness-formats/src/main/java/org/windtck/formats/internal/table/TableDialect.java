package org.windtck.formats.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windtck.api.InputException;
import org.windtck.formats.internal.table.TableOptions.Decimal;
import org.windtck.formats.internal.table.TableOptions.Delimiter;
import org.windtck.formats.internal.text.Lines;

/**
 * How a file is written, judged from its first lines.
 *
 * @param decimal null while no cell has proved it
 * @param valueColumns those that hold numbers or dates
 * @param packed null unless one cell holds both speed and direction
 * @param start the first lines, as they stand
 */
record TableDialect(
    TableFile source,
    Delimiter delimiter,
    @Nullable Decimal decimal,
    Header header,
    BitSet valueColumns,
    @Nullable PackedWind packed,
    List<String> start) {
  private static final int FIRST_LINES = 60;
  private static final int MOST_LINES = 4000;
  private static final int MOST_CHARACTERS = 1 << 20;
  private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\s]*");

  static TableDialect of(Path file, TableOptions options) {
    List<String> start = new ArrayList<>();
    LeadingRows sample;
    TableFile source = TableFile.of(file, options);
    try (Lines lines = source.open()) {
      // Read on until the sample is mostly data, however long the preamble.
      int wanted = FIRST_LINES + 2 * options.headerLine();
      boolean more;
      do {
        more = extend(start, lines, wanted);
        sample = split(file, start, options);
        wanted *= 4;
      } while (more && wanted < MOST_LINES && !isSettled(sample));
    }
    if (sample.rows.stream().anyMatch(row -> row.cells().size() > Cells.MAX_COUNT)) {
      throw InputException.of(file, "has more than the limit of " + Cells.MAX_COUNT + " columns");
    }
    Header header = Header.find(file, sample, options.headerLine());
    Decimal decimal =
        options.decimal() != null ? options.decimal() : sample.decimal(header.firstDataLine());
    boolean packed =
        sample.body().stream()
            .anyMatch(row -> row.cells().stream().anyMatch(PackedWind::resembles));
    return new TableDialect(
        source,
        sample.delimiter,
        decimal,
        header,
        sample.valueColumns,
        packed ? PackedWind.in(header.columns()) : null,
        start);
  }

  List<String> preamble() {
    return start.subList(0, header.line() - 1).stream().filter(text -> !text.isBlank()).toList();
  }

  List<Column> columns() {
    Preamble above = new Preamble(preamble());
    return Stream.concat(
            header.columns().stream().map(above::complete),
            packed == null ? Stream.empty() : packed.columns().stream())
        .toList();
  }

  private static boolean isSettled(LeadingRows sample) {
    return sample.valueColumns.cardinality() > 1
        && 3 * sample.firstData() < sample.rows.size()
        && 3 * sample.body().size() > sample.rows.size();
  }

  private static boolean extend(List<String> start, Lines lines, int wanted) {
    long size = start.stream().mapToLong(String::length).sum();
    while (start.size() < wanted) {
      String line = size > MOST_CHARACTERS && start.size() > 4 ? null : lines.next();
      if (line == null) {
        return false;
      }
      start.add(line);
      size += line.length();
    }
    return true;
  }

  private static LeadingRows split(Path file, List<String> start, TableOptions options) {
    List<String> lines = new ArrayList<>(start);
    if (lines.stream()
        .limit(4)
        .anyMatch(line -> line.chars().filter(c -> c > 0 && c < '\t').count() > 2)) {
      throw InputException.of(file, "is not text; if it is, set the option 'encoding'");
    }
    Optional<Delimiter> stated = Optional.ofNullable(options.delimiter());
    Matcher declared = SEPARATOR_LINE.matcher(lines.isEmpty() ? "" : lines.get(0));
    if (declared.matches()) {
      stated = stated.or(() -> Delimiter.of(declared.group(1)));
      lines.set(0, "");
    }
    if (stated.isPresent()) {
      return new LeadingRows(lines, stated.get());
    }
    List<LeadingRows> samples =
        Stream.of(Delimiter.values())
            .filter(
                each ->
                    each == Delimiter.TAB
                        || each == Delimiter.SPACE
                        || lines.stream().anyMatch(line -> line.indexOf(each.symbol) >= 0))
            .map(each -> new LeadingRows(lines, each))
            .toList();
    int table =
        samples.stream()
            .filter(each -> each.delimiter != Delimiter.SPACE)
            .mapToInt(LeadingRows::tableLine)
            .max()
            .orElse(0);
    LeadingRows best =
        Collections.max(samples, Comparator.comparingDouble(each -> merit(each, table)));
    return isOneColumn(file, best, lines, options) ? new LeadingRows(lines, Delimiter.TAB) : best;
  }

  /** Blanks also split titles and names, so they must explain clearly more to win. */
  private static double merit(LeadingRows sample, int firstLine) {
    double split = sample.rows.stream().anyMatch(row -> row.cells().size() > 1) ? 0.5 : 0;
    double merit = sample.explained(firstLine) + split;
    boolean ragged =
        sample.body().stream().mapToInt(row -> row.cells().size()).distinct().count() > 1;
    return sample.delimiter == Delimiter.SPACE ? merit * (ragged ? 0.5 : 0.95) : merit;
  }

  /** Tells one column, perhaps with decimal commas, from two columns of whole numbers. */
  private static boolean isOneColumn(
      Path file, LeadingRows best, List<String> lines, TableOptions options) {
    List<LeadingRows.Row> body = new LeadingRows(lines, Delimiter.TAB).body();
    if (body.size() < best.body().size()
        || body.isEmpty()
        || body.stream().anyMatch(row -> row.cells().size() > 1)) {
      return false;
    }
    if (best.delimiter != Delimiter.COMMA || best.width() == 1) {
      return best.width() == 1
          || body.stream()
              .noneMatch(row -> Numbers.isNumber(row.cell(0)) && row.cell(0).contains(" "));
    }
    int data = best.firstData();
    if (data > 0) {
      return best.rows.get(data - 1).cells().size() == 1;
    }
    if (options.decimal() == null) {
      throw InputException.of(
          file,
          body.get(0).line(),
          TableReader.quote(body.get(0).cell(0))
              + " may be one number or two; set the option 'decimal' or 'delimiter'");
    }
    return options.decimal() == Decimal.COMMA;
  }
}
