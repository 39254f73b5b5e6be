package org.windtck.formats.internal.table;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.windtck.formats.internal.table.TableOptions.Decimal;

/** Parses the numbers of one file, which keeps to one decimal mark. */
final class Numbers {
  private static final int MAX_LENGTH = 400;
  private static final Set<String> MISSING =
      Set.of(
          "",
          "-",
          "--",
          "---",
          "–",
          "—",
          "?",
          ".",
          "na",
          "n/a",
          "n.a.",
          "nan",
          "-nan",
          "+nan",
          "null",
          "none",
          "nil",
          "missing",
          "inf",
          "+inf",
          "-inf",
          "infinity",
          "-infinity",
          "#n/a",
          "#nv",
          "#div/0!",
          "#value!",
          "#num!",
          "#ref!",
          "#name?",
          "#null!");
  private static final Pattern SHAPE =
      Pattern.compile("[-+]?(\\d[\\d.,' ]*+|[.,]\\d++)([eEdD][-+]?\\d++)? ?%?");
  private static final Pattern PLAIN =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)(e[-+]?\\d++)?");
  private static final Pattern ONE_GROUP = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?[1-9]\\d{0,2}([,' ])\\d{3}(\\1\\d{3})*(\\.\\d*)?");

  private final boolean stated;
  private @Nullable Decimal decimal;

  Numbers(@Nullable Decimal decimal, boolean stated) {
    this.decimal = decimal;
    this.stated = stated;
  }

  static boolean isMissing(String cell) {
    return MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Says whether a cell could be a number under some decimal mark. */
  static boolean isNumber(String cell) {
    String text = normalise(cell);
    return SHAPE.matcher(text).matches()
        && (PLAIN.matcher(bare(text).replace(',', '.')).matches()
            || GROUPED.matcher(text).matches()
            || GROUPED.matcher(swapMarks(text)).matches());
  }

  /** Returns the mark that a cell proves. 1,234 and 1.234 prove none. */
  static Optional<Decimal> proof(String cell) {
    String text = normalise(cell);
    int mark = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
    if (mark < 0 || !isNumber(text) || ONE_GROUP.matcher(text).matches()) {
      return Optional.empty();
    }
    boolean groups = text.indexOf(text.charAt(mark)) != mark;
    return Optional.of((text.charAt(mark) == ',') != groups ? Decimal.COMMA : Decimal.POINT);
  }

  /**
   * Parses part of a line. A per cent sign is dropped, and a word for no value gives NaN.
   *
   * @throws NumberFormatException with the rest of a sentence that starts with the cell
   */
  double parse(String line, int start, int end) {
    boolean digits = false;
    int marks = 0;
    char mark = decimal == null ? '0' : decimal == Decimal.POINT ? '.' : ',';
    for (int i = start; i < end && marks < 2; i++) {
      char c = line.charAt(i);
      if (c >= '0' && c <= '9') {
        digits = true;
      } else if ((c != '-' && c != '+') || i != start) {
        marks += c == mark ? 1 : 2;
      }
    }
    if (!digits || marks > 1 || end - start > 30) {
      return parseUnusual(line.substring(start, end));
    }
    return mark == ','
        ? JavaDoubleParser.parseDouble(line.substring(start, end).replace(',', '.'))
        : JavaDoubleParser.parseDouble(line, start, end - start);
  }

  private double parseUnusual(String cell) {
    if (isMissing(cell)) {
      return Double.NaN;
    }
    if (!isNumber(cell)) {
      throw new NumberFormatException(
          "is not a number; if it stands for no value, list it in the option 'missing'");
    }
    if (decimal == null) {
      decimal = proof(cell).orElse(cell.contains(".") ? Decimal.POINT : null);
    }
    String text = bare(normalise(cell));
    text = decimal == Decimal.COMMA ? swapMarks(text) : text;
    boolean doubtful = !stated && text.contains(",") && ONE_GROUP.matcher(text).matches();
    if (doubtful) {
      throw new NumberFormatException(
          "may hold decimals or thousands; set the option 'decimal' to point or comma");
    }
    text = GROUPED.matcher(text).matches() ? text.replaceAll("[,' ]", "") : text;
    if (!PLAIN.matcher(text).matches()) {
      throw new NumberFormatException(
          "does not have the decimal "
              + (decimal == Decimal.COMMA ? "comma" : "point")
              + " that this file is read with; use one mark throughout, or set the option"
              + " 'decimal'");
    }
    double value = JavaDoubleParser.parseDouble(text);
    if (Double.isInfinite(value)) {
      throw new NumberFormatException("is too large a number");
    }
    return value;
  }

  /** Drops a per cent sign, and respells Fortran's exponent. */
  private static String bare(String text) {
    return text.replace("%", "").strip().toLowerCase(Locale.ROOT).replace('d', 'e');
  }

  private static String swapMarks(String text) {
    return text.replace('.', '\0').replace(',', '.').replace('\0', ',');
  }

  private static String normalise(String cell) {
    return cell.length() > MAX_LENGTH
        ? ""
        : Normalizer.normalize(cell, Normalizer.Form.NFKC)
            .replace('−', '-')
            .replace('–', '-')
            .replace('’', '\'');
  }
}
