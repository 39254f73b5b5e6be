package org.windtck.engine.internal.turbulence.summary;

import java.util.List;

/**
 * All that is kept of one ten-minute record.
 *
 * @param label what messages call the record
 * @param finite whether all its values are; if not, only its faults mean anything
 * @param faults breaches of the contract that show in this record alone
 * @param fingerprints a hash of each component's values; zero for one that never varies
 */
public record RecordSummary(
    String label,
    boolean finite,
    List<String> faults,
    long[] fingerprints,
    Totals totals,
    RecordFacts facts) {

  /** Returns the summary with its gust factors moved to another mean speed. */
  public RecordSummary movedTo(double speed) {
    return new RecordSummary(label, finite, faults, fingerprints, totals, facts.movedTo(speed));
  }
}
