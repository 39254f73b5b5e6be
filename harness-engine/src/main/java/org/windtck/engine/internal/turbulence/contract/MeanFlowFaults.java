package org.windtck.engine.internal.turbulence.contract;

import java.util.List;
import org.windtck.analysis.internal.stats.Robust;
import org.windtck.api.Component;
import org.windtck.engine.internal.turbulence.evidence.FlowQuantity;
import org.windtck.engine.internal.turbulence.summary.RecordFacts;
import org.windtck.engine.internal.turbulence.summary.RecordFault;
import org.windtck.engine.internal.turbulence.summary.RecordShape;
import org.windtck.engine.internal.turbulence.summary.StepNoise;

/** Holds each record's shear and angles to its own order or claim. */
final class MeanFlowFaults {
  /** A shear this far below that of all other records, and negative, is no variation on purpose. */
  private static final double ODD_SHEAR = 0.1;

  private MeanFlowFaults() {}

  static void find(RecordShape shape, List<SeenRecord> records, Faults faults) {
    double[] shears =
        records.stream().mapToDouble(record -> record.facts().flow().shear()).toArray();
    double noise = OddRecords.meanNoise(records);
    for (SeenRecord record : records) {
      RecordFacts facts = record.facts();
      for (FlowQuantity quantity : FlowQuantity.values()) {
        double chance = StepNoise.NEVER * quantity.error(shape, noise / Math.abs(facts.speed()));
        double found = quantity.of(facts.flow());
        double stated = quantity.stated(facts);
        if (Math.abs(quantity.departure(facts)) > quantity.tolerance() + chance
            && (quantity == FlowQuantity.SHEAR || shape.has(Component.W))) {
          faults.add(
              record.identity(),
              RecordFault.of(
                  quantity.id(),
                  quantity.subject()
                      + " is "
                      + quantity.describe(found)
                      + ", but should be "
                      + quantity.describe(stated)
                      + ": "
                      + quantity.cause(found, stated)));
        } else if (quantity == FlowQuantity.SHEAR
            && Double.isNaN(stated)
            && records.size() >= OddRecords.LEAST_PEERS
            && found < -chance
            && Robust.median(shears) - found
                > ODD_SHEAR + chance + StepNoise.NEVER * Robust.scatter(shears)) {
          faults.add(
              record.identity(),
              RecordFault.breach(
                  "the shear exponent is "
                      + quantity.describe(found)
                      + ", but "
                      + quantity.describe(Robust.median(shears))
                      + " in the other records: "
                      + quantity.cause(found, Robust.median(shears))));
        }
      }
    }
  }
}
