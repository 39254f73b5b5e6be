package org.windtck.recorded.internal.command;

import java.util.concurrent.TimeoutException;

/** The program failed. The message tells all, so there is no stack trace. */
final class CommandException extends Exception {
  private static final long serialVersionUID = 1;

  CommandException(String message) {
    super(message, null, true, false);
  }

  /** Returns the same words as the exception after which the harness tries no further condition. */
  TimeoutException asTimeout() {
    TimeoutException timeout = new TimeoutException(getMessage());
    timeout.setStackTrace(new StackTraceElement[0]);
    return timeout;
  }
}
