package org.windtck.cli.internal;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.windtck.api.InputException;
import picocli.CommandLine.Option;

/** The flag that adds a vendor's jars. */
final class PluginJars {
  @Option(
      names = "--plugin",
      paramLabel = "JAR",
      description =
          "A jar or class folder with a vendor's source, or one that it needs. Repeatable.")
  private List<Path> paths = new ArrayList<>();

  private @Nullable ClassLoader loader;

  boolean isEmpty() {
    return paths.isEmpty();
  }

  /**
   * Returns a loader for the built-in sources and the vendor's. It lives as long as the command.
   */
  ClassLoader loader() {
    if (loader == null) {
      ClassLoader own = PluginJars.class.getClassLoader();
      loader =
          paths.isEmpty()
              ? own
              : new URLClassLoader(
                  paths.stream().map(PluginJars::checked).toArray(URL[]::new), own);
    }
    return loader;
  }

  /** A class loader would pass over a missing or broken jar in silence. */
  private static URL checked(Path path) {
    try {
      if (!Files.isDirectory(path)) {
        new ZipFile(path.toFile()).close();
      }
      return path.toUri().toURL();
    } catch (ZipException e) {
      throw InputException.of(path, "is not a jar file, or is cut short");
    } catch (IOException e) {
      throw InputException.of(path, e);
    }
  }
}
