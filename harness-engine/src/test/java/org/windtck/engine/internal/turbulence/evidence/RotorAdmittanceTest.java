package org.windtck.engine.internal.turbulence.evidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windtck.analysis.internal.model.KaimalModel;
import org.windtck.api.Point;
import org.windtck.api.WindRecord;
import org.windtck.engine.internal.turbulence.summary.RecordGroups;
import org.windtck.engine.internal.turbulence.summary.RecordShape;
import org.windtck.engine.internal.turbulence.summary.RecordSummary;
import org.windtck.engine.internal.turbulence.summary.Reference;
import org.windtck.engine.internal.turbulence.summary.Resampled;
import org.windtck.engine.internal.turbulence.summary.RotorDisc;
import org.windtck.engine.internal.turbulence.summary.Summarizer;
import org.windtck.engine.internal.turbulence.summary.SummarySpec;

class RotorAdmittanceTest {
  private static final double RADIUS = 60;

  /** The integral of the coherence over a whole disc, at x = 12 R √((f/U)² + (0.12/L_u)²). */
  @ParameterizedTest
  @CsvSource({"0.5, 0.65022", "1, 0.44134", "2, 0.22823", "5, 0.06006", "10, 0.01747"})
  void aFineGridHasTheAdmittanceOfTheWholeDisc(double x, double share) throws IOException {
    int bin = 9;
    List<Point> points = Point.grid(61, 61, 2 * RADIUS, 2 * RADIUS, 90);
    WindRecord record = WindRecord.builder(points, 10).build(new double[points.size()][60]);
    SummarySpec spec = SummarySpec.of(RecordShape.of(record, 90), SummarySpec.Needs.NOTHING, null);
    double speed =
        spec.bins().frequency(bin)
            / Math.sqrt(Math.pow(x / 12 / RADIUS, 2) - Math.pow(0.12 / 340.2, 2));
    RecordSummary summary = Summarizer.summarize(spec, record, "calm", speed).get(0);
    RecordGroups groups = new RecordGroups(spec);
    groups.add(summary.totals(), summary.facts());
    Resampled sample = groups.resample();
    Evidence evidence =
        new Evidence(sample, Reference.of(KaimalModel.iec(speed, 90, 1), sample.whole()), null);
    assertThat(RotorAdmittance.of(evidence).of(RotorDisc.Signal.SPEED)[bin])
        .isCloseTo(share, withinPercentage(2));
  }
}
