package org.windtck.engine.internal.turbulence.diagnosis;

import org.jspecify.annotations.Nullable;

/** Picks the well-known mistake whose factor lies nearest to the one observed. */
public final class KnownMistakes {
  /** A mistake is named only if it explains the factor to within 8 %. */
  private static final double TOLERANCE = 0.08;

  private final double observed;
  private double best = TOLERANCE;
  private @Nullable String cause;

  private KnownMistakes(double observed) {
    this.observed = observed;
  }

  public static KnownMistakes of(double observed) {
    return new KnownMistakes(observed);
  }

  public KnownMistakes near(double factor, String mistake) {
    double distance = Math.abs(Math.log(observed / factor));
    if (distance < best) {
      best = distance;
      cause = mistake;
    }
    return this;
  }

  public String orElse(String general) {
    return cause == null ? general : cause;
  }
}
