package org.windtck.engine.internal.turbulence.sampling;

import java.util.Arrays;
import java.util.List;
import org.windtck.engine.internal.turbulence.summary.RecordSummary;
import org.windtck.engine.internal.turbulence.summary.SummarySpec;

/**
 * What one seed gave.
 *
 * @param reused whether it comes from an earlier run
 */
record SeedSummary(long seed, SummarySpec spec, List<RecordSummary> summaries, boolean reused) {

  boolean hasSameWind(SeedSummary other) {
    return spec.shape().equals(other.spec.shape())
        && Arrays.equals(fingerprints(), other.fingerprints());
  }

  private long[] fingerprints() {
    return summaries.stream()
        .flatMapToLong(summary -> Arrays.stream(summary.fingerprints()))
        .toArray();
  }
}
