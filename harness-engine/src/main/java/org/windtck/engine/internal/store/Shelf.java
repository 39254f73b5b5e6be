package org.windtck.engine.internal.store;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Optional;
import java.util.UUID;
import org.windtck.formats.internal.hash.Sha256;

/**
 * A folder with one file for each seed. A file ends with the SHA-256 of key, seed and content, so
 * one that is cut, damaged or misplaced counts as absent. Threads and processes may share it.
 */
public final class Shelf<T extends Record> {
  private static final String EXTENSION = ".summary";
  private static final int CHECKSUM_BYTES = 32;

  /** The largest grid of a plan needs 9 MB for ten minutes. */
  private static final long MOST_BYTES = 1 << 28;

  private final Class<T> type;
  private final RecordCodec codec;
  private final String key;
  private final Path folder;

  /** Names a folder below the root after the type's format and all that decides the values. */
  public Shelf(Path root, Class<T> type, Object... origin) {
    this.type = type;
    this.codec = RecordCodec.of(type);
    this.key = Keys.of(codec.format(), origin);
    this.folder = root.resolve(key.substring(0, 32));
  }

  /** Returns what is kept for a seed, if it is whole. */
  public Optional<T> find(long seed) {
    try {
      long size = Files.size(file(seed));
      byte[] bytes = size > MOST_BYTES ? new byte[0] : Files.readAllBytes(file(seed));
      int length = bytes.length - CHECKSUM_BYTES;
      if (length < 0
          || !Arrays.equals(
              checksum(seed, bytes, length), Arrays.copyOfRange(bytes, length, bytes.length))) {
        return Optional.empty();
      }
      return Optional.of(
          type.cast(
              codec
                  .reader()
                  .read(new DataInputStream(new ByteArrayInputStream(bytes, 0, length)))));
    } catch (IOException | ReflectiveOperationException absentOrUnreadable) {
      return Optional.empty();
    }
  }

  /** Keeps a seed's value, in place of any earlier one. */
  public void put(long seed, T value) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      codec.writer().write(new DataOutputStream(bytes), value);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("a record's accessors cannot fail", e);
    }
    bytes.writeBytes(checksum(seed, bytes.toByteArray(), bytes.size()));
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
      Files.writeString(folder.resolve(".gitignore"), "*\n");
    }
    Path temporary = folder.resolve(UUID.randomUUID() + ".tmp");
    try {
      Files.write(temporary, bytes.toByteArray());
      Files.move(temporary, file(seed), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  /** Deletes the values of all seeds. */
  public void clear() throws IOException {
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + EXTENSION)) {
        for (Path file : files) {
          Files.deleteIfExists(file);
        }
      }
    }
  }

  private Path file(long seed) {
    return folder.resolve(seed + EXTENSION);
  }

  private byte[] checksum(long seed, byte[] bytes, int length) {
    MessageDigest digest = Sha256.start();
    digest.update((key + " " + seed + " ").getBytes(StandardCharsets.UTF_8));
    digest.update(bytes, 0, length);
    return digest.digest();
  }
}
