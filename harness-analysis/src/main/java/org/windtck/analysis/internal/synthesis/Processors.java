package org.windtck.analysis.internal.synthesis;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Spreads the work on one large field over all processors. */
public final class Processors {
  /** Callers take turns: two at once in the common pool spin while they wait for each other. */
  private static final Object TURN = new Object();

  private Processors() {}

  /** Does the work for each index of a range, on the calling thread alone unless {@code spread}. */
  public static void forEach(int from, int to, boolean spread, IntConsumer work) {
    if (!spread) {
      IntStream.range(from, to).forEach(work);
      return;
    }
    synchronized (TURN) {
      IntStream.range(from, to).parallel().forEach(work);
    }
  }
}
