package org.windtck.engine.internal.certificate;

import java.util.List;

/**
 * The wind that a condition's results rest on.
 *
 * @param sampling the grid, rate and length of the records, in words
 * @param seeds of a generator's records, in order; empty for other sources
 * @param speeds the conditions that this one pools; mostly none
 */
public record ConditionReport(
    Condition condition, int records, String sampling, List<Long> seeds, List<Condition> speeds) {
  /** Makes the report of a condition that pools no others. */
  public ConditionReport(Condition condition, int records, String sampling, List<Long> seeds) {
    this(condition, records, sampling, seeds, List.of());
  }
}
