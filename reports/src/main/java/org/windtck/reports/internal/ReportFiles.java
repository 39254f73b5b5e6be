package org.windtck.reports.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.ReportRenderer;
import org.windtck.reports.internal.allure.AllureReport;
import org.windtck.reports.internal.data.JunitXml;
import org.windtck.reports.internal.data.ResultsCsv;
import org.windtck.reports.internal.markup.Markup;

/** Makes the report and the other files that go beside a certificate. */
public final class ReportFiles implements ReportRenderer {
  /** Makes the files that need Allure, by path. */
  interface Renderer {
    Map<String, String> files(Certificate certificate, Path folder) throws IOException;
  }

  private final Renderer renderer;

  /** For {@code ServiceLoader}. */
  public ReportFiles() {
    this(AllureReport::files);
  }

  ReportFiles(Renderer renderer) {
    this.renderer = renderer;
  }

  @Override
  public void prepare() {
    Thread thread = new Thread(AllureReport::load, "windtck-report-loader");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public Rendering render(Certificate certificate, Path folder) {
    Map<String, String> files = new LinkedHashMap<>();
    files.put("results.csv", ResultsCsv.of(certificate));
    files.put("TEST-windtck.xml", JunitXml.of(certificate));
    Optional<String> fault = Optional.empty();
    try {
      files.putAll(renderer.files(certificate, folder));
    } catch (IOException | RuntimeException | LinkageError | OutOfMemoryError e) {
      fault = Optional.of("the Allure report could not be made: " + e);
      files.put(AllureReport.PAGE, standIn(certificate, e));
    }
    return new Rendering(files, Map.of(AllureReport.RESULTS, AllureReport.RESULT_FILES), fault);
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
