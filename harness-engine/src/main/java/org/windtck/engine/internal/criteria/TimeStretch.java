package org.windtck.engine.internal.criteria;

import java.util.Optional;
import org.windtck.engine.internal.result.Figures;

/** Recognises a wrong time step: it scales L_u and C1 by the same factor, as little else does. */
final class TimeStretch {
  private static final double LEAST_FACTOR = 1.15;
  private static final double AGREEMENT = 0.1;

  private TimeStretch() {}

  /** Returns the cause, as the end of a sentence, if the records show it. */
  static Optional<String> find(Evidence evidence) {
    PairChoice pairs = new PairChoice(null);
    if (pairs.whyNone(evidence).isPresent()
        || pairs.degeneracy(evidence).isPresent()
        || LengthScale.whyNoFit(evidence).isPresent()) {
      return Optional.empty();
    }
    double length = new LengthScale().logRatio(evidence);
    double decay = new CoherenceC1(pairs).logRatio(evidence);
    return Math.abs(length) > Math.log(LEAST_FACTOR) && Math.abs(length - decay) < AGREEMENT
        ? Optional.of(
            "L_u and C1 are off by the same factor, so the time step looks "
                + Figures.rough(Math.exp((length + decay) / 2))
                + " times the one that the wind was made with")
        : Optional.empty();
  }
}
