package org.windtck.engine.internal.junit;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Predicate;
import org.junit.platform.engine.TestExecutionResult;
import org.windtck.api.InputException;
import org.windtck.engine.internal.plan.Comparing;
import org.windtck.engine.internal.regression.Acceptance;
import org.windtck.engine.internal.regression.Baseline;
import org.windtck.engine.internal.result.Certificate;
import org.windtck.engine.internal.result.Check;
import org.windtck.engine.internal.result.Condition;
import org.windtck.engine.internal.result.ReportWriter;
import org.windtck.engine.internal.result.Result;
import org.windtck.engine.internal.result.SourceReport;
import org.windtck.engine.internal.result.Verdict;
import org.windtck.engine.internal.run.Certification;
import org.windtck.engine.internal.run.Examination;
import org.windtck.engine.internal.run.Observer;

/** Runs one suite, and writes its report whatever the verdict. */
final class SuiteExecution {
  private final Suite suite;
  private final Job job;
  private final Events events;
  private final List<Result> results = new ArrayList<>();
  private final List<SourceReport> sources = new ArrayList<>();
  private boolean partial;
  private boolean written;

  SuiteExecution(Suite suite, Events events) {
    this.suite = suite;
    this.job = suite.job();
    this.events = events;
  }

  void run() {
    events.within(
        suite,
        () -> {
          try {
            certify(suite.certification());
          } catch (RuntimeException | Error thrown) {
            // Some versions of Surefire pass over a failure that belongs to no test.
            RuntimeException e = Failures.explained(thrown);
            job.listener().stopped(e);
            withdrawCertificate(e);
            fail(
                e instanceof InputException ? Failures.failure(String.valueOf(e.getMessage())) : e);
          }
        });
  }

  private List<ReportWriter> writers() {
    return ServiceLoader.load(ReportWriter.class, job.loader()).stream()
        .map(ServiceLoader.Provider::get)
        .toList();
  }

  /** A build's folder must not keep an earlier pass beside a run that stopped. */
  private void withdrawCertificate(RuntimeException cause) {
    if (suite.getSource().isEmpty() || written || !Files.exists(job.folder())) {
      return;
    }
    try {
      for (ReportWriter writer : writers()) {
        writer.write(Certificate.stopped(String.valueOf(cause.getMessage())), job.folder());
      }
    } catch (IOException | RuntimeException | LinkageError e) {
      cause.addSuppressed(e);
    }
  }

  private void certify(Certification certification) {
    Instant started = Instant.now();
    List<ReportWriter> writers = writers();
    writers.forEach(ReportWriter::prepare);
    Comparing comparing = certification.plan().comparing();
    Optional<Baseline> baseline =
        comparing
            .baseline()
            .filter(path -> !comparing.accept())
            .map(path -> new Baseline(path, comparing.threshold()));
    for (Examination examination : certification.examinations()) {
      suite
          .child(suite.source(examination.name()))
          .ifPresentOrElse(
              source -> events.within(source, () -> examine(examination, source)),
              () -> partial = true);
    }
    Certificate own = certification.certificate(started, partial, sources, results);
    Certificate certificate = baseline.map(earlier -> earlier.appliedTo(own)).orElse(own);
    reportDrift(certificate.results().subList(results.size(), certificate.results().size()));
    written = true;
    for (ReportWriter writer : writers) {
      try {
        writer.write(certificate, job.folder());
      } catch (IOException e) {
        throw new InputException(
            "the report could not be written: " + InputException.of(job.folder(), e).getMessage());
      }
    }
    job.listener().finished(certificate);
    comparing
        .baseline()
        .filter(path -> comparing.accept())
        .ifPresent(path -> job.listener().said(Acceptance.accept(certificate, job.folder(), path)));
    if (suite.getSource().isPresent()) {
      job.listener()
          .said(
              certificate.verdict().id()
                  + (partial ? ", of a part of the plan" : "")
                  + (writers.isEmpty()
                      ? "; for a report, add org.windtck:reports to the test dependencies"
                      : "; report: " + job.folder().resolve("index.html").toAbsolutePath()));
    }
    if (!partial
        && certificate.verdict() == Verdict.INCONCLUSIVE
        && results.stream().noneMatch(result -> result.verdict() == Verdict.INCONCLUSIVE)) {
      fail(
          Failures.failure(
              "inconclusive: no criterion could be judged for a source; the skipped tests say what it lacks"));
    }
  }

  /**
   * Drift is known only when all is judged, and is told under the suite, as its source may be gone.
   */
  private void reportDrift(List<Result> drift) {
    for (Result result : drift) {
      finish(events.adopt(suite, suite.drift(result)), result);
    }
  }

  private void examine(Examination examination, Node source) {
    Predicate<Condition> wanted =
        condition -> isWanted(source, source.condition(condition), source.growsInRun());
    sources.add(
        examination.run(
            wanted,
            new Observer() {
              @Override
              public void judged(List<Result> judged) {
                report(source, judged);
              }

              @Override
              public void progress(String work, int done, int planned) {
                job.listener().progress(work, done, planned);
              }
            }));
  }

  /** A node known at discovery is wanted if no filter removed it; a new one, if it is selected. */
  private boolean isWanted(Node parent, Node child, boolean isNew) {
    boolean wanted = isNew ? suite.isSelected(child) : parent.child(child).isPresent();
    partial |= !wanted;
    return wanted;
  }

  private void report(Node source, List<Result> judged) {
    Node like = source.condition(judged.get(0).condition());
    boolean isNew = source.child(like).isEmpty();
    Node condition = events.adopt(source, like);
    events.within(
        condition,
        () -> {
          for (Result result : judged) {
            Node test = condition.test(result.check());
            // A broken contract voids the other results, so no filter hides it.
            boolean voids =
                result.check().criterion().equals(Check.CONTRACT)
                    && result.verdict() == Verdict.FAIL;
            if (isWanted(condition, test, isNew) || voids) {
              results.add(result);
              finish(events.adopt(condition, test), result);
            }
          }
        });
  }

  private void finish(Node test, Result result) {
    String message = Failures.message(result);
    if (result.verdict() == Verdict.NOT_APPLICABLE) {
      events.skip(test, result.finding().reason());
    } else if (result.verdict() == Verdict.PASS) {
      events.finish(test, TestExecutionResult.successful());
    } else if (result.verdict() == Verdict.INCONCLUSIVE
        && suite.certification().plan().toleratesInconclusive()) {
      events.finish(test, TestExecutionResult.aborted(Failures.abort(message)));
    } else {
      events.finish(test, TestExecutionResult.failed(Failures.failure(message)));
    }
  }

  private void fail(Throwable cause) {
    events.finish(events.adopt(suite, suite.problem()), TestExecutionResult.failed(cause));
  }
}
