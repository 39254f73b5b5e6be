package org.windtck.cli.internal;

import java.io.Console;
import java.io.PrintWriter;
import java.util.Objects;
import org.windtck.engine.internal.certificate.NumberText;

/** Shows progress: one line that is rewritten on a terminal, and a line now and then in a log. */
final class ProgressLine {
  private static final long TERMINAL_NANOS = 100_000_000L;
  private static final long LOG_NANOS = 10_000_000_000L;

  private final PrintWriter err;
  private final boolean terminal = isTerminal();
  private long shownAt = System.nanoTime();
  private int width;

  ProgressLine(PrintWriter err) {
    this.err = err;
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
    if (done != planned && System.nanoTime() - shownAt < (terminal ? TERMINAL_NANOS : LOG_NANOS)) {
      return;
    }
    shownAt = System.nanoTime();
    String line =
        Terminal.plain(work)
            + ": "
            + (planned > done
                ? done + " of " + planned + " records"
                : NumberText.count(done, "record"));
    if (terminal) {
      rewrite(line);
    } else {
      err.println(line);
    }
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
