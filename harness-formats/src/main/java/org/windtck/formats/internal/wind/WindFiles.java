package org.windtck.formats.internal.wind;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.api.WindRecord;
import org.windtck.formats.internal.io.StagedFiles;

/** Reads and writes wind fields, in the format that a file's extension names. */
public final class WindFiles {
  /** Every format. The first that knows a file reads it. */
  static final List<WindFormat> FORMATS =
      List.of(new TurbSimFormat(), new BladedFormat(), new HawcFormat());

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
    WindFormat format = formatOf(file);
    try (StagedFiles files = new StagedFiles()) {
      format.write(record, file, files);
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
    formatOf(file);
  }

  private static WindFormat formatOf(Path file) {
    return FORMATS.stream()
        .filter(format -> format.hasName(file))
        .findFirst()
        .orElseThrow(
            () ->
                InputException.of(
                    file,
                    "the extension chooses the format, and must be "
                        + FORMATS.stream()
                            .map(WindFormat::label)
                            .collect(Collectors.joining(" or "))));
  }
}
