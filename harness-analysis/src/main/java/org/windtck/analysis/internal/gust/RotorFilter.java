package org.windtck.analysis.internal.gust;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.windtck.analysis.internal.model.ExponentialCoherence;

/**
 * How a rotor averages the wind: the coherence integrated over its disc, F(f) = I(f)/I(0).
 *
 * @param radius m
 * @param lengthScale L_u, m
 * @param speed mean speed, m/s
 */
public record RotorFilter(double radius, double lengthScale, double speed) {

  /** The decay constant that gives the paper's half-value frequencies; IEC's 12 does not. */
  private static final double DECAY = 5;

  /** Returns F at a frequency in Hz. */
  public double at(double frequency) {
    return integral(frequency) / integral(0);
  }

  /** Returns the frequency in Hz at which F is one half. */
  public double halfValueFrequency() {
    double high = speed / radius;
    while (at(high) > 0.5) {
      high *= 2;
    }
    return new BrentSolver(1e-10).solve(200, frequency -> at(frequency) - 0.5, 0, high);
  }

  /** Returns the seconds of running mean that have the same half-value frequency. */
  public double averagingTime() {
    return Davenport.CUTOFF_TIMES_AVERAGING / halfValueFrequency();
  }

  private double integral(double frequency) {
    double a =
        -new ExponentialCoherence(DECAY, ExponentialCoherence.IEC_C2, lengthScale, speed)
            .decay(frequency);
    return (radius / a - 1 / (a * a)) * Math.exp(a * radius) + 1 / (a * a);
  }
}
