package org.windtck.analysis.internal.site;

/**
 * The neutral surface layer in equilibrium (Casella et al., equations 5 and 6). Heights are metres
 * above ground.
 *
 * @param frictionVelocity u* in m/s
 * @param roughnessLength z₀ in metres
 * @param cMu the closure's C_μ: 0.09, or 0.03 in the modified k-ε
 */
public record InletProfile(double frictionVelocity, double roughnessLength, double cMu) {
  /** Von Kármán's constant. */
  public static final double KARMAN = 0.41;

  /** Returns the profile that has a speed at a height. */
  public static InletProfile through(
      double speed, double height, double roughnessLength, double cMu) {
    return new InletProfile(
        KARMAN * speed / Math.log1p(height / roughnessLength), roughnessLength, cMu);
  }

  /** Returns the mean speed in m/s. */
  public double speed(double height) {
    return frictionVelocity / KARMAN * Math.log1p(height / roughnessLength);
  }

  /** Returns k in m²/s², the same at every height. */
  public double kineticEnergy() {
    return frictionVelocity * frictionVelocity / Math.sqrt(cMu);
  }
}
