package org.windtck.formats.internal.wind;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;

/** The parts of a file's name. */
final class FileNames {
  private FileNames() {}

  static String name(Path file) {
    return Objects.toString(file.getFileName(), "");
  }

  /** Returns the extension in lower case with its dot, or nothing. */
  static String extension(Path file) {
    return name(file).substring(stem(file).length()).toLowerCase(Locale.ROOT);
  }

  static String stem(Path file) {
    String name = name(file);
    int dot = name.lastIndexOf('.');
    return dot < 0 ? name : name.substring(0, dot);
  }
}
