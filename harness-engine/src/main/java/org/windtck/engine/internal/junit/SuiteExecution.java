package org.windtck.engine.internal.junit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.platform.engine.TestExecutionResult;
import org.windtck.api.InputException;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Digest;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.SourceReport;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.examination.Progress;
import org.windtck.engine.internal.runner.ReportFolder;
import org.windtck.engine.internal.runner.Run;
import org.windtck.formats.internal.io.StagedFiles;

/** Runs one suite, and tells JUnit of each result in its certificate. */
record SuiteExecution(
    Suite suite, Events events, Path folder, ClassLoader loader, Optional<Path> receipt) {

  void run() {
    events.within(
        suite,
        () -> {
          boolean examined = false;
          try {
            Run run = suite.setUp();
            ReportFolder report = ReportFolder.at(folder, loader);
            Certificate certificate =
                run.examine(new TreeSelection(suite), Progress.NONE).certificate();
            examined = true;
            tell(certificate);
            run.store(certificate, report).ifPresent(SuiteExecution::say);
            conclude(certificate, report);
          } catch (RuntimeException | Error thrown) {
            // Some versions of Surefire pass over a failure that belongs to no test.
            RuntimeException cause = Failures.explained(thrown);
            if (!examined) {
              withdrawCertificate(cause);
            }
            fail(
                cause instanceof InputException
                    ? Failures.failure(String.valueOf(cause.getMessage()))
                    : cause);
          }
        });
  }

  /** A build's folder must not keep an earlier pass beside a run that stopped. */
  private void withdrawCertificate(RuntimeException cause) {
    try {
      if (Files.exists(folder)) {
        ReportFolder.at(folder, loader)
            .write(Certificate.stopped(String.valueOf(cause.getMessage())));
      }
    } catch (RuntimeException | LinkageError e) {
      cause.addSuppressed(e);
    }
  }

  /** Drift is told under the suite, as its source may be gone. */
  private void tell(Certificate certificate) {
    Map<Boolean, List<Result>> byDrift =
        certificate.results().stream()
            .collect(
                Collectors.partitioningBy(
                    result -> result.check().criterion().equals(Check.DRIFT)));
    boolean tolerant = certificate.toleratesInconclusive();
    grouped(byDrift.getOrDefault(false, List.of()), Result::source)
        .forEach(
            (name, ofSource) -> {
              Node source = events.adopt(suite, suite.source(name));
              events.within(
                  source,
                  () ->
                      grouped(ofSource, Result::condition)
                          .forEach(
                              (at, results) -> {
                                Node condition = events.adopt(source, source.condition(at));
                                events.within(
                                    condition,
                                    () ->
                                        results.forEach(
                                            result ->
                                                finish(
                                                    events.adopt(
                                                        condition, condition.test(result.check())),
                                                    result,
                                                    tolerant)));
                              }));
            });
    byDrift
        .getOrDefault(true, List.of())
        .forEach(result -> finish(events.adopt(suite, suite.drift(result)), result, tolerant));
  }

  private static <K> Map<K, List<Result>> grouped(List<Result> results, Function<Result, K> key) {
    return results.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  private void finish(Node test, Result result, boolean tolerant) {
    String message = Failures.message(result);
    if (result.counted() == Verdict.NOT_APPLICABLE) {
      events.skip(test, result.finding().reason());
    } else if (result.verdict() == Verdict.PASS) {
      events.finish(test, TestExecutionResult.successful());
    } else if (result.verdict() == Verdict.INCONCLUSIVE && tolerant) {
      events.finish(test, TestExecutionResult.aborted(Failures.abort(message)));
    } else {
      events.finish(test, TestExecutionResult.failed(Failures.failure(message)));
    }
  }

  private void conclude(Certificate certificate, ReportFolder report) {
    certificate
        .sources()
        .forEach(
            source ->
                source.notes().stream()
                    .filter(SourceReport::isWarning)
                    .forEach(note -> say(source.name() + ": " + note)));
    Digest.of(certificate).causes().forEach(cause -> say(cause.whose() + ": " + cause.sentence()));
    say(
        certificate.verdict().id()
            + (certificate.partial() ? ", of a part of the plan" : "")
            + report
                .page()
                .map(page -> "; report: " + page)
                .orElse("; for a report, add org.windtck:reports to the test dependencies"));
    if (!certificate.partial()) {
      // The parent POM fails a build that has not left this file.
      receipt.ifPresent(
          file -> StagedFiles.write(file, "WindTCK has examined a whole plan in this build.\n"));
      if (certificate.verdictBeyondResults().isPresent()) {
        fail(
            Failures.failure(
                "inconclusive: no criterion could be judged for a source; the skipped tests say what it lacks"));
      }
    }
  }

  private static void say(String line) {
    System.out.println("WindTCK: " + line);
  }

  private void fail(Throwable cause) {
    events.finish(events.adopt(suite, suite.problem()), TestExecutionResult.failed(cause));
  }
}
