package org.windtck.formats.internal.text;

import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import org.windtck.api.InputException;

/** A sheet of a workbook as the text that saving it with tabs would give, but with ISO dates. */
final class SheetText extends Reader {
  private static final int ROWS_COMPARED = 1000;
  private static final int MOST_ROWS = 1 << 20;
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.SSS", Locale.ROOT);

  /** Text in quotes or brackets, and escaped letters, say nothing of a format's kind. */
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.|(?i)general");

  private final ReadableWorkbook workbook;
  private final Iterator<Row> rows;
  private String pending = "";
  private int position;
  private int written;

  private SheetText(ReadableWorkbook workbook, Sheet sheet) throws IOException {
    this.workbook = workbook;
    rows = sheet.openStream().iterator();
  }

  static Reader open(Path file, String name) {
    try {
      ReadableWorkbook workbook = workbook(file);
      Optional<Sheet> sheet =
          workbook.getSheets().filter(each -> each.getName().equalsIgnoreCase(name)).findFirst();
      if (sheet.isEmpty()) {
        List<String> names = workbook.getSheets().map(Sheet::getName).toList();
        workbook.close();
        throw InputException.of(file, "has no sheet '" + name + "', only " + names);
      }
      return new SheetText(workbook, sheet.get());
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw InputException.of(file, damaged(e));
    }
  }

  static List<String> fullestFirst(Path file) {
    try (ReadableWorkbook workbook = workbook(file)) {
      Map<String, Long> numbers = new LinkedHashMap<>();
      for (Sheet sheet : workbook.getSheets().toList()) {
        try (Stream<Row> rows = sheet.openStream()) {
          numbers.put(
              sheet.getName(),
              rows.limit(ROWS_COMPARED)
                  .filter(row -> row.stream().anyMatch(cell -> text(cell).matches(".*\\d.*")))
                  .count());
        }
      }
      return numbers.entrySet().stream()
          .filter(sheet -> sheet.getValue() > 0)
          .sorted(Comparator.comparingLong(sheet -> -sheet.getValue()))
          .map(Map.Entry::getKey)
          .toList();
    } catch (IOException | RuntimeException e) {
      throw InputException.of(file, damaged(e));
    }
  }

  private static ReadableWorkbook workbook(Path file) throws IOException {
    return new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
  }

  private static IOException damaged(Exception cause) {
    return new IOException("is a damaged workbook; save it again, or as CSV", cause);
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    if (position == pending.length()) {
      try {
        if (!rows.hasNext()) {
          return -1;
        }
        pending = line(rows.next());
      } catch (RuntimeException e) {
        throw damaged(e);
      }
      position = 0;
    }
    int count = Math.min(length, pending.length() - position);
    pending.getChars(position, position + count, target, offset);
    position += count;
    return count;
  }

  private String line(Row row) {
    int skipped = Math.max(0, Math.min(MOST_ROWS, row.getRowNum()) - written - 1);
    written += skipped + 1;
    return row.stream()
        .map(SheetText::text)
        .collect(Collectors.joining("\t", "\n".repeat(skipped), "\n"));
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null || cell.getType() == CellType.ERROR || cell.getValue() == null) {
      return "";
    }
    if (!(cell.getValue() instanceof BigDecimal number)) {
      return cell.getValue().toString().replaceAll("[\\t\\r\\n\"]", " ");
    }
    String format =
        LITERAL.matcher(Objects.requireNonNullElse(cell.getDataFormatString(), "")).replaceAll("");
    if (format.matches("(?i).*[ydhs].*")) {
      // A day's number has too few digits for less than a millisecond.
      LocalDateTime time = cell.asDate().plusNanos(500_000).truncatedTo(ChronoUnit.MILLIS);
      String stamp = STAMP.format(time);
      return number.doubleValue() < 1
          ? stamp.substring(stamp.indexOf(' ') + 1)
          : format.matches("(?i).*[hs].*") || number.doubleValue() % 1 != 0
              ? stamp
              : time.toLocalDate().toString();
    }
    return format.contains("%") ? number.scaleByPowerOfTen(2) + "%" : number.toString();
  }

  @Override
  public void close() throws IOException {
    workbook.close();
  }
}
