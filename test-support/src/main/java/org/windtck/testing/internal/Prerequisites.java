package org.windtck.testing.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** Things outside the checkout that some tests need. Without one a test skips, or fails in CI. */
public final class Prerequisites {
  private Prerequisites() {}

  /** Returns a file or folder of the reference data, such as {@code turbsim/iec}. */
  public static Path data(String relative) {
    Path path =
        Path.of(System.getProperty("windtck.data", "../../shared/data"), relative).normalize();
    require(Files.exists(path), "the reference data is absent: " + path);
    return path;
  }

  /** Skips the test with the reason unless the condition holds; in CI, fails it. */
  public static void require(boolean present, String reason) {
    if (!present && Boolean.parseBoolean(System.getenv("CI"))) {
      throw new AssertionError(reason + "; in CI this test must run");
    }
    Assumptions.assumeTrue(present, reason);
  }
}
