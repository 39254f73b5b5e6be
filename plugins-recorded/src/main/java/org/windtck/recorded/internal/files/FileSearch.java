package org.windtck.recorded.internal.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.windtck.api.InputException;

/** Lists the files below some paths, each once, in an order that no file system affects. */
public final class FileSearch {
  private final Set<Path> seen = new HashSet<>();
  private final List<Path> hidden = new ArrayList<>();

  /** Returns the visible files in a folder and below it, but not in folders searched before. */
  public List<Path> below(Path folder) {
    List<Path> files = new ArrayList<>();
    collect(folder, files);
    return files;
  }

  /** Returns the hidden files and folders that were passed over. */
  List<Path> hidden() {
    return hidden;
  }

  private void collect(Path folder, List<Path> files) {
    for (Path entry : entries(folder)) {
      if (name(entry).startsWith(".") || name(entry).equals("__MACOSX")) {
        hidden.add(entry);
      } else if (Files.isDirectory(entry)) {
        collect(entry, files);
      } else {
        files.add(entry);
      }
    }
  }

  private List<Path> entries(Path folder) {
    if (!seen.add(identity(folder))) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted(Comparator.comparing(FileSearch::name)).toList();
    } catch (IOException e) {
      throw InputException.of(folder, e);
    } catch (UncheckedIOException e) {
      throw InputException.of(folder, Objects.requireNonNull(e.getCause()));
    }
  }

  /** Returns what is equal for all paths that lead to one file. */
  public static Path identity(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      throw InputException.of(path, e);
    }
  }

  private static String name(Path path) {
    return String.valueOf(path.getFileName());
  }
}
