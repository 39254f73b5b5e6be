package org.windtck.analysis.internal.gust;

import java.util.Arrays;
import org.apache.commons.math3.distribution.WeibullDistribution;

/**
 * A maximum-likelihood fit of F(x) = 1 − exp(−(x/A)^k). Both fields are NaN where the values are
 * too few or all equal.
 *
 * @param scale A, in the values' unit
 * @param shape k
 */
public record WeibullFit(double scale, double shape) {
  /** Fits positive values, as the Gumbel distribution that −ln x then has. */
  public static WeibullFit of(double[] values) {
    GumbelFit logs = GumbelFit.of(Arrays.stream(values).map(value -> -Math.log(value)).toArray());
    return new WeibullFit(Math.exp(-logs.mode()), logs.alpha());
  }

  /** Returns the fitted distribution. */
  public WeibullDistribution distribution() {
    return new WeibullDistribution(shape, scale);
  }
}
