package org.windtck.engine.internal.verdict;

import java.util.stream.DoubleStream;
import org.windtck.analysis.internal.stats.Estimate;
import org.windtck.engine.internal.result.Limits;
import org.windtck.engine.internal.result.Range;

/**
 * One estimate held against its limits.
 *
 * @param part which of a criterion's several figures this is, such as a band; or empty
 * @param working the estimate on the working scale
 * @param correct the values that a correct source may have
 */
public record Reading(
    String part, Estimate working, Scale scale, double expected, Range correct, Limits limits) {

  /** Returns the estimate. */
  public double value() {
    return scale.natural(working.value());
  }

  /** Returns the interval that misses the truth with the given probability. */
  public Range interval(double risk) {
    double margin = working.margin(risk);
    return new Range(
        scale.natural(working.value() - margin), scale.natural(working.value() + margin));
  }

  /** Returns the estimate over the nearest correct value. */
  public double ratio() {
    return value() / correct.nearest(value());
  }

  /** Says whether the estimate is above what a correct source gives. */
  public boolean isHigh() {
    return value() > correct.nearest(value());
  }

  /** Returns the working distance to the nearest value that is correct and within the limits. */
  double deviation() {
    return Math.abs(
        working.value() - scale.working(limits.range().nearest(correct.nearest(value()))));
  }

  /** Returns the working distance to the nearest limit. */
  double clearance() {
    return DoubleStream.of(limits.range().low(), limits.range().high())
        .filter(Double::isFinite)
        .map(limit -> Math.abs(working.value() - scale.working(limit)))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
