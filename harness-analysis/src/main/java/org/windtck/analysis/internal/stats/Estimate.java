package org.windtck.analysis.internal.stats;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * A value with a Student-t sampling error.
 *
 * @param error the standard error; zero is legal
 * @param freedom its degrees of freedom
 * @param bias by how much so few records make the value too high, as far as that is known
 */
public record Estimate(double value, double error, int freedom, double bias) {

  private static final Map<List<Number>, Double> QUANTILES = new ConcurrentHashMap<>();

  /** Makes an estimate without a known bias. */
  public Estimate(double value, double error, int freedom) {
    this(value, error, freedom, 0);
  }

  /** Returns the half width of the interval that misses the truth with the given probability. */
  public double margin(double risk) {
    return error
        * QUANTILES.computeIfAbsent(
            List.of(freedom, risk),
            unused -> -new TDistribution(freedom).inverseCumulativeProbability(risk / 2));
  }

  /** Says whether there is an interval at all. */
  public boolean isFinite() {
    return Double.isFinite(value) && Double.isFinite(error);
  }
}
