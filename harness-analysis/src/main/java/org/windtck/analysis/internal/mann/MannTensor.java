package org.windtck.analysis.internal.mann;

/**
 * The spectral tensor Φ_ij(k) of Mann (1994) for αε^(2/3) = 1 and L = 1: isotropic von Kármán
 * turbulence, distorted by uniform shear for one eddy lifetime. Scale by αε^(2/3) L^(11/3).
 */
final class MannTensor {
  private MannTensor() {}

  /**
   * Evaluates the tensor at a wavenumber with k₁ ≠ 0.
   *
   * @param into receives the entries, in the order of {@link ComponentPair}
   */
  static void evaluate(double gamma, double k1, double k2, double k3, double[] into) {
    double horizontal2 = k1 * k1 + k2 * k2;
    double horizontal = Math.sqrt(horizontal2);
    double now2 = horizontal2 + k3 * k3;
    double shift = gamma * EddyLifetime.at(now2) * k1;
    // The eddy's wavenumber before it was sheared is (k1, k2, k30).
    double k30 = k3 + shift;
    double initial2 = horizontal2 + k30 * k30;
    double c1 = shift * k1 * (horizontal2 - k30 * k3) / (now2 * horizontal2);
    double angle = Math.atan2(shift * horizontal, horizontal2 + k30 * k3);
    double c2 = k2 * initial2 * angle / (horizontal2 * horizontal);
    double slope = k2 / k1;
    double zeta1 = c1 - slope * c2;
    double zeta2 = slope * c1 + c2;

    // The rows of a square root of the tensor: their products cannot cancel to a negative variance.
    double u1 = zeta1 * k2;
    double u2 = k30 - zeta1 * k1;
    double v1 = zeta2 * k2 - k30;
    double v2 = -zeta2 * k1;
    double stretch = initial2 / now2;
    double w1 = stretch * k2;
    double w2 = -stretch * k1;
    double energy = Math.exp(-17.0 / 6 * Math.log(1 + initial2)) / (4 * Math.PI);
    into[0] = energy * (u1 * u1 + u2 * u2 + k2 * k2);
    into[1] = energy * (v1 * v1 + v2 * v2 + k1 * k1);
    into[2] = energy * (w1 * w1 + w2 * w2);
    into[3] = energy * (u1 * w1 + u2 * w2);
    into[4] = energy * (u1 * v1 + u2 * v2 - k1 * k2);
    into[5] = energy * (v1 * w1 + v2 * w2);
  }
}
