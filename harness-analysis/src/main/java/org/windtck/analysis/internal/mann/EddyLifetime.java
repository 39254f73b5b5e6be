package org.windtck.analysis.internal.mann;

import org.apache.commons.math3.special.Beta;

/**
 * The eddy lifetime of Mann (1994), β/Γ = k^(−2/3) / √₂F₁(1/3, 17/6; 4/3; −k⁻²), with k in units of
 * 1/L. It is tabulated, to a relative error below 10⁻⁵.
 */
final class EddyLifetime {
  /** The table spans ln k² from −LIMIT to LIMIT; beyond, the asymptotes are exact to 10⁻¹⁰. */
  private static final int LIMIT = 24;

  private static final int KNOTS_PER_UNIT = 40;
  private static final double[] TIMES_K = tabulate();

  private EddyLifetime() {}

  /** Returns β/Γ for the square of the wavenumber. */
  static double at(double kSquared) {
    double position = Math.max(0, (Math.log(kSquared) + LIMIT) * KNOTS_PER_UNIT);
    if (position >= TIMES_K.length - 1) {
      return 1 / Math.cbrt(kSquared);
    }
    int knot = (int) position;
    return (TIMES_K[knot] + (position - knot) * (TIMES_K[knot + 1] - TIMES_K[knot]))
        / Math.sqrt(kSquared);
  }

  /**
   * The hypergeometric function is k^(2/3)/3 times the incomplete beta function B(1/(1 + k²); 1/3,
   * 5/2).
   */
  private static double[] tabulate() {
    double complete = Math.exp(Beta.logBeta(1.0 / 3, 2.5));
    double[] table = new double[2 * LIMIT * KNOTS_PER_UNIT + 1];
    for (int i = 0; i < table.length; i++) {
      double kSquared = Math.exp((double) i / KNOTS_PER_UNIT - LIMIT);
      table[i] = Math.sqrt(3 / (complete * Beta.regularizedBeta(1 / (1 + kSquared), 1.0 / 3, 2.5)));
    }
    return table;
  }
}
