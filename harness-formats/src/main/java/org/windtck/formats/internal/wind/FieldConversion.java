package org.windtck.formats.internal.wind;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.windtck.api.InputException;
import org.windtck.api.WindRecord;
import org.windtck.formats.internal.text.TextFile;

/** Writes a field that was read in another format, without harm to the files that it came from. */
public final class FieldConversion {
  private FieldConversion() {}

  /**
   * Writes a record that was read from files, with its claim.
   *
   * @return the files written
   * @throws InputException if one of them would replace a file that another field needs
   */
  public static List<Path> write(WindRecord record, Path file) {
    String kept = "";
    for (Path target : WindFiles.filesOf(file)) {
      boolean source = record.files().stream().anyMatch(each -> FileNames.isSame(each, target));
      boolean summary = FileNames.extension(target).equals(".sum") && Files.isRegularFile(target);
      if (source && summary && new SummaryFile(target).settings().isRecognised()) {
        kept = SummaryFile.withoutOwnText(TextFile.read(target, TextLine.MAX_FILE_BYTES));
      } else if (source || (summary && !Files.exists(file))) {
        throw InputException.of(
            file,
            "would replace "
                + target
                + ", which belongs to "
                + (source ? "the field that is read" : "another field")
                + "; choose another name or folder");
      }
    }
    return WindFiles.write(record, file, new WriteOptions(0, "", kept));
  }
}
