package org.windtck.benchmarks.internal.speed;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.windtck.formats.internal.io.Sha256;

/** Streams files through SHA-256 on one thread: the least that a certificate of them can cost. */
public final class BareHash {
  private BareHash() {}

  /** Takes the files, and prints the hash of each. */
  public static void main(String[] args) throws IOException {
    byte[] block = new byte[1 << 17];
    MessageDigest digest = Sha256.start();
    for (String file : args) {
      try (InputStream in = Files.newInputStream(Path.of(file))) {
        for (int length = in.read(block); length >= 0; length = in.read(block)) {
          digest.update(block, 0, length);
        }
      }
      System.out.println(HexFormat.of().formatHex(digest.digest()));
    }
  }
}
