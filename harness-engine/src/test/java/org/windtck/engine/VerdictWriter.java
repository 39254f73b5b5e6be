package org.windtck.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.windtck.engine.internal.result.Certificate;
import org.windtck.engine.internal.result.ReportWriter;

/** Stands in for the report, which this module cannot write. */
public class VerdictWriter implements ReportWriter {
  static final String FILE = "verdict.txt";

  @Override
  public void write(Certificate certificate, Path folder) throws IOException {
    Files.writeString(Files.createDirectories(folder).resolve(FILE), certificate.verdict().id());
  }
}
