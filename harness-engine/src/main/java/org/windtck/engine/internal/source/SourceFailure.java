package org.windtck.engine.internal.source;

import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A plugin threw, hung or broke the SPI, so that nothing more can be had from it. */
public final class SourceFailure extends Exception {
  private static final long serialVersionUID = 1;
  private static final int MOST_FRAMES = 12;
  private static final int MOST_CHARACTERS = 300;

  private final String detail;
  private final boolean hung;

  /** The message is a whole reason; the detail, possibly empty, is for the report. */
  public SourceFailure(String message, String detail) {
    this(message, detail, false);
  }

  private SourceFailure(String message, String detail, boolean hung) {
    super(message);
    this.detail = detail;
    this.hung = hung;
  }

  /** Reports a call that ran out of time. */
  static SourceFailure hung(String message) {
    return new SourceFailure(message, "", true);
  }

  /** Describes what a plugin threw while it worked on something, such as "seed 7". */
  static SourceFailure thrown(String work, Throwable thrown) {
    boolean hung = thrown instanceof TimeoutException;
    String message = thrown.getMessage();
    // A checked exception without a stack trace is a report in words, such as a program's output.
    if (thrown.getStackTrace().length == 0
        && message != null
        && !(thrown instanceof RuntimeException)) {
      return new SourceFailure(work + ": " + abridged(message), message, hung);
    }
    List<StackTraceElement> frames =
        Stream.of(thrown.getStackTrace())
            .takeWhile(frame -> !frame.getClassName().startsWith("org.windtck.engine.internal."))
            .limit(MOST_FRAMES)
            .toList();
    String where =
        frames.stream()
            .filter(
                frame ->
                    frame.getModuleName() == null
                        && !frame.getClassName().startsWith("org.windtck.api."))
            .findFirst()
            .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
            .orElse("");
    String summary = thrown.toString().lines().findFirst().orElse("");
    return new SourceFailure(
        work
            + ": the source threw "
            + summary.substring(0, Math.min(summary.length(), MOST_CHARACTERS))
            + where,
        thrown
            + frames.stream().map(frame -> "\n  in " + frame).collect(Collectors.joining())
            + (thrown.getCause() == null ? "" : "\ncaused by " + thrown.getCause()),
        hung);
  }

  /** Keeps both ends on one line: some programs name the error first, and others last. */
  private static String abridged(String text) {
    String line = text.strip().replaceAll("\\s+", " ");
    return line.length() <= 2 * MOST_CHARACTERS
        ? line
        : line.substring(0, MOST_CHARACTERS)
            + " … "
            + line.substring(line.length() - MOST_CHARACTERS);
  }

  /** Says whether the source ran out of time, which every further try would cost again. */
  public boolean isHung() {
    return hung;
  }

  /** Returns what else the source reported, for the report; possibly nothing. */
  public String detail() {
    return detail;
  }
}
