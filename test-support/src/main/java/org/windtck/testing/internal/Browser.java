package org.windtck.testing.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** Headless Chromium: the one that {@code CHROME_BIN} names, or else one on the PATH. */
public final class Browser {
  private static final List<String> NAMES =
      List.of("chromium", "chromium-browser", "google-chrome", "chrome.exe");

  /** A page after its scripts have run, and the lines that it logged. */
  public record Visit(Document page, List<String> console) {}

  private Browser() {}

  /** Opens a page, with the browser's files in a scratch folder. */
  public static Visit open(String address, Path scratch) throws IOException, InterruptedException {
    Path work = Files.createTempDirectory(scratch, "browser");
    List<String> command = new ArrayList<>();
    command.add(executable().toString());
    command.addAll(
        List.of(
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--no-proxy-server",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
            "--enable-logging=stderr",
            "--virtual-time-budget=5000",
            "--user-data-dir=" + work.resolve("profile"),
            "--dump-dom"));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    command.add(address);
    File dom = work.resolve("dom.html").toFile();
    Path log = work.resolve("log.txt");
    Process process =
        new ProcessBuilder(command).redirectOutput(dom).redirectError(log.toFile()).start();
    try {
      assertTrue(process.waitFor(2, TimeUnit.MINUTES), "Chromium ends");
    } finally {
      process.destroyForcibly();
    }
    List<String> lines = Files.readAllLines(log, StandardCharsets.ISO_8859_1);
    assertEquals(0, process.exitValue(), "Chromium's status, after " + lines);
    return new Visit(
        Jsoup.parse(dom, "UTF-8"),
        lines.stream().filter(line -> line.contains(":CONSOLE")).toList());
  }

  private static Path executable() {
    Stream<Path> onPath =
        Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
            .flatMap(folder -> NAMES.stream().map(name -> new File(folder, name).toPath()));
    Optional<Path> found =
        Stream.concat(Stream.ofNullable(System.getenv("CHROME_BIN")).map(Path::of), onPath)
            .filter(Files::isExecutable)
            .findFirst();
    Prerequisites.require(
        found.isPresent(), "Chromium is not on the PATH, and CHROME_BIN does not name it");
    return found.orElseThrow();
  }
}
