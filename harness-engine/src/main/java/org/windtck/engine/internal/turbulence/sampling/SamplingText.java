package org.windtck.engine.internal.turbulence.sampling;

import java.util.Optional;
import java.util.StringJoiner;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.turbulence.diagnosis.FittedMann;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.evidence.FlowQuantity;
import org.windtck.engine.internal.turbulence.summary.RecordFacts;
import org.windtck.engine.internal.turbulence.summary.Reference;
import org.windtck.engine.internal.turbulence.summary.SummarySpec;

/** Describes a condition's records, and what was done to them. */
final class SamplingText {
  /** Flow within this many degrees of the records' own axes is not worth a note. */
  private static final double NOTABLE_ANGLE = 1;

  private SamplingText() {}

  static String of(SummarySpec spec, Optional<Evidence> records) {
    StringJoiner words = new StringJoiner("; ").add(spec.shape().describe());
    if (spec.probes().length < spec.shape().points().size()) {
      words.add("spectra, coherence and gusts from " + spec.probes().length + " of the points");
    }
    records.ifPresent(evidence -> add(evidence, words));
    return words.toString();
  }

  private static void add(Evidence evidence, StringJoiner words) {
    SummarySpec spec = evidence.spec();
    if (!evidence.context().speedClaimed()) {
      words.add(
          "mean speed "
              + NumberText.of(
                  evidence.pool().records().stream()
                      .mapToDouble(RecordFacts::speed)
                      .average()
                      .orElseThrow(),
                  "m/s"));
    }
    Reference used = evidence.reference();
    if (Double.isFinite(used.topFrequency())) {
      words.add("measured, and judged up to " + NumberText.rough(used.topFrequency()) + " Hz");
    } else if (spec.shape().origin().hasSeries()) {
      words.add(used.periodic() ? "periodic in time" : "not periodic in time");
    }
    if (spec.averagingTimes().contains(SummarySpec.ROTOR)) {
      words.add(
          "the rotor averages over "
              + NumberText.rough(spec.seconds(SummarySpec.ROTOR, used.model().speed()))
              + " s");
    }
    FittedMann.of(evidence).ifPresent(fit -> words.add("Mann fit: " + fit.describe()));
    double shear = FlowQuantity.SHEAR.meanOf(evidence.pool());
    if (Double.isFinite(shear) && !spec.shape().origin().isReal()) {
      words.add("shear exponent " + FlowQuantity.SHEAR.describe(shear));
    }
    double yaw = FlowQuantity.YAW.meanOf(evidence.pool());
    double tilt = FlowQuantity.UPFLOW.meanOf(evidence.pool());
    if (Math.max(Math.abs(yaw), Math.abs(tilt)) >= NOTABLE_ANGLE) {
      words.add(
          "turned into the mean wind, on average by "
              + Math.round(yaw)
              + "° of yaw and "
              + Math.round(tilt)
              + "° of tilt");
    }
  }
}
