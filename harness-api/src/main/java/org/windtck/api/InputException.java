package org.windtck.api;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * The user's input is at fault: a file, an option or the plan. The message alone is shown, with no
 * stack trace, and the command exits with status 2. So it names the place and the cause, and the
 * remedy where there is one.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Reports a problem that belongs to no file. */
  public InputException(String message) {
    super(message);
  }

  /** Reports a problem with a file as a whole. */
  public static InputException of(Path file, String problem) {
    return new InputException(file + ": " + problem);
  }

  /** Reports a problem on a line of a file, counted from 1. */
  public static InputException of(Path file, long line, String problem) {
    return new InputException(file + ":" + line + ": " + problem);
  }

  /** Reports, in plain words, why a file could not be read or written. */
  public static InputException of(Path file, IOException cause) {
    InputException exception = of(file, describe(cause));
    exception.initCause(cause);
    return exception;
  }

  private static String describe(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof FileAlreadyExistsException) {
      return "a file is in the way: " + cause.getMessage();
    }
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    return reason == null ? cause.toString() : reason;
  }
}
