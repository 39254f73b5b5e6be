package org.windtck.engine.internal.criteria;

import org.jspecify.annotations.Nullable;

/** Picks the well-known mistake whose factor lies nearest to the one observed. */
final class Suspects {
  /** A mistake is named only if it explains the factor to within 8 %. */
  private static final double TOLERANCE = 0.08;

  private final double observed;
  private double best = TOLERANCE;
  private @Nullable String cause;

  private Suspects(double observed) {
    this.observed = observed;
  }

  static Suspects of(double observed) {
    return new Suspects(observed);
  }

  Suspects near(double factor, String mistake) {
    double distance = Math.abs(Math.log(observed / factor));
    if (distance < best) {
      best = distance;
      cause = mistake;
    }
    return this;
  }

  String orElse(String general) {
    return cause == null ? general : cause;
  }
}
