package org.windtck.analysis.internal.site;

/**
 * Whether a mesh suits a sand-grain wall function (Casella et al., section 3.4.2).
 *
 * @param roughnessLength z₀ in metres
 * @param firstNodeHeight metres from the ground to the first cell's centre
 */
public record WallRoughness(double roughnessLength, double firstNodeHeight) {

  /** Returns k_s ≈ 20 z₀ in metres. */
  public double sandGrainHeight() {
    return 20 * roughnessLength;
  }

  /** Returns 0.4 k_s, which the first node must lie above. */
  public double leastNodeHeight() {
    return 0.4 * sandGrainHeight();
  }

  /** Says whether the first node is high enough. */
  public boolean holds() {
    return firstNodeHeight > leastNodeHeight();
  }
}
