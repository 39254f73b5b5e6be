package org.windtck.engine.internal.turbulence.summary;

import java.util.List;
import java.util.function.Function;
import org.windtck.analysis.internal.stats.Estimate;
import org.windtck.analysis.internal.stats.Jackknife;

/**
 * A pool of records, and the same pool without each group of records in turn.
 *
 * @param opening the pool of the first few records, then that pool without each of them in turn.
 *     Runs with equal seeds share these records, wherever each stops.
 */
public record Resampled(Pool whole, List<Pool> replicates, List<Pool> opening) {

  /** Returns the number of records. */
  public int records() {
    return whole.records().size();
  }

  /** Evaluates a vector of statistics, each with its error from the scatter between records. */
  public List<Estimate> estimate(Function<Pool, double[]> statistic) {
    return Jackknife.of(
        statistic.apply(whole), replicates.parallelStream().map(statistic).toList());
  }
}
