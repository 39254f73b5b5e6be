package org.windtck.formats.internal.io;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** Gives SHA-256 without the checked exception that no Java platform throws for it. */
public final class Sha256 {
  private Sha256() {}

  /** Starts a digest. */
  public static MessageDigest start() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
