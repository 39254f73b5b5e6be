package org.windtck.analysis.internal.synthesis;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;

/** Keeps the factors of each line for later seeds, as far as a share of the heap allows. */
final class FactorCache {
  private static final long MOST_BYTES = Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 8);

  private final AtomicReferenceArray<double[]> factors;
  private final AtomicLong bytes = new AtomicLong();
  private final IntFunction<double[]> factorise;

  FactorCache(int lines, IntFunction<double[]> factorise) {
    this.factors = new AtomicReferenceArray<>(lines);
    this.factorise = factorise;
  }

  double[] get(int line) {
    double[] factor = factors.get(line);
    if (factor == null) {
      factor = factorise.apply(line);
      if (bytes.addAndGet((long) Double.BYTES * factor.length) <= MOST_BYTES) {
        factors.set(line, factor);
      }
    }
    return factor;
  }
}
