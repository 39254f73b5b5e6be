package org.windtck.engine.internal.run;

import java.util.Arrays;
import java.util.List;
import org.windtck.engine.internal.summary.Layout;
import org.windtck.engine.internal.summary.RecordSummary;

/**
 * What one seed gave.
 *
 * @param reused whether it comes from an earlier run
 */
record Drawn(long seed, Layout layout, List<RecordSummary> summaries, boolean reused) {

  boolean hasSameWind(Drawn other) {
    return layout.shape().equals(other.layout.shape())
        && Arrays.equals(fingerprints(), other.fingerprints());
  }

  private long[] fingerprints() {
    return summaries.stream()
        .flatMapToLong(summary -> Arrays.stream(summary.fingerprints()))
        .toArray();
  }
}
