package org.windtck.engine.internal.certificate;

import java.util.List;

/**
 * The wind that a condition's results rest on.
 *
 * @param sampling the grid, rate and length of the records, in words
 * @param seeds of a generator's records, in order; empty for other sources
 */
public record ConditionReport(
    Condition condition, int records, String sampling, List<Long> seeds) {}
