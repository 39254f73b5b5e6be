package org.windtck.analysis.internal.extremes;

import java.util.List;
import java.util.stream.IntStream;

/** A distribution fitted to storms. */
public interface ExtremeFit {

  /** Returns the storms that were fitted, weakest first. */
  List<Storm> storms();

  /** Returns the level for a return period in years. */
  ReturnLevel level(double years);

  /** Returns the return period in years at which to plot the storm with this index. */
  double plottingPeriod(int index);

  /** Returns levels evenly spaced in the logarithm of the period, for a line with its band. */
  default List<ReturnLevel> curve(double fromYears, double toYears, int points) {
    return IntStream.range(0, points)
        .mapToObj(i -> level(fromYears * Math.pow(toYears / fromYears, i / (points - 1.0))))
        .toList();
  }
}
