package org.windtck.formats.internal.io;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Predicate;
import org.windtck.api.InputException;

/** Files that are written under temporary names, and moved into place when all are whole. */
public final class StagedFiles implements Closeable {
  /** An older temporary file is from a killed run; a younger one may be in use. */
  private static final Duration ABANDONED = Duration.ofHours(1);

  private final Map<Path, Path> temporaries = new LinkedHashMap<>();

  /**
   * Writes one text file in UTF-8, whole or not at all.
   *
   * @throws InputException if it cannot be written
   */
  public static void write(Path file, String text) {
    try (StagedFiles files = new StagedFiles()) {
      files.text(file, text);
      files.commit();
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  /** Starts a file. The caller closes the stream. */
  public OutputStream create(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw InputException.of(file, "is a folder, not a file");
    }
    Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    // Files.createTempFile would leave the result readable by its owner alone.
    Path temporary = folder.resolve(prefix(file) + UUID.randomUUID() + ".tmp");
    OutputStream out = Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW);
    temporaries.put(file, temporary);
    return new BufferedOutputStream(out, 1 << 17);
  }

  private static String prefix(Path file) {
    return ".windtck-" + Integer.toHexString(String.valueOf(file.getFileName()).hashCode()) + "_";
  }

  /** Stages a text file in UTF-8. */
  public void text(Path file, String text) throws IOException {
    try (OutputStream out = create(file)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
  }

  /** Moves the files into place, and returns them. */
  public List<Path> commit() throws IOException {
    for (Map.Entry<Path, Path> entry : temporaries.entrySet()) {
      Files.move(entry.getValue(), entry.getKey(), StandardCopyOption.ATOMIC_MOVE);
    }
    return List.copyOf(temporaries.keySet());
  }

  /** Deletes what killed runs have left in the folders of these files. */
  public void removeAbandoned() {
    long before = Instant.now().minus(ABANDONED).toEpochMilli();
    for (Path folder : temporaries.values().stream().map(Path::getParent).distinct().toList()) {
      try {
        remove(folder, ".windtck-*.tmp", file -> file.toFile().lastModified() < before);
      } catch (IOException ignored) {
        // Another user's leftovers must not cost this run.
      }
    }
  }

  /** Deletes what stopped runs have left of these very files, however young it is. */
  public void removeEarlierTries() {
    temporaries.forEach(
        (file, temporary) -> {
          try {
            remove(
                Objects.requireNonNull(temporary.getParent()), prefix(file) + "*.tmp", any -> true);
          } catch (IOException ignored) {
            // Another user's leftovers must not cost this run.
          }
        });
  }

  /** Deletes some of the files in a folder that match a glob. */
  public static void remove(Path folder, String glob, Predicate<Path> outdated) throws IOException {
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, glob)) {
        for (Path file : files) {
          if (outdated.test(file)) {
            Files.deleteIfExists(file);
          }
        }
      }
    }
  }

  @Override
  public void close() throws IOException {
    for (Path temporary : temporaries.values()) {
      Files.deleteIfExists(temporary);
    }
  }
}
