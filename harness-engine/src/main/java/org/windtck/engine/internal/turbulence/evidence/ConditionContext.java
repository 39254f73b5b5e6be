package org.windtck.engine.internal.turbulence.evidence;

import java.util.List;
import java.util.Optional;

/**
 * What criteria need to know of a condition, beyond its records and its model.
 *
 * @param speed the condition's, m/s: the one claimed, or the centre of the records' bin
 * @param speedClaimed whether the source claims that speed, rather than falling in its bin
 * @param recordsPerYear N, at which the tail of k_p is read
 * @param measured whether the profile describes measured wind
 * @param outside how the condition lies outside what those measurements cover, if it does
 * @param extrapolates whether it is judged all the same
 */
public record ConditionContext(
    double speed,
    boolean speedClaimed,
    double recordsPerYear,
    boolean measured,
    Optional<String> outside,
    boolean extrapolates,
    List<Overlay> overlays) {

  /** Says whether figures are shown without a verdict. */
  public boolean isSetAside() {
    return outside.isPresent() && !extrapolates;
  }
}
