package org.windtck.api;

import java.io.Closeable;
import java.io.IOException;

/**
 * One pass through a record, a time step at a time. It lets a field that is larger than memory be
 * judged. The harness may open and read it on any thread, but on one at a time.
 */
public interface FrameReader extends Closeable {

  /**
   * Reads the next time step. It is called at most {@link WindRecord#samples} times.
   *
   * @param frame receives m/s, as {@code frame[component][point]}, with u, v and w in this order
   */
  void next(double[][] frame) throws IOException;

  @Override
  default void close() throws IOException {}

  /** Starts passes through a record. */
  @FunctionalInterface
  interface Opener {
    /** Starts a new pass at the first time step. */
    FrameReader open() throws IOException;
  }
}
