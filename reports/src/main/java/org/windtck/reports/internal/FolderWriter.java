package org.windtck.reports.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.windtck.engine.internal.result.Certificate;
import org.windtck.engine.internal.result.ReportWriter;
import org.windtck.reports.internal.allure.AllureReport;
import org.windtck.reports.internal.data.CertificateJson;
import org.windtck.reports.internal.data.JunitXml;
import org.windtck.reports.internal.data.ResultsCsv;
import org.windtck.reports.internal.markup.Markup;

/** Writes the report, the certificate and the other result files. */
public final class FolderWriter implements ReportWriter {
  /** Makes the files that need Allure, by path. */
  interface Renderer {
    Map<String, String> files(Certificate certificate, Path folder) throws IOException;
  }

  private final Renderer renderer;

  /** For {@code ServiceLoader}. */
  public FolderWriter() {
    this(AllureReport::files);
  }

  FolderWriter(Renderer renderer) {
    this.renderer = renderer;
  }

  @Override
  public void prepare() {
    Thread thread = new Thread(WarmUp::run, "windtck-report-warm-up");
    thread.setDaemon(true);
    thread.start();
  }

  /**
   * {@inheritDoc}
   *
   * @throws IOException if a file cannot be written, which leaves the earlier ones whole; or if the
   *     Allure report cannot be made, after the other files have been written
   */
  @Override
  public void write(Certificate certificate, Path folder) throws IOException {
    Map<String, String> report;
    Throwable fault = null;
    try {
      report = renderer.files(certificate, folder);
    } catch (IOException | RuntimeException | LinkageError | OutOfMemoryError e) {
      fault = e;
      report = Map.of(AllureReport.PAGE, standIn(certificate, e));
    }
    try (Staging staging = new Staging(folder)) {
      staging.add("certificate.json", CertificateJson.of(certificate));
      staging.add("results.csv", ResultsCsv.of(certificate));
      staging.add("TEST-windtck.xml", JunitXml.of(certificate));
      for (Map.Entry<String, String> file : report.entrySet()) {
        staging.add(file.getKey(), file.getValue());
      }
      staging.commit();
      staging.removeOthers(AllureReport.RESULTS, AllureReport.RESULT_FILES);
    }
    if (fault != null) {
      throw new IOException(
          "certificate.json is written, but the Allure report could not be made: " + fault, fault);
    }
  }

  /** An earlier run's page must not stay beside this run's certificate. */
  private static String standIn(Certificate certificate, Throwable fault) {
    return "<!DOCTYPE html><meta charset=\"utf-8\">"
        + new Markup()
            .element("title", "WindTCK report")
            .element("h1", "Verdict: " + certificate.verdict().id())
            .element("p", "The report could not be made: " + fault)
            .element("p", "The results are in certificate.json and results.csv.");
  }
}
