package org.windtck.recorded.internal.command;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.windtck.api.InputException;

/** One run of a program in a fresh folder. Closing it, or ending the JVM, leaves nothing behind. */
final class ProgramRun implements AutoCloseable {
  private final Path folder;
  private final long graceSeconds;
  private final Watchdog watchdog;
  private final Thread onShutdown = new Thread(this::cleanUp, "windtck-command-cleanup");
  private final Map<String, OutputTail> outputs = new LinkedHashMap<>();
  private @Nullable ProcessTree processes;
  private boolean closed;

  /** Makes the folder. A program that is asked to stop gets {@code graceSeconds} to do so. */
  ProgramRun(Path workFolder, long graceSeconds) {
    this.graceSeconds = graceSeconds;
    try {
      if (!Files.isDirectory(workFolder)) {
        Files.createDirectories(workFolder);
      }
      folder = Files.createTempDirectory(workFolder, "windtck-job-").toAbsolutePath();
    } catch (IOException e) {
      throw InputException.of(workFolder, e);
    }
    watchdog = new Watchdog(folder, graceSeconds);
    try {
      Runtime.getRuntime().addShutdownHook(onShutdown);
    } catch (IllegalStateException alreadyShuttingDown) {
      cleanUp();
    }
  }

  Path folder() {
    return folder;
  }

  /** Runs a command to its exit status, which is empty if it was killed at the time limit. */
  OptionalInt run(List<String> command, Map<String, String> environment, double seconds)
      throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().putAll(environment);
    ProcessTree tree = start(builder);
    try {
      return tree.await(seconds);
    } finally {
      tree.kill(graceSeconds);
    }
  }

  private synchronized ProcessTree start(ProcessBuilder builder)
      throws IOException, InterruptedException {
    if (closed) {
      throw new InterruptedException("the run is being stopped");
    }
    Process process;
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new InputException(
          builder.command().get(0)
              + ": cannot be started: "
              + Objects.requireNonNullElse(e.getCause(), e).getMessage());
    }
    processes = new ProcessTree(process, watchdog);
    // Standard error comes last, since the end is what a short form of the message keeps.
    outputs.put("standard output", new OutputTail(process.getInputStream()));
    outputs.put("standard error", new OutputTail(process.getErrorStream()));
    // A program that waits for a key then sees the end of its input, and does not hang.
    process.getOutputStream().close();
    return processes;
  }

  /** Returns the end of each stream that the program wrote to, under a heading. */
  String lastWords() throws InterruptedException {
    StringBuilder words = new StringBuilder();
    for (Map.Entry<String, OutputTail> output : outputs.entrySet()) {
      String text = output.getValue().text();
      if (!text.isEmpty()) {
        words.append("\nIts ").append(output.getKey()).append(":\n").append(text);
      }
    }
    return words.toString();
  }

  private synchronized void cleanUp() {
    closed = true;
    if (processes != null) {
      processes.kill(graceSeconds);
    }
    delete(folder);
    watchdog.dismiss();
  }

  /** Deletes what it can, following no link: a leftover file must not cost the record. */
  private static void delete(Path path) {
    File file = path.toFile();
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      file.setWritable(true);
      for (String name : Objects.requireNonNullElse(file.list(), new String[0])) {
        delete(path.resolve(name));
      }
    }
    file.delete();
  }

  @Override
  public void close() {
    cleanUp();
    try {
      Runtime.getRuntime().removeShutdownHook(onShutdown);
    } catch (IllegalStateException alreadyShuttingDown) {
      // The hook runs too, and finds nothing left to do.
      return;
    }
  }
}
