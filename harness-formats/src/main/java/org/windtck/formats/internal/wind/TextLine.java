package org.windtck.formats.internal.wind;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.windtck.api.InputException;
import org.windtck.formats.internal.text.Lines;
import org.windtck.formats.internal.text.TextFile;

/** A line of a small text file that goes with the samples; {@code number} counts from 1. */
record TextLine(Path file, int number, String text) {
  /** TurbSim's summary of a 1000 x 1000 grid would have 24 MB. */
  static final long MAX_FILE_BYTES = 32 << 20;

  private static final int MAX_INPUT_BYTES = 1 << 16;
  private static final int MAX_LINES = 200_000;

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eEdD][-+]?\\d++)?");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"|'[^']*'");
  private static final Pattern BLANKS = Pattern.compile("\\h+");

  /** Reads a file's lines, trimmed. */
  static List<TextLine> of(Path file) {
    List<TextLine> lines = new ArrayList<>();
    long characters = 0;
    try (Lines text = Lines.open(file, null)) {
      for (String line = text.next(); line != null; line = text.next()) {
        characters += line.length();
        if (characters > MAX_FILE_BYTES || lines.size() == MAX_LINES) {
          throw InputException.of(
              file,
              "is longer than the limit for this kind of file: "
                  + MAX_LINES
                  + " lines and "
                  + MAX_FILE_BYTES
                  + " characters");
        }
        lines.add(new TextLine(file, lines.size() + 1, line.replace('\u00A0', ' ').strip()));
      }
    }
    return lines;
  }

  /** Returns the text of a file that is as small as an input file, to recognise it; else none. */
  static String smallText(Path file) {
    if (!Files.isRegularFile(file) || file.toFile().length() > MAX_INPUT_BYTES) {
      return "";
    }
    try {
      return TextFile.read(file, 4 * MAX_INPUT_BYTES).replace('\u00A0', ' ');
    } catch (InputException e) {
      return "";
    }
  }

  TextLine with(String part) {
    return new TextLine(file, number, part.strip());
  }

  boolean mentions(String upperCase) {
    return text.toUpperCase(Locale.ROOT).contains(upperCase);
  }

  /** Returns the first word in lower case. */
  String key() {
    return BLANKS.split(text, 2)[0].toLowerCase(Locale.ROOT);
  }

  /** Returns what follows the first word. */
  TextLine rest() {
    String[] parts = BLANKS.split(text, 2);
    return with(parts.length < 2 ? "" : parts[1]);
  }

  /** Returns what comes before the first of some characters. */
  TextLine before(String marks) {
    int end = 0;
    while (end < text.length() && marks.indexOf(text.charAt(end)) < 0) {
      end++;
    }
    return with(text.substring(0, end));
  }

  /** Returns the quoted text that starts the line, or else all before a comment. */
  TextLine firstValue() {
    Matcher quoted = QUOTED.matcher(text);
    return quoted.lookingAt() ? with(quoted.group()) : before("!#");
  }

  String unquoted() {
    return text.replaceAll("^[\"']|[\"']$", "");
  }

  boolean startsWithNumber() {
    return NUMBER.matcher(key()).matches();
  }

  /** Reads the first words as numbers, which may have Fortran's exponent D. */
  List<Double> numbers(int count, String meaning) {
    List<Double> numbers = new ArrayList<>();
    for (TextLine left = this; numbers.size() < count; left = left.rest()) {
      double value =
          left.startsWithNumber() ? Double.parseDouble(left.key().replace('d', 'e')) : Double.NaN;
      if (!Double.isFinite(value)) {
        String found = text.length() > 60 ? text.substring(0, 60) + "..." : text;
        throw invalid(
            meaning
                + " must be "
                + (count == 1 ? "a number" : count + " numbers")
                + " with a point for decimals, but is '"
                + found
                + "'");
      }
      numbers.add(value);
    }
    return numbers;
  }

  double value(String meaning) {
    return numbers(1, meaning).get(0);
  }

  /** Reads the first word as a number of points. */
  double count(String meaning) {
    double count = value(meaning);
    if (count < 1 || count != (int) count) {
      throw invalid(meaning + " must start with a whole number of points");
    }
    return count;
  }

  InputException invalid(String problem) {
    return InputException.of(file, number, problem);
  }
}
