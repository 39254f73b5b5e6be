package org.windtck.engine.internal.turbulence.criteria;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.windtck.analysis.internal.model.ExponentialCoherence;
import org.windtck.analysis.internal.spectral.CoherenceFit;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.exhibit.Axis;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.evidence.PairChoice;
import org.windtck.engine.internal.turbulence.evidence.Scatter;
import org.windtck.engine.internal.turbulence.evidence.Statistic;
import org.windtck.engine.internal.turbulence.plots.CoherencePlot;
import org.windtck.engine.internal.turbulence.summary.Pool;
import org.windtck.engine.internal.verdict.HeldEstimate;
import org.windtck.engine.internal.verdict.Judgement;
import org.windtck.engine.internal.verdict.WorkingScale;

/** {@code coherence-c2}: how far coherence falls short of 1 at zero frequency. */
final class CoherenceC2 extends Criterion {
  private static final double NEAR_ZERO = 0.25 * ExponentialCoherence.IEC_C2;

  /** Near zero the cost is flat in C2, so the fit stops anywhere below this. */
  private static final double RESOLUTION = 1e-3;

  private static final WorkingScale SQUARE =
      new WorkingScale(c2 -> c2 * Math.abs(c2), square -> Math.sqrt(Math.max(0, square)));

  /** What C2 of single records scatters by. */
  private static final double RECORD_ERROR = 0.16;

  private final PairChoice pairs;

  CoherenceC2(PairChoice pairs) {
    super(
        new Check(
            "coherence-c2",
            pairs.variant(),
            "Coherence offset C2, " + pairs.describe(),
            CoherenceC1.METHOD),
        JudgedQuantity.of("C2", "").fromRecords(Scatter.LEAST_FOR_OWN));
    this.pairs = pairs;
  }

  @Override
  Optional<String> whyNotApplicable(Evidence evidence) {
    return pairs
        .whyNone(evidence)
        .or(
            () ->
                pairs
                    .degeneracy(evidence)
                    .map(
                        state ->
                            "C2 has no meaning, since " + state + "; coherence-c1 judges that"));
  }

  @Override
  Statistic statistic(Evidence evidence) {
    Function<Pool, CoherenceFit> fitter = pairs.fitter(evidence);
    // Near zero the model depends on the square of C2, and only that has a regular error.
    boolean nearZero =
        evidence.sample().records() >= Assessor.FEW_FOR_A_BOUND
            && isAtBound(fitter.apply(evidence.pool()).solve().c2());
    return Statistic.of(
            nearZero ? SQUARE : WorkingScale.NON_NEGATIVE,
            pool -> {
              double c2 = fitter.apply(pool).solve().c2();
              return c2 < RESOLUTION ? 0 : c2;
            })
        .erringAtLeast(nearZero ? NEAR_ZERO * NEAR_ZERO : leastError(evidence, fitter));
  }

  /** C2 shows only below f = 0.12 U/L_u, which in light wind is below a record's first line. */
  @Override
  double weightAt(double speed) {
    return speed * speed;
  }

  /**
   * A fit that rests on zero shows no scatter, and neither do a model's records whose C2 is zero.
   */
  private static double leastError(Evidence evidence, Function<Pool, CoherenceFit> fitter) {
    return Stream.of(evidence.pool(), evidence.reference().expected())
            .anyMatch(pool -> isAtBound(fitter.apply(pool).solve().c2()))
        ? RECORD_ERROR
        : 0;
  }

  private static boolean isAtBound(double estimate) {
    return estimate < NEAR_ZERO;
  }

  @Override
  String cause(Evidence evidence, HeldEstimate held) {
    if (isAtBound(held.value())) {
      return "coherence tends to 1 at low frequencies, as in Davenport's form; the term C2 r/L_u looks left out";
    }
    return "the slowest eddies are too "
        + (held.isHigh() ? "weakly" : "strongly")
        + " correlated; check the term C2 r/L_u and its length scale";
  }

  @Override
  Finding illustrate(Finding finding, Evidence evidence, Judgement judgement) {
    return finding
        .withDetail("IEC 61400-1", "C2 = " + NumberText.of(ExponentialCoherence.IEC_C2))
        .with(CoherencePlot.withFit(evidence, pairs, Axis.log(CoherencePlot.REDUCED_FREQUENCY)));
  }
}
