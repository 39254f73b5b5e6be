package org.windtck.engine.internal.turbulence.summary;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that is kept of one ten-minute record.
 *
 * @param label what messages call the record
 * @param finite whether all its values are; if not, only its faults mean anything
 * @param faults those that show in this record alone, but for those in its maps
 * @param fingerprints a hash of each component's values; zero for one that never varies
 * @param signatures of each component of modelled wind, by which a copy is known
 * @param maps of modelled wind
 */
public record RecordSummary(
    String label,
    boolean finite,
    List<RecordFault> faults,
    long[] fingerprints,
    List<Signature> signatures,
    Totals totals,
    RecordFacts facts,
    @Nullable FieldMaps maps) {}
