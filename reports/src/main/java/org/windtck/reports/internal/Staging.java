package org.windtck.reports.internal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Files that wait inside the output folder until all are written, and then move into place. */
final class Staging implements Closeable {
  private static final String PREFIX = ".windtck-staging-";

  /** An older staging folder is from a killed run; a younger one may be in use. */
  private static final Duration ABANDONED = Duration.ofHours(1);

  private final Path folder;
  private final Path waiting;
  private final Map<Path, Path> targets = new LinkedHashMap<>();

  Staging(Path folder) throws IOException {
    this.folder = Files.createDirectories(folder);
    removeAbandoned();
    waiting = Files.createTempDirectory(folder, PREFIX);
  }

  /** Writes a file, for a path relative to the output folder. */
  void add(String name, String text) throws IOException {
    Path target = folder.resolve(name);
    if (Files.isDirectory(target)) {
      throw new FileSystemException(target.toString(), null, "a folder is in the way of " + name);
    }
    Files.createDirectories(target.toAbsolutePath().getParent());
    Path file = waiting.resolve(targets.size() + ".tmp");
    Files.write(file, text.getBytes(StandardCharsets.UTF_8));
    targets.put(file, target);
  }

  /** Moves the files into place, in the order in which they were added. */
  void commit() throws IOException {
    for (Map.Entry<Path, Path> entry : targets.entrySet()) {
      try {
        Files.move(entry.getKey(), entry.getValue(), StandardCopyOption.ATOMIC_MOVE);
      } catch (AtomicMoveNotSupportedException e) {
        // A subfolder can be a link to another disk.
        Files.move(entry.getKey(), entry.getValue(), StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }

  /** Deletes the files of a subfolder that match a glob and were not added. */
  void removeOthers(String subfolder, String glob) throws IOException {
    Set<Path> current = new HashSet<>(targets.values());
    for (Path file : list(folder.resolve(subfolder), glob)) {
      if (!current.contains(file)) {
        Files.deleteIfExists(file);
      }
    }
  }

  @Override
  public void close() throws IOException {
    remove(waiting);
  }

  private void removeAbandoned() throws IOException {
    Instant before = Instant.now().minus(ABANDONED);
    for (Path old : list(folder, PREFIX + "*")) {
      try {
        if (Files.getLastModifiedTime(old).toInstant().isBefore(before)) {
          remove(old);
        }
      } catch (IOException ignored) {
        // Another run's or another user's leftovers must not cost this report.
      }
    }
  }

  private static void remove(Path staging) throws IOException {
    if (Files.isDirectory(staging, LinkOption.NOFOLLOW_LINKS)) {
      for (Path file : list(staging, "*.tmp")) {
        Files.delete(file);
      }
      Files.delete(staging);
    }
  }

  private static List<Path> list(Path directory, String glob) throws IOException {
    List<Path> files = new ArrayList<>();
    if (Files.isDirectory(directory)) {
      try (DirectoryStream<Path> stream = Files.newDirectoryStream(directory, glob)) {
        stream.forEach(files::add);
      }
    }
    return files;
  }
}
