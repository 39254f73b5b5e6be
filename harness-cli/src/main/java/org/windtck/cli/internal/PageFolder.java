package org.windtck.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.windtck.api.InputException;
import org.windtck.engine.internal.certificate.json.CertificateJson;
import org.windtck.formats.internal.io.StagedFiles;
import org.windtck.reports.internal.page.FilePage;

/** The folder that takes the page of {@code inspect}. Only an earlier such page is replaced. */
final class PageFolder {
  private final Path page;

  /** Refuses a folder in which the page would do harm. */
  PageFolder(Path folder) {
    page = folder.resolve("index.html");
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw InputException.of(folder, "is a file, but the page needs a folder");
    }
    if (Files.exists(folder.resolve(CertificateJson.FILE))) {
      throw InputException.of(
          folder,
          "holds a certificate, whose report the page would replace; give --out another folder");
    }
    if (Files.isRegularFile(page) && !isOwn(page)) {
      throw InputException.of(
          page, "was not written by 'inspect', so it is not replaced; give --out another folder");
    }
  }

  private static boolean isOwn(Path page) {
    byte[] start = FilePage.START.getBytes(StandardCharsets.UTF_8);
    try (InputStream in = Files.newInputStream(page)) {
      return Arrays.equals(in.readNBytes(start.length), start);
    } catch (IOException e) {
      throw InputException.of(page, e);
    }
  }

  void write(FilePage content) {
    StagedFiles.write(page, content.html());
  }
}
