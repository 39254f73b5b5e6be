package org.windtck.engine.internal.turbulence.evidence;

import java.util.Arrays;
import java.util.Optional;
import org.windtck.analysis.internal.spectral.LengthScaleFit;
import org.windtck.engine.internal.turbulence.summary.Pool;
import org.windtck.engine.internal.turbulence.summary.RecordShape;
import org.windtck.engine.internal.verdict.WorkingScale;

/** Fits L_u of the Kaimal form to the mean periodogram. */
public final class LengthScaleEstimator {
  /** In Hz: 24 lines of ten minutes. */
  private static final double LEAST_TOP_FREQUENCY = 0.04;

  private LengthScaleEstimator() {}

  public static Statistic of(Evidence evidence) {
    return Statistic.of(WorkingScale.LOG, pool -> fit(pool, evidence))
        .boundedAt(LengthScaleEstimator::isAtBound);
  }

  public static Optional<String> whyNoFit(Evidence evidence) {
    return evidence.topFrequency() < LEAST_TOP_FREQUENCY
        ? Optional.of(evidence.describeTop() + ", which leaves too little spectrum to fit")
        : Optional.empty();
  }

  public static double[] lines(Pool pool, Evidence evidence) {
    RecordShape shape = evidence.shape();
    return Arrays.copyOf(
        pool.mean().lowLines(),
        LengthScaleFit.lines(shape.samples(), shape.timeStep(), evidence.topFrequency()));
  }

  private static double fit(Pool pool, Evidence evidence) {
    return LengthScaleFit.of(
        lines(pool, evidence), evidence.shape().duration(), evidence.model().speed());
  }

  public static boolean isAtBound(double estimate) {
    return estimate < 1.01 * LengthScaleFit.LEAST || estimate > 0.99 * LengthScaleFit.LARGEST;
  }
}
