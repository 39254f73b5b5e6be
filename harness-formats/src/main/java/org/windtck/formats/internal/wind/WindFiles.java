package org.windtck.formats.internal.wind;

import java.io.IOException;
import java.nio.file.Path;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.api.WindRecord;

/** Reads and writes wind fields, in the format that a file's extension names. */
public final class WindFiles {
  private WindFiles() {}

  /**
   * Reads and checks a field's header.
   *
   * @throws InputException if the file or an option is at fault
   */
  public static WindField read(Path file, Options options) {
    return read(file, ReadOptions.of(options));
  }

  /** Reads and checks a field's header, with options that serve many files. */
  public static WindField read(Path file, ReadOptions options) {
    if (FileNames.extension(file).equals(".bts")) {
      return TurbSimFormat.read(file, options);
    }
    BinaryFile.at(file);
    throw InputException.of(file, "is not a wind file by its name; known extensions: .bts");
  }

  /** Says whether a file's name is that of a wind file. */
  public static boolean isWindFile(Path file) {
    return FileNames.extension(file).equals(".bts");
  }

  /**
   * Writes a record whose points are a regular grid in the order of {@code Point.grid}. It takes
   * two passes through the record. A record of u alone gets zeros for v and w.
   *
   * @throws InputException if the file cannot be written, or its format cannot hold the record
   */
  public static void write(WindRecord record, Path file) {
    checkWritable(file);
    try (StagedFiles files = new StagedFiles()) {
      TurbSimFormat.write(record, file, files);
      files.commit();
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
    if (!isWindFile(file)) {
      throw InputException.of(file, "the extension chooses the format, and must be one of .bts");
    }
  }
}
