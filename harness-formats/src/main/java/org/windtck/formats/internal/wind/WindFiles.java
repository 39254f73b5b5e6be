package org.windtck.formats.internal.wind;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.api.WindClaim;
import org.windtck.api.WindRecord;
import org.windtck.formats.internal.io.StagedFiles;

/** Reads and writes wind fields, in the format that a file's extension names. */
public final class WindFiles {
  /** Every format. The first that knows a file reads it. */
  static final List<WindFormat> FORMATS =
      List.of(new TurbSimFormat(), new BladedFormat(), new HawcFormat());

  /** A few small files, each of which takes a block. */
  private static final int TEXT_BYTES = 1 << 14;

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
   * @return the files written: a {@code .wnd} comes with a {@code .sum}, a box is four files, and a
   *     record's claim is one more
   * @throws InputException if the file cannot be written, or its format cannot hold the record
   */
  public static List<Path> write(WindRecord record, Path file) {
    return write(record, file, WriteOptions.NONE);
  }

  /** Writes a record and what goes with it. */
  public static List<Path> write(WindRecord record, Path file, WriteOptions options) {
    WindFormat format = formatOf(file);
    List<Path> written = new ArrayList<>(format.filesOf(file));
    Path claim = ClaimFile.of(written.get(0));
    try (StagedFiles files = new StagedFiles()) {
      // The claim is moved into place first, so that no field is ever there without it.
      if (!record.claim().values().isEmpty()) {
        files.text(claim, ClaimFile.text(record.claim(), options.order()));
        written.add(claim);
      }
      format.write(record, file, options, files);
      files.commit();
      files.removeEarlierTries();
      if (!written.contains(claim)) {
        Files.deleteIfExists(claim);
      }
      return written;
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  /** Returns the files that hold a field of this name, without its claim. */
  public static List<Path> filesOf(Path file) {
    return formatOf(file).filesOf(file);
  }

  /** Returns about how many bytes a field of this name takes, with its text. */
  public static double bytesOf(Path file, int points, int samples) {
    return 3.0 * formatOf(file).sampleBytes() * points * samples + TEXT_BYTES;
  }

  /** Says whether the format that a file's extension names has tower points. */
  public static boolean holdsTower(Path file) {
    return formatOf(file).holdsTower();
  }

  /** Says whether a file's extension names a format. */
  public static boolean isWritable(Path file) {
    return FORMATS.stream().anyMatch(format -> format.hasName(file));
  }

  /** Says whether a record claims to be one whole period. */
  public static boolean isPeriodic(WindRecord record) {
    return record.claim().text(WindClaim.Key.PERIODIC).equals(Optional.of("true"));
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
