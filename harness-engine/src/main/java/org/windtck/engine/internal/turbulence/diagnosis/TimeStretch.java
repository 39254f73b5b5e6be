package org.windtck.engine.internal.turbulence.diagnosis;

import java.util.Optional;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.evidence.LengthScaleEstimator;
import org.windtck.engine.internal.turbulence.evidence.PairChoice;

/** Recognises a wrong time step: it scales L_u and C1 by the same factor, as little else does. */
public final class TimeStretch {
  private static final double LEAST_FACTOR = 1.15;
  private static final double AGREEMENT = 0.1;

  private TimeStretch() {}

  /** Returns the cause, as the end of a sentence, if the records show it. */
  public static Optional<String> find(Evidence evidence) {
    PairChoice pairs = new PairChoice(null);
    if (pairs.whyNone(evidence).isPresent()
        || pairs.degeneracy(evidence).isPresent()
        || LengthScaleEstimator.whyNoFit(evidence).isPresent()) {
      return Optional.empty();
    }
    double length = LengthScaleEstimator.of(evidence).logRatio(evidence);
    double decay = pairs.decay(evidence).logRatio(evidence);
    return Math.abs(length) > Math.log(LEAST_FACTOR) && Math.abs(length - decay) < AGREEMENT
        ? Optional.of(
            "L_u and C1 are off by the same factor, so the time step looks "
                + NumberText.rough(Math.exp((length + decay) / 2))
                + " times the one that the wind was made with")
        : Optional.empty();
  }
}
