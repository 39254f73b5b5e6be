package org.windtck.engine.internal.turbulence.sampling;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import org.windtck.formats.internal.io.Sha256;
import org.windtck.formats.internal.io.StagedFiles;

/**
 * A folder with one file for each seed. A file ends with the SHA-256 of key, seed and content, so
 * one that is cut, damaged or misplaced counts as absent. Threads and processes may share it.
 */
final class SummaryCache<T extends Record> {
  private static final String EXTENSION = ".summary";
  private static final int CHECKSUM_BYTES = 32;
  private static final long MOST_BYTES = 1 << 28;

  /** It refuses what another release has written with other fields. */
  private static final ObjectMapper JSON =
      new ObjectMapper()
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .setVisibility(PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE);

  private final Class<T> type;
  private final String key;
  private final Path folder;

  /**
   * Names a folder below the root after all that decides the values: records, lists and plain
   * values.
   */
  SummaryCache(Path root, Class<T> type, Object... origin) {
    this.type = type;
    this.key = keyOf(origin);
    this.folder = root.resolve(key.substring(0, 32));
  }

  /** Returns the SHA-256 of such values, in hexadecimal. */
  static String keyOf(Object... values) {
    return HexFormat.of().formatHex(Sha256.start().digest(bytesOf(values)));
  }

  private static byte[] bytesOf(Object value) {
    try {
      return JSON.writeValueAsBytes(value);
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException("only plain values can be kept", e);
    }
  }

  /** Returns what is kept for a seed, if it is whole. */
  Optional<T> find(long seed) {
    try {
      byte[] bytes =
          Files.size(file(seed)) > MOST_BYTES ? new byte[0] : Files.readAllBytes(file(seed));
      int length = bytes.length - CHECKSUM_BYTES;
      boolean whole =
          length >= 0
              && Arrays.equals(
                  checksum(seed, bytes, length), Arrays.copyOfRange(bytes, length, bytes.length));
      return whole ? Optional.of(JSON.readValue(bytes, 0, length, type)) : Optional.empty();
    } catch (IOException absentOrUnreadable) {
      return Optional.empty();
    }
  }

  /** Keeps a seed's value, in place of any earlier one. */
  void put(long seed, T value) throws IOException {
    byte[] bytes = bytesOf(value);
    try (StagedFiles files = new StagedFiles()) {
      if (!Files.isDirectory(folder)) {
        files.text(folder.resolve(".gitignore"), "*\n");
      }
      try (OutputStream out = files.create(file(seed))) {
        out.write(bytes);
        out.write(checksum(seed, bytes, bytes.length));
      }
      files.commit();
    }
  }

  /** Deletes the values of all seeds. */
  void clear() throws IOException {
    StagedFiles.remove(folder, "*" + EXTENSION, file -> true);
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
