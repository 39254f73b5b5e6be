package org.windtck.recorded.internal.command;

/** The program failed. The message tells all, so there is no stack trace. */
final class CommandException extends Exception {
  private static final long serialVersionUID = 1;

  CommandException(String message) {
    super(message, null, true, false);
  }
}
