package org.windtck.formats.internal.openfoam;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.nio.file.Path;
import org.windtck.api.InputException;
import org.windtck.formats.internal.table.TableReader;

/** Numbers as C++ prints them. */
final class FoamNumbers {
  private FoamNumbers() {}

  /** Parses a number; the "nan" and "inf" of a run that diverged give NaN. */
  static double parse(CharSequence token, Path file, long line) {
    try {
      return JavaDoubleParser.parseDouble(token);
    } catch (NumberFormatException e) {
      if (token.toString().matches("(?i)[-+]?(nan|inf)")) {
        return Double.NaN;
      }
      throw InputException.of(
          file, line, "expected a number, but found " + TableReader.quote(token.toString()));
    }
  }
}
