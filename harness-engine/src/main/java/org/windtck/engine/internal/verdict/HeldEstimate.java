package org.windtck.engine.internal.verdict;

import java.util.stream.DoubleStream;
import org.windtck.analysis.internal.stats.Estimate;
import org.windtck.engine.internal.certificate.Limits;
import org.windtck.engine.internal.certificate.Range;

/**
 * One estimate held against its limits.
 *
 * @param part which of a criterion's several figures this is, such as a band; or empty
 * @param share its part of the risk that all those figures take together
 * @param working the estimate on the working scale
 * @param correct the values that a correct source may have
 */
public record HeldEstimate(
    String part,
    double share,
    Estimate working,
    WorkingScale scale,
    double expected,
    Range correct,
    Limits limits) {

  /** Returns the estimate. */
  public double value() {
    return scale.natural(working.value());
  }

  /** Returns the interval, where any of the criterion's misses the truth with the given risk. */
  public Range interval(double risk) {
    double margin = working.margin(ownRisk(risk));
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

  /** Returns this reading's part of a joint risk (Šidák). */
  double ownRisk(double risk) {
    return -Math.expm1(share * Math.log1p(-risk));
  }

  /**
   * Returns the working distance to the nearest limit that more records would likely show. An
   * estimate that chance can explain is expected to move towards the correct value.
   */
  double likelyClearance(boolean mayBeChance) {
    double seen = clearance(working.value());
    double usual = clearance(scale.working(correct.nearest(value())));
    return mayBeChance ? Math.min(usual, Math.max(seen, usual / 2)) : seen;
  }

  private double clearance(double from) {
    return DoubleStream.of(limits.range().low(), limits.range().high())
        .filter(Double::isFinite)
        .map(limit -> Math.abs(from - scale.working(limit)))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
