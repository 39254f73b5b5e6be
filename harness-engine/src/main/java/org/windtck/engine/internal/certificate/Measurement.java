package org.windtck.engine.internal.certificate;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The figures behind a verdict. All are finite, except for an open end of the limits.
 *
 * @param interval the 95 % interval; null where the estimate is judged itself or is too thin for
 *     one
 * @param expected what a correct source gives; null where there is no such value
 * @param unit of all the figures; empty for a pure number
 * @param figures what a later run is compared with
 */
public record Measurement(
    double estimate,
    @Nullable Range interval,
    @Nullable Double expected,
    Limits limits,
    String unit,
    List<StoredEstimate> figures) {

  /** Makes a measurement whose estimate is compared as it is. */
  public Measurement(
      double estimate,
      @Nullable Range interval,
      @Nullable Double expected,
      Limits limits,
      String unit) {
    this(estimate, interval, expected, limits, unit, List.of(StoredEstimate.exact(estimate)));
  }
}
