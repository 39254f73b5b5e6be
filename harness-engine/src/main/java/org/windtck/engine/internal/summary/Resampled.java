package org.windtck.engine.internal.summary;

import java.util.List;
import java.util.function.Function;
import org.windtck.analysis.internal.stats.Estimate;
import org.windtck.analysis.internal.stats.Jackknife;

/** A pool of records, and the same pool without each group of records in turn. */
public record Resampled(Pool whole, List<Pool> replicates) {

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
