package org.windtck.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import org.windtck.engine.internal.runner.ReportFolder;
import org.windtck.engine.internal.runner.Run;
import org.windtck.engine.internal.runner.Selection;

/** Takes a run to its end on the console. */
final class Launch {
  private Launch() {}

  /**
   * Examines the whole plan with a line of progress, and stores the outcome if there is a folder.
   */
  static Run.Outcome run(Run run, Optional<Path> folder, PrintWriter err) {
    Optional<ReportFolder> report =
        folder.map(path -> ReportFolder.at(path, Launch.class.getClassLoader()));
    ProgressLine progress = new ProgressLine(err);
    Run.Outcome outcome;
    try {
      outcome = run.examine(Selection.ALL, progress::show);
    } finally {
      progress.end();
    }
    report
        .flatMap(into -> run.store(outcome.certificate(), into))
        .map(Terminal::plain)
        .ifPresent(err::println);
    return outcome;
  }
}
