package org.windtck.engine.internal.run;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.windtck.engine.internal.result.Finding;
import org.windtck.engine.internal.result.Verdict;

/** A plugin threw, hung or broke the SPI, so that nothing more can be had from it. */
final class SourceFailure extends Exception {
  private static final long serialVersionUID = 1;
  private static final int MOST_FRAMES = 12;
  private static final int MOST_CHARACTERS = 300;

  private final String detail;

  /** The message is a whole reason; the detail, possibly empty, is for the report. */
  SourceFailure(String message, String detail) {
    super(message);
    this.detail = detail;
  }

  /** Describes what a plugin threw while it worked on something, such as "seed 7". */
  static SourceFailure thrown(String work, Throwable thrown) {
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
            + (thrown.getCause() == null ? "" : "\ncaused by " + thrown.getCause()));
  }

  Finding finding() {
    Finding finding = Finding.of(Verdict.FAIL, String.valueOf(getMessage()));
    return detail.isEmpty() ? finding : finding.withDetail("What the source reported", detail);
  }
}
