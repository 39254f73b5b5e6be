package org.windtck.engine.internal.turbulence.contract;

import org.windtck.engine.internal.turbulence.summary.RecordFacts;

/**
 * A modelled record that a condition has seen.
 *
 * @param place its place among the records in the statistics, or −1 if it stayed out
 */
public record SeenRecord(RecordIdentity identity, RecordFacts facts, int place) {}
