package org.windtck.cli.internal;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.windtck.api.InputException;
import picocli.CommandLine.Option;

/** The flag that adds a vendor's jars. */
final class PluginJars {
  private static final String LOADER_NAME = "plugin";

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
                  LOADER_NAME, paths.stream().map(PluginJars::checked).toArray(URL[]::new), own);
      if (!paths.isEmpty()) {
        Runtime.getRuntime().addShutdownHook(new Thread(this::refuseExitByPlugin));
      }
    }
    return loader;
  }

  /** Status 0 from a plugin's own {@code System.exit} would read as a pass. */
  private void refuseExitByPlugin() {
    for (StackTraceElement[] frames : Thread.getAllStackTraces().values()) {
      Stream.of(frames)
          .dropWhile(
              frame ->
                  !(frame.getClassName().equals("java.lang.Runtime")
                      && frame.getMethodName().equals("exit")))
          .filter(frame -> frame.getModuleName() == null)
          .findFirst()
          .filter(caller -> LOADER_NAME.equals(caller.getClassLoaderName()))
          .ifPresent(
              caller -> {
                System.err.println(
                    "windtck: the plugin's class "
                        + Terminal.plain(caller.getClassName())
                        + " called System.exit, so there is no verdict; it should throw instead");
                Runtime.getRuntime().halt(ExitStatus.BAD_INPUT);
              });
    }
  }

  /** A class loader would pass over a missing or broken jar in silence. */
  private static URL checked(Path path) {
    try {
      if (Files.readAttributes(path, BasicFileAttributes.class).isOther()) {
        throw InputException.of(path, "is a pipe or a device, not a file");
      }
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
