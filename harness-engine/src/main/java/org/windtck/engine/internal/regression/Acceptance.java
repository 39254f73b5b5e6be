package org.windtck.engine.internal.regression;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.windtck.api.InputException;
import org.windtck.engine.internal.result.Certificate;
import org.windtck.engine.internal.result.Verdict;
import org.windtck.formats.internal.wind.StagedFiles;

/** Makes a run the new baseline. */
public final class Acceptance {
  private Acceptance() {}

  /**
   * Copies a run's certificate over the baseline, whole or not at all, and says what was done. A
   * run that fails or is partial is not accepted.
   */
  public static String accept(Certificate run, Path reportFolder, Path baseline) {
    if (run.verdict() == Verdict.FAIL || run.partial()) {
      return "The baseline is left as it was, since the run "
          + (run.partial() ? "left out tests." : "fails.");
    }
    Path written = CertificateReader.fileOf(reportFolder);
    if (!Files.isRegularFile(written)) {
      throw new InputException(
          "there is no certificate to accept; add org.windtck:reports to the test dependencies");
    }
    Path target = CertificateReader.fileOf(baseline);
    if (Files.exists(target)) {
      // A mistyped path must not cost a file that is no certificate.
      CertificateReader.read(target);
    }
    try (StagedFiles files = new StagedFiles()) {
      try (OutputStream out = files.create(target)) {
        Files.copy(written, out);
      }
      files.commit();
    } catch (IOException e) {
      throw InputException.of(target, e);
    }
    return "Accepted as the baseline: " + target;
  }
}
