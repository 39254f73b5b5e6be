package org.windtck.engine.internal.junit;

import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;
import org.windtck.api.InputException;
import org.windtck.engine.internal.certificate.Result;

/**
 * The throwables that carry verdicts to JUnit. The harness's own stack would tell a user nothing.
 */
public final class Failures {
  private Failures() {}

  /** Returns a failure with a message alone. */
  static AssertionFailedError failure(String message) {
    return withoutStack(new AssertionFailedError(message));
  }

  static TestAbortedException abort(String message) {
    return withoutStack(new TestAbortedException(message));
  }

  /** Turns whatever stopped a run into an exception, and names a library that does not fit. */
  static RuntimeException explained(Throwable thrown) {
    if (thrown instanceof RuntimeException unchecked) {
      return unchecked;
    }
    return LibraryConflict.behind(thrown)
        .<RuntimeException>map(InputException::new)
        .orElseGet(() -> new IllegalStateException("the certification stopped: " + thrown, thrown));
  }

  /** Names a result with its verdict and reason. */
  public static String message(Result result) {
    return result.check().name()
        + ": "
        + result.verdict().id()
        + ": "
        + result.finding().reason()
        + " ["
        + result.source()
        + ", "
        + result.condition().label()
        + "]";
  }

  private static <T extends Throwable> T withoutStack(T throwable) {
    throwable.setStackTrace(new StackTraceElement[0]);
    return throwable;
  }
}
