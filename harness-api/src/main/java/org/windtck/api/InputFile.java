package org.windtck.api;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/**
 * A file that a result rests on.
 *
 * @param path where it was read
 * @param sha256 the SHA-256 of its bytes, in lower-case hexadecimal
 */
public record InputFile(Path path, String sha256) {

  /**
   * Reads a file to find its SHA-256.
   *
   * @throws InputException if it cannot be read
   */
  public static InputFile of(Path path) {
    try (InputStream in = Files.newInputStream(path)) {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      byte[] buffer = new byte[1 << 16];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        digest.update(buffer, 0, count);
      }
      return new InputFile(path, HexFormat.of().formatHex(digest.digest()));
    } catch (IOException e) {
      throw InputException.of(path, e);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
