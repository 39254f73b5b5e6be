package org.windtck.engine.internal.turbulence.contract;

import java.util.Optional;
import org.windtck.api.Component;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.turbulence.summary.Pool;
import org.windtck.engine.internal.turbulence.summary.RecordShape;

/** Recognises components that were made from the same random numbers. */
final class SharedNoise {
  /** Shear correlates u and w by about −0.5; symmetry leaves the other pairs uncorrelated. */
  private static final Range U_WITH_W = new Range(-0.85, 0.8);

  private static final Range OTHERS = new Range(-0.55, 0.55);

  /** With fewer records, chance alone could reach those bounds. */
  private static final int LEAST_RECORDS = 10;

  private SharedNoise() {}

  /** Returns the fault, if modelled wind shows it. */
  static Optional<String> find(Pool pool) {
    RecordShape shape = pool.spec().shape();
    if (shape.origin().isReal()
        || !shape.has(Component.W)
        || pool.records().size() < LEAST_RECORDS) {
      return Optional.empty();
    }
    return between(pool, Component.U, Component.V, OTHERS)
        .or(() -> between(pool, Component.V, Component.W, OTHERS))
        .or(() -> between(pool, Component.U, Component.W, U_WITH_W));
  }

  private static Optional<String> between(
      Pool pool, Component first, Component second, Range natural) {
    double correlation = pool.correlation(first, second);
    return Double.isFinite(correlation) && !natural.contains(correlation)
        ? Optional.of(
            first.symbol()
                + " and "
                + second.symbol()
                + " have a correlation of "
                + NumberText.rough(correlation)
                + ", so they look made from the same random numbers")
        : Optional.empty();
  }
}
