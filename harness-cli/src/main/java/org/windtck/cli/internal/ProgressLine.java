package org.windtck.cli.internal;

import java.io.Console;
import java.io.PrintWriter;
import java.util.Objects;
import java.util.function.LongSupplier;
import org.windtck.engine.internal.certificate.NumberText;

/** Shows progress: a bar with the time left on a terminal, and a line now and then in a log. */
final class ProgressLine {
  private static final long TERMINAL_NANOS = 100_000_000L;
  private static final long LOG_NANOS = 10_000_000_000L;

  private static final int BAR = 20;

  /** A longer line would wrap on a narrow terminal, and could not be rewritten. */
  private static final int LONGEST_NAME = 30;

  private final PrintWriter err;
  private final boolean terminal;
  private final LongSupplier clock;
  private long shownAt;
  private String current = "";
  private long startedAt;
  private int doneAtStart;
  private int width;

  ProgressLine(PrintWriter err) {
    this(err, isTerminal(), System::nanoTime);
  }

  ProgressLine(PrintWriter err, boolean terminal, LongSupplier clock) {
    this.err = err;
    this.terminal = terminal;
    this.clock = clock;
    this.shownAt = clock.getAsLong();
  }

  /** From Java 22 there can be a console without a terminal, and a new method tells which. */
  private static boolean isTerminal() {
    Console console = System.console();
    try {
      return Objects.nonNull(console)
          && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  void show(String work, int done, int planned) {
    long now = clock.getAsLong();
    if (!work.equals(current)) {
      current = work;
      startedAt = now;
      doneAtStart = done;
    }
    if (done != planned && now - shownAt < (terminal ? TERMINAL_NANOS : LOG_NANOS)) {
      return;
    }
    shownAt = now;
    String name = Terminal.plain(work);
    if (!terminal) {
      err.println(
          name
              + ": "
              + (planned > done
                  ? done + " of " + planned + " records"
                  : NumberText.count(done, "record")));
    } else {
      rewrite(
          (name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME - 3) + "..." : name)
              + " "
              + state(done, planned, (now - startedAt) / 1e9));
    }
  }

  /** Where the whole is not known, the time so far stands in for the time left. */
  private String state(int done, int planned, double seconds) {
    if (planned < done || planned == 0) {
      return NumberText.count(done, "record") + " in " + time(seconds);
    }
    int filled = (int) ((long) BAR * done / planned);
    return "["
        + "#".repeat(filled)
        + "-".repeat(BAR - filled)
        + "] "
        + done
        + " of "
        + planned
        + (done > doneAtStart && done < planned
            ? ", " + time(seconds * (planned - done) / (done - doneAtStart)) + " left"
            : "");
  }

  private static String time(double seconds) {
    return seconds < 100
        ? (long) Math.ceil(seconds) + " s"
        : seconds < 6000
            ? Math.round(seconds / 60) + " min"
            : NumberText.rough(seconds / 3600) + " h";
  }

  void end() {
    if (width > 0) {
      rewrite("");
    }
  }

  private void rewrite(String line) {
    err.print("\r" + " ".repeat(width) + "\r" + line);
    err.flush();
    width = line.length();
  }
}
