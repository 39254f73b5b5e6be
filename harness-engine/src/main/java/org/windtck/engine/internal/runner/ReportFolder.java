package org.windtck.engine.internal.runner;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import org.windtck.api.InputException;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.ReportRenderer;
import org.windtck.engine.internal.certificate.json.CertificateJson;
import org.windtck.formats.internal.io.StagedFiles;

/** The folder that takes a run's certificate, and the files that renderers make of it. */
public final class ReportFolder {
  private final Path folder;
  private final List<ReportRenderer> renderers;

  /** Checks the path, and lets the renderers get ready while the run goes on. */
  public ReportFolder(Path folder, List<ReportRenderer> renderers) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw InputException.of(folder, "is a file, but the report needs a folder");
    }
    this.folder = folder;
    this.renderers = renderers;
    renderers.forEach(ReportRenderer::prepare);
  }

  /** Returns the folder with the renderers that a class loader offers. */
  public static ReportFolder at(Path folder, ClassLoader loader) {
    return new ReportFolder(
        folder,
        ServiceLoader.load(ReportRenderer.class, loader).stream()
            .map(ServiceLoader.Provider::get)
            .toList());
  }

  /** Returns the page for people, if there is a renderer to make it. */
  public Optional<Path> page() {
    return renderers.stream()
        .findAny()
        .map(any -> folder.resolve("index.html").toAbsolutePath().normalize());
  }

  /**
   * Writes all files, or leaves the earlier ones as they were.
   *
   * @throws InputException if they cannot be written; or if a part of the report could not be made,
   *     after the rest is written
   */
  public void write(Certificate certificate) {
    List<ReportRenderer.Rendering> renderings =
        renderers.stream().map(renderer -> renderer.render(certificate, folder)).toList();
    try (StagedFiles staged = new StagedFiles()) {
      staged.text(folder.resolve(CertificateJson.FILE), CertificateJson.write(certificate));
      for (ReportRenderer.Rendering rendering : renderings) {
        for (Map.Entry<String, String> file : rendering.files().entrySet()) {
          staged.text(folder.resolve(file.getKey()), file.getValue());
        }
      }
      Set<Path> written = Set.copyOf(staged.commit());
      staged.removeAbandoned();
      for (ReportRenderer.Rendering rendering : renderings) {
        for (Map.Entry<String, String> replaced : rendering.replaced().entrySet()) {
          StagedFiles.remove(
              folder.resolve(replaced.getKey()),
              replaced.getValue(),
              file -> !written.contains(file));
        }
      }
    } catch (IOException e) {
      throw new InputException(
          "the report could not be written: " + InputException.of(folder, e).getMessage());
    }
    for (ReportRenderer.Rendering rendering : renderings) {
      if (rendering.fault().isPresent()) {
        throw new InputException(
            CertificateJson.FILE + " is written, but " + rendering.fault().get());
      }
    }
  }
}
