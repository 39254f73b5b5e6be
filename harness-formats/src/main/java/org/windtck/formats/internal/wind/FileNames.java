package org.windtck.formats.internal.wind;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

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

  /** Finds the file beside another that differs only in its extension, given in lower case. */
  static Optional<Path> companion(Path file, String extension) {
    return Stream.of(extension, extension.toUpperCase(Locale.ROOT))
        .map(ending -> file.resolveSibling(stem(file) + ending))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  /** Finds a file by a name that may come from Windows: with backslashes, and in another case. */
  static Optional<Path> find(Path folder, String name) {
    Path relative;
    try {
      relative = Path.of(name.replace('\\', '/'));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
    Path found = relative.isAbsolute() ? Objects.requireNonNull(relative.getRoot()) : folder;
    for (Path part : relative) {
      Path exact = part.toString().equals(".") ? found : found.resolve(part);
      found =
          Files.exists(exact)
              ? exact
              : list(found).stream()
                  .filter(entry -> name(entry).equalsIgnoreCase(part.toString()))
                  .findFirst()
                  .orElse(exact);
    }
    return Optional.of(found).filter(Files::isRegularFile).map(FileNames::tidy);
  }

  /** Drops each ".." from a path, unless a symbolic link makes that another file. */
  private static Path tidy(Path file) {
    return isSame(file, file.normalize()) ? file.normalize() : file;
  }

  static boolean isSame(Path first, Path second) {
    try {
      return Files.isSameFile(first, second);
    } catch (IOException e) {
      return false;
    }
  }

  /** Returns the folder of a file; that of a bare name is the empty path. */
  static Path folder(Path file) {
    return Objects.requireNonNullElse(file.getParent(), Path.of(""));
  }

  /** Lists a folder in order; one that cannot be listed counts as empty. */
  static List<Path> list(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted(Comparator.comparing(FileNames::name)).toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }
}
