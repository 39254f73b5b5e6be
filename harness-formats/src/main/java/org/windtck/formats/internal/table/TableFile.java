package org.windtck.formats.internal.table;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.windtck.api.InputException;
import org.windtck.formats.internal.text.Lines;
import org.windtck.formats.internal.text.Workbooks;

/**
 * Where a table's lines come from: a text file, or one sheet of a workbook.
 *
 * @param sheet null for a text file
 * @param otherSheets those that also hold numbers, where the user named none
 */
record TableFile(
    Path path, @Nullable Charset encoding, @Nullable String sheet, List<String> otherSheets) {
  static TableFile of(Path path, TableOptions options) {
    BinaryFormats.refuse(path);
    if (!Workbooks.isWorkbook(path)) {
      return new TableFile(path, options.encoding(), null, List.of());
    }
    List<String> sheets =
        options.sheet() == null ? Workbooks.sheets(path) : List.of(options.sheet());
    if (sheets.isEmpty()) {
      throw InputException.of(path, "has no sheet with numbers");
    }
    return new TableFile(path, null, sheets.get(0), sheets.subList(1, sheets.size()));
  }

  Lines open() {
    return sheet == null ? Lines.open(path, encoding) : Workbooks.open(path, sheet);
  }

  Optional<String> note() {
    return otherSheets.isEmpty()
        ? Optional.empty()
        : Optional.of(
            path.getFileName()
                + ": read the sheet '"
                + sheet
                + "', and not "
                + otherSheets
                + "; the option 'sheet' chooses.");
  }
}
