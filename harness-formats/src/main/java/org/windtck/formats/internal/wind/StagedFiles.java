package org.windtck.formats.internal.wind;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.windtck.api.InputException;

/** Files that are written under temporary names, and moved into place when all are whole. */
public final class StagedFiles implements Closeable {
  private final Map<Path, Path> temporaries = new LinkedHashMap<>();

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
    Path temporary = folder.resolve(".windtck-" + UUID.randomUUID() + ".tmp");
    OutputStream out = Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW);
    temporaries.put(file, temporary);
    return new BufferedOutputStream(out, 1 << 17);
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

  @Override
  public void close() throws IOException {
    for (Path temporary : temporaries.values()) {
      Files.deleteIfExists(temporary);
    }
  }
}
