package org.windtck.analysis.internal.measured;

import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.windtck.api.Stability;

/** The Obukhov length L = −u*³ T/(κ g w′T′), with u*⁴ = u′w′² + v′w′². */
public final class Obukhov {
  private static final double VON_KARMAN = 0.4;
  private static final double GRAVITY = 9.81;

  private Obukhov() {}

  /**
   * Returns L in metres: negative where heat rises, and infinite where none flows.
   *
   * @param wind u, v and w in m/s, turned into the mean wind
   * @param kelvin the sonic temperature, which is near enough to the virtual one that buoyancy has
   */
  public static double length(double[][] wind, double[] kelvin) {
    Covariance flux = new Covariance();
    double stress =
        Math.hypot(
            flux.covariance(wind[0], wind[2], false), flux.covariance(wind[1], wind[2], false));
    return -Math.pow(stress, 1.5)
        * StatUtils.mean(kelvin)
        / (VON_KARMAN * GRAVITY * flux.covariance(wind[2], kelvin, false));
  }

  /** Returns the class of an L, given the least |L| of neutral air; both are in metres. */
  public static Stability classOf(double length, double neutralFrom) {
    if (Math.abs(length) >= neutralFrom) {
      return Stability.NEUTRAL;
    }
    return length < 0 ? Stability.UNSTABLE : Stability.STABLE;
  }
}
