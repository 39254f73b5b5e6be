package org.windtck.formats.internal.openfoam;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.windtck.api.InputException;

/** Finds things in an OpenFOAM case, in an order that does not depend on the file system. */
public final class CaseFolders {
  private static final Pattern TIME = Pattern.compile("\\d+(\\.\\d+)?(e[-+]?\\d+)?");

  private CaseFolders() {}

  /** Lists a folder by name, without hidden entries; nothing if it is no folder. */
  public static List<Path> children(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(entry -> !name(entry).startsWith(".")).sorted().toList();
    } catch (IOException e) {
      throw InputException.of(folder, e);
    }
  }

  /** Lists the files in a folder and in the folders directly below it. */
  public static List<Path> filesIn(Path folder) {
    return children(folder).stream()
        .flatMap(entry -> Files.isDirectory(entry) ? children(entry).stream() : Stream.of(entry))
        .filter(Files::isRegularFile)
        .toList();
  }

  /** Lists the time folders in a folder, earliest first. */
  public static List<Path> times(Path folder) {
    return children(folder).stream()
        .filter(entry -> TIME.matcher(name(entry)).matches() && Files.isDirectory(entry))
        .sorted(Comparator.comparingDouble(CaseFolders::time))
        .toList();
  }

  /** Returns the time that a time folder is named for. */
  public static double time(Path folder) {
    return Double.parseDouble(name(folder));
  }

  /** Lists the output folders of a case's function objects. Old releases have no postProcessing. */
  public static List<Path> samplers(Path caseFolder) {
    return Stream.of(caseFolder.resolve("postProcessing"), caseFolder)
        .flatMap(folder -> children(folder).stream())
        .filter(folder -> !name(folder).startsWith("processor") && !times(folder).isEmpty())
        .toList();
  }

  /** Finds a file, gzipped or not. */
  public static Optional<Path> file(Path folder, String name) {
    return Stream.of(name, name + ".gz")
        .map(folder::resolve)
        .filter(Files::isRegularFile)
        .findFirst();
  }

  /** Returns the last part of a path. */
  public static String name(Path path) {
    return String.valueOf(path.getFileName());
  }
}
