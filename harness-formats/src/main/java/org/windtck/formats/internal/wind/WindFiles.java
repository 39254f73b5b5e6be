package org.windtck.formats.internal.wind;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.api.WindRecord;

/** Reads and writes wind fields, in the format that a file's extension names. */
public final class WindFiles {
  private WindFiles() {}

  /**
   * Reads and checks a field's header. A {@link WindReader} serves many files.
   *
   * @throws InputException if the file or an option is at fault
   */
  public static WindField read(Path file, Options options) {
    return new WindReader(options).read(file);
  }

  /**
   * Writes a record whose points are a regular grid in the order of {@code Point.grid}. It takes
   * two passes through the record. A record of u alone gets zeros for v and w.
   *
   * @return the files written: a {@code .wnd} comes with a {@code .sum}, and a box is four files
   * @throws InputException if the file cannot be written, or its format cannot hold the record
   */
  public static List<Path> write(WindRecord record, Path file) {
    checkWritable(file);
    try (StagedFiles files = new StagedFiles()) {
      switch (FileNames.extension(file)) {
        case ".bts" -> TurbSimFormat.write(record, file, files);
        case ".wnd" -> BladedFormat.write(record, file, files);
        default -> HawcWriter.write(record, file, files);
      }
      return files.commit();
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  /**
   * Checks that a file's extension names a format that can be written.
   *
   * @throws InputException listing those that can
   */
  public static void checkWritable(Path file) {
    if (!Set.of(".bts", ".wnd", ".hawc").contains(FileNames.extension(file))
        && BoxName.of(file).isEmpty()) {
      throw InputException.of(
          file,
          "the extension chooses the format, and must be .bts (TurbSim), .wnd (Bladed) or .hawc (a HAWC2 box, whose .bin files go beside it)");
    }
  }
}
