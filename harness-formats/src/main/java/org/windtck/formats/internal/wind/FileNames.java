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
import java.util.Set;
import java.util.stream.Stream;

/** The parts of a file's name. */
final class FileNames {
  /** A model names files from its root, which is usually a few folders above its input files. */
  static final int FOLDERS_UP = 4;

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

  /** Says whether a file has an extension that OpenFAST's users give its text files. */
  static boolean isLikeInput(Path file) {
    return Set.of(".ipt", ".dat", ".txt", ".inp", ".sum").contains(extension(file));
  }

  /** Finds the file that a line names, from the folder of the line's own file. */
  static Path locate(TextLine name, String meaning) {
    return locate(name, meaning, 0);
  }

  /** Also tries from some folders above, and last the bare name, as after a move. */
  static Path locate(TextLine line, String meaning, int foldersUp) {
    String name = line.unquoted();
    Path folder = folder(line.file());
    return Stream.iterate(folder, below -> below.resolve(".."))
        .limit(1 + foldersUp)
        .map(root -> find(root, name))
        .filter(Optional::isPresent)
        .findFirst()
        .orElseGet(() -> find(folder, name.replaceFirst(".*[/\\\\]", "")))
        .or(() -> findMoved(folder, name))
        .orElseThrow(() -> line.invalid("the " + meaning + " '" + name + "' is not there"));
  }

  /** An absolute path from Windows: its last folder and name, below one of the folders above. */
  private static Optional<Path> findMoved(Path folder, String name) {
    List<String> parts = List.of(name.split("[/\\\\]+", -1));
    if (parts.size() < 3 || !parts.get(0).matches("([A-Za-z]:)?")) {
      return Optional.empty();
    }
    String tail = String.join("/", parts.subList(parts.size() - 2, parts.size()));
    return Stream.iterate(folder, below -> below.resolve(".."))
        .limit(1 + FOLDERS_UP)
        .flatMap(root -> find(root, tail).stream())
        .findFirst();
  }

  /** Finds a file by a name that may come from Windows: with backslashes, and in another case. */
  private static Optional<Path> find(Path folder, String name) {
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
