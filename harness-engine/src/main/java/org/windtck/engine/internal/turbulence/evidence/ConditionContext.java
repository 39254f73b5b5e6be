package org.windtck.engine.internal.turbulence.evidence;

import java.util.List;
import java.util.Optional;
import org.windtck.analysis.internal.model.WindType;
import org.windtck.api.WindClaim;

/**
 * What criteria need to know of a condition, beyond its records and its model.
 *
 * @param speed the condition's, m/s: the one claimed, or the centre of the records' bin
 * @param speedClaimed whether the source claims that speed, rather than falling in its bin
 * @param recordsPerYear N, at which the tail of k_p is read
 * @param measured whether the profile describes measured wind
 * @param outside how the condition lies outside what those measurements cover, if it does
 * @param extrapolates whether it is judged all the same
 * @param loadBand Hz up to which modelled wind is judged band by band
 */
public record ConditionContext(
    double speed,
    boolean speedClaimed,
    double recordsPerYear,
    boolean measured,
    Optional<String> outside,
    boolean extrapolates,
    List<Overlay> overlays,
    double loadBand,
    Stated stated) {

  /**
   * What is stated of the records' strength.
   *
   * @param sigma σ₁ that they are held to, m/s
   * @param claim what all of them claim alike
   * @param contradiction how most of them contradict the order, if they do
   * @param ofFiles whether they were made before, and not for a request that told them σ₁
   * @param design the classes, unless an intensity or the model gives σ₁
   */
  public record Stated(
      double sigma,
      WindClaim claim,
      Optional<String> contradiction,
      boolean ofFiles,
      Optional<WindType.Design> design) {}

  /** Returns the context with what the records claim. */
  public ConditionContext with(WindClaim claim, Optional<String> contradiction) {
    return new ConditionContext(
        speed,
        speedClaimed,
        recordsPerYear,
        measured,
        outside,
        extrapolates,
        overlays,
        loadBand,
        new Stated(stated.sigma(), claim, contradiction, stated.ofFiles(), stated.design()));
  }

  /** Says whether figures are shown without a verdict. */
  public boolean isSetAside() {
    return outside.isPresent() && !extrapolates;
  }
}
