package org.windtck.analysis.internal.mann;

import java.util.List;

/**
 * Cross-spectra χ_ij(k₁) = ∫∫ Φ_ij e^(i(k₂dy + k₃dz)) dk₂dk₃ between a point a and the point b = a
 * + (dy, dz). The coherences are interpolated from a table to 0.002. Immutable.
 *
 * <p><b>Sign.</b> Shear leans eddies downwind, so an upper point meets them first. For k₁ &gt; 0
 * and dz &gt; 0 that makes the quadrature part negative. For time series with the usual transform
 * X(f) = Σ x(t) e^(−2πift) and k₁ = 2πf/U, χ is proportional to the mean of X_a conj(X_b); a
 * negative phase means that b leads.
 */
public final class MannCrossSpectra {

  private final double length;
  private final Knots knots;
  private final double[][] co;
  private final double[][] quad;

  MannCrossSpectra(double length, Knots knots, List<TensorPlane> planes, double dy, double dz) {

    this.length = length;
    this.knots = knots;
    co = new double[ComponentPair.COUNT][knots.count()];
    quad = new double[ComponentPair.COUNT][knots.count()];
    for (int knot = 0; knot < knots.count(); knot++) {
      double[][] auto = planes.get(knot).crossSpectra(0, 0);
      double[][] cross = planes.get(knot).crossSpectra(dy / length, dz / length);
      for (ComponentPair pair : ComponentPair.values()) {
        double norm = Math.sqrt(auto[pair.first().ordinal()][0] * auto[pair.second().ordinal()][0]);
        co[pair.ordinal()][knot] = cross[pair.ordinal()][0] / norm;
        quad[pair.ordinal()][knot] = cross[pair.ordinal()][1] / norm;
      }
    }
  }

  /** Returns the co-coherence Re χ_ij / √(F_ii F_jj), at k₁ in rad/m. */
  public double coCoherence(ComponentPair pair, double k1) {
    return knots.interpolate(co[pair.ordinal()], Math.abs(k1) * length);
  }

  /** Returns the quad-coherence Im χ_ij / √(F_ii F_jj), at k₁ in rad/m. */
  public double quadCoherence(ComponentPair pair, double k1) {
    return Math.signum(k1) * knots.interpolate(quad[pair.ordinal()], Math.abs(k1) * length);
  }
}
