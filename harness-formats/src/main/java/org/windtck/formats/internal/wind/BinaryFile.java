package org.windtck.formats.internal.wind;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.windtck.api.InputException;
import org.windtck.api.InputFile;
import org.windtck.formats.internal.text.TextFile;

/** A file of samples. It is read from disk on each pass, unless it is told to stay in memory. */
final class BinaryFile {
  private static final int HEAD_BYTES = 1024;
  private static final int MAX_BYTES_IN_MEMORY = Integer.MAX_VALUE - 8;

  private final Path path;
  private final long size;
  private volatile @Nullable ByteBuffer content;
  private volatile boolean hashing;
  private volatile @Nullable String sha256;

  private BinaryFile(Path path, long size) {
    this.path = path;
    this.size = size;
  }

  /** Finds a file, and refuses what holds no samples in any format. */
  static BinaryFile at(Path path) {
    BasicFileAttributes attributes;
    try {
      attributes = Files.readAttributes(path, BasicFileAttributes.class);
    } catch (IOException e) {
      throw InputException.of(path, e);
    }
    if (!attributes.isRegularFile()) {
      throw InputException.of(
          path, attributes.isDirectory() ? "is a folder, not a file" : "is not a regular file");
    }
    BinaryFile file = new BinaryFile(path, attributes.size());
    if (file.size == 0) {
      throw InputException.of(path, "is empty");
    }
    if (file.size < HEAD_BYTES && file.headAsText().startsWith("version https://git-lfs")) {
      throw InputException.of(path, "is a Git LFS pointer, not the data; run 'git lfs pull'");
    }
    return file;
  }

  Path path() {
    return path;
  }

  long size() {
    return size;
  }

  /** Returns the first kilobyte, or all of a shorter file, little-endian. */
  ByteBuffer head() {
    try (InputStream in = Files.newInputStream(path)) {
      return ByteBuffer.wrap(in.readNBytes(HEAD_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
    } catch (IOException e) {
      throw InputException.of(path, e);
    }
  }

  /** Says whether the file starts as text does, in any encoding. */
  boolean isText() {
    try (Reader reader = TextFile.open(path)) {
      CharBuffer start = CharBuffer.allocate(HEAD_BYTES);
      int length = reader.read(start);
      // Old editors end a file with one control character.
      return start.flip().chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count() <= 1
          && start.chars().filter(c -> c >= ' ' && c < 0x7F).count() > 0.5 * Math.max(0, length);
    } catch (IOException e) {
      throw InputException.of(path, e);
    }
  }

  private String headAsText() {
    return StandardCharsets.ISO_8859_1.decode(head()).toString();
  }

  /** Refuses a file that does not consist of a header and the given frames. */
  void requireFrames(long start, long frameBytes, long frames, String claimant) {
    BigInteger needed =
        BigInteger.valueOf(frameBytes)
            .multiply(BigInteger.valueOf(frames))
            .add(BigInteger.valueOf(start));
    int excess = BigInteger.valueOf(size).compareTo(needed);
    if (excess != 0) {
      throw InputException.of(
          path,
          (excess < 0 ? "is cut short" : "is too long")
              + ": it has "
              + size
              + " bytes, but "
              + claimant
              + " calls for "
              + needed
              + " ("
              + frames
              + " steps of "
              + frameBytes
              + " bytes)");
    }
  }

  /** Starts a pass over frames that follow a header, from the first or from the last. */
  FrameBytes frames(long start, int frameBytes, int frames, boolean backwards) throws IOException {
    ByteBuffer held = content;
    if (held != null) {
      return new FrameBytes.Held(held, (int) start, frameBytes, frames, backwards);
    }
    return new DiskFrames(
        this, start, frameBytes, frames, backwards, hashing && sha256 == null && !backwards);
  }

  void keepInMemory() {
    if (size > MAX_BYTES_IN_MEMORY) {
      throw InputException.of(path, "has " + size + " bytes; at most 2 GB can be held in memory");
    }
    try {
      content = ByteBuffer.wrap(Files.readAllBytes(path)).order(ByteOrder.LITTLE_ENDIAN);
    } catch (IOException e) {
      throw InputException.of(path, e);
    }
  }

  void hashWhileReading() {
    hashing = true;
  }

  void hashed(byte[] digest) {
    sha256 = HexFormat.of().formatHex(digest);
  }

  /** Returns the hash from an earlier pass, or reads the file for it. */
  InputFile fingerprint() {
    String known = sha256;
    return known == null ? InputFile.of(path) : new InputFile(path, known);
  }
}
