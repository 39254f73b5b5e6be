package org.windtck.recorded.internal.command;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Ends a job's processes and deletes its folder if the JVM is killed outright, when no shutdown
 * hook runs. It is a shell that waits for the end of a pipe which only the JVM holds open.
 */
final class Watchdog {
  /** Each line lists the living processes. A polite signal comes first, so that srun cancels. */
  private static final String SCRIPT =
      """
      while read -r line; do pids=$line; done
      if [ -n "$pids" ] && kill ${pids%% *}; then
        left=$2
        while [ "$left" -gt 0 ] && kill -0 ${pids%% *}; do sleep 1; left=$((left - 1)); done
      fi
      [ -z "$pids" ] || kill -9 $pids
      rm -rf -- "$1"
      """;

  private final Optional<Process> shell;
  private String watched = "";

  Watchdog(Path folder, long graceSeconds) {
    shell = start(folder, graceSeconds);
  }

  private static Optional<Process> start(Path folder, long graceSeconds) {
    try {
      return Optional.of(
          new ProcessBuilder(
                  "/bin/sh",
                  "-c",
                  SCRIPT,
                  "windtck-watchdog",
                  folder.toString(),
                  Long.toString(graceSeconds))
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start());
    } catch (IOException noShell) {
      return Optional.empty();
    }
  }

  /** Takes the processes that are alive now, with the program first. */
  synchronized void watch(List<ProcessHandle> processes) {
    String line =
        processes.stream()
            .map(process -> Long.toString(process.pid()))
            .collect(Collectors.joining(" "));
    if (shell.isEmpty() || line.equals(watched)) {
      return;
    }
    watched = line;
    try {
      shell.get().getOutputStream().write((line + "\n").getBytes(StandardCharsets.US_ASCII));
      shell.get().getOutputStream().flush();
    } catch (IOException alreadyEnded) {
      dismiss();
    }
  }

  /** Ends the watch, once the job has been cleaned up in the ordinary way. */
  void dismiss() {
    shell.ifPresent(Process::destroyForcibly);
  }
}
