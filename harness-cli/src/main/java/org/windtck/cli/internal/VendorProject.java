package org.windtck.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.windtck.api.HarnessVersion;
import org.windtck.api.InputException;
import org.windtck.engine.internal.source.SourceCatalog;

/** The files of a new vendor's project: a sample generator, its test, and WindTCK's own jars. */
final class VendorProject {
  private static final List<String> SAMPLES =
      List.of(
          "src/main/java/com/example/wind/HarmonicWind.java",
          "src/test/java/com/example/wind/ConformanceTest.java");
  private static final List<String> MODULES =
      List.of(
          "harness-api",
          "harness-analysis",
          "harness-formats",
          "harness-engine",
          "reports",
          "plugins-kaimal",
          "plugins-mann",
          "plugins-recorded",
          "plugins-cfd-ti");

  private final Map<String, byte[]> files = new LinkedHashMap<>();

  private VendorProject() {}

  /** Returns the files' contents, by their paths in the project. */
  static Map<String, byte[]> files() throws IOException {
    VendorProject project = new VendorProject();
    project.addText("pom.xml", template("project-pom.xml"));
    project.addText("README.md", template("project-README.md"));
    project.addText(".gitignore", "target/\n");
    project.addText(
        "src/main/resources/" + SourceCatalog.SERVICES_FILE, "com.example.wind.HarmonicWind\n");
    for (String sample : SAMPLES) {
      project.files.put(sample, bundled("checkout/examples/vendor-plugin/" + sample));
    }
    project.addArtifact("windtck-parent", "pom", bundled("checkout/pom.xml"));
    project.addArtifact("vendor-parent", "pom", bundled("checkout/vendor-parent/pom.xml"));
    for (String module : MODULES) {
      project.addModule(module);
    }
    return project.files;
  }

  private void addModule(String module) throws IOException {
    URL pom = VendorProject.class.getResource("/META-INF/maven/org.windtck/" + module + "/pom.xml");
    if (pom == null || !(pom.openConnection() instanceof JarURLConnection jar)) {
      throw new InputException(
          "init needs the packaged command, but " + module + " is not a jar here");
    }
    addArtifact(module, "pom", read(pom));
    addArtifact(module, "jar", read(jar.getJarFileURL()));
  }

  /** Maven warns of a file without its SHA-1. */
  private void addArtifact(String name, String extension, byte[] bytes) {
    String version = HarnessVersion.get();
    String path =
        "lib/org/windtck/" + name + "/" + version + "/" + name + "-" + version + "." + extension;
    files.put(path, bytes);
    try {
      addText(
          path + ".sha1",
          HexFormat.of().formatHex(MessageDigest.getInstance("SHA-1").digest(bytes)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-1", e);
    }
  }

  private void addText(String path, String text) {
    files.put(path, text.getBytes(StandardCharsets.UTF_8));
  }

  private static String template(String name) throws IOException {
    return new String(bundled(name), StandardCharsets.UTF_8)
        .replace("@version@", HarnessVersion.get());
  }

  private static byte[] bundled(String name) throws IOException {
    return read(Objects.requireNonNull(VendorProject.class.getResource("init/" + name)));
  }

  private static byte[] read(URL url) throws IOException {
    try (InputStream in = url.openStream()) {
      return in.readAllBytes();
    }
  }
}
