package org.windtck.recorded.internal.command;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A running program and the processes that it has been seen to start. */
final class ProcessTree {
  private static final long LOOK_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

  private final Process root;
  private final Watchdog watchdog;
  private final Set<ProcessHandle> descendants = ConcurrentHashMap.newKeySet();

  ProcessTree(Process root, Watchdog watchdog) {
    this.root = root;
    this.watchdog = watchdog;
    watchdog.watch(List.of(root.toHandle()));
  }

  /** Waits for the program's exit status, which is empty if the time runs out first. */
  OptionalInt await(double seconds) throws InterruptedException {
    long start = System.nanoTime();
    long limit = (long) (seconds * 1e9);
    for (long left = limit; left > 0; left = limit - (System.nanoTime() - start)) {
      if (root.waitFor(Math.min(left, LOOK_NANOS), TimeUnit.NANOSECONDS)) {
        return OptionalInt.of(root.exitValue());
      }
      look();
    }
    return OptionalInt.empty();
  }

  /** A process whose parent has ended is nobody's descendant, so it must be noted in time. */
  private void look() {
    descendants.removeIf(process -> !process.isAlive());
    if (root.isAlive()) {
      root.descendants().forEach(descendants::add);
    }
    watchdog.watch(
        Stream.concat(Stream.of(root.toHandle()), descendants.stream())
            .filter(ProcessHandle::isAlive)
            .toList());
  }

  /** Asks the program to stop, and after some seconds of grace kills it and all that it started. */
  void kill(long graceSeconds) {
    look();
    if (root.isAlive()) {
      // Process.destroy would also close the pipes, and lose the program's last words.
      root.toHandle().destroy();
      awaitExit(graceSeconds);
      look();
    }
    List<ProcessHandle> all =
        descendants.stream()
            .flatMap(process -> Stream.concat(Stream.of(process), process.descendants()))
            .toList();
    root.toHandle().destroyForcibly();
    all.forEach(ProcessHandle::destroyForcibly);
    awaitExit(5);
  }

  /** Does not heed an interrupt, because that is one of the reasons for killing. */
  private void awaitExit(long seconds) {
    if (root.isAlive()) {
      root.onExit().completeOnTimeout(root, seconds, TimeUnit.SECONDS).join();
    }
  }
}
