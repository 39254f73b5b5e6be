package org.windtck.formats.internal.wind;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.windtck.api.WindRecord;
import org.windtck.formats.internal.io.StagedFiles;

/** A format of wind files. */
interface WindFormat {
  /** Says whether a file is named as this format's files are. */
  boolean hasName(Path file);

  /** Says what a file is to this format, by its name where that is enough. */
  WindReader.Kind kindOf(Path file);

  /** Says whether a file may name this format's samples and say how to read them. */
  default boolean mayDescribe(Path file) {
    return false;
  }

  /** Returns the files of samples that belong to a file's field, even if that cannot be read. */
  default List<Path> partsOf(Path file) {
    return List.of();
  }

  /**
   * Reads and checks a header, if the file is of this format.
   *
   * @param described reads samples through the file beside them that names them, if there is one
   */
  Optional<WindField> read(
      Path file, ReadOptions options, Function<Path, Optional<WindField>> described);

  /** Returns the files that are written for a name, first the one by which they are read. */
  List<Path> filesOf(Path file);

  /** Returns the bytes of one component at one point and step. */
  default int sampleBytes() {
    return Short.BYTES;
  }

  default boolean holdsTower() {
    return false;
  }

  /** Writes a record under a name for which {@link #hasName} holds; the file read goes last. */
  void write(WindRecord record, Path file, WriteOptions options, StagedFiles files)
      throws IOException;

  /** Returns the extension and the program, for messages. */
  String label();
}
