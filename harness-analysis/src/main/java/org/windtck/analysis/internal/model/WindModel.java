package org.windtck.analysis.internal.model;

import org.windtck.api.Component;
import org.windtck.api.Point;

/**
 * The second-order statistics of turbulence at one mean speed. Where they change with height, they
 * are those at the hub. Thread-safe.
 */
public interface WindModel {

  /** Returns the mean speed at hub height in m/s. */
  double speed();

  /** Returns the standard deviation over all frequencies in m/s. */
  double sigma(Component component);

  /** Returns the L_u in metres to which C2 of the IEC coherence form refers. */
  double coherenceScale();

  /** Returns the one-sided spectral density in m²/s²/Hz at a frequency in Hz. */
  double spectrum(Component component, double frequency);

  /** Returns the co-coherence, not its square, of two distinct points dy and dz metres apart. */
  double coherence(Component component, double frequency, double dy, double dz);

  /** Returns the statistics at a height in metres; an equal model if they are the same there. */
  default WindModel at(double height) {
    return this;
  }

  /** Returns the model that gives the coherence of two points. */
  default WindModel between(Point first, Point second) {
    return this;
  }

  /** Says whether {@link #at} gives the same at every height. */
  default boolean isHomogeneous() {
    return true;
  }

  /** Says whether the model prescribes a component, rather than only filling it in. */
  default boolean defines(Component component) {
    return true;
  }

  /** Says whether shear leans the eddies, so that {@link #quadCoherence} is not always zero. */
  default boolean isTilted() {
    return false;
  }

  /** Returns the quad-coherence of two such points: positive where the one dz higher leads. */
  default double quadCoherence(Component component, double frequency, double dy, double dz) {
    return 0;
  }

  /** Returns the co-coherence of u at a point with v at one dy metres to its left. */
  default double uvCoherence(double frequency, double dy) {
    return 0;
  }

  /** Returns their quad-coherence: positive where v leads. */
  default double uvQuadCoherence(double frequency, double dy) {
    return 0;
  }

  /** Returns the one-sided cospectrum of u and w at one point, in m²/s²/Hz. */
  default double uwCospectrum(double frequency) {
    return 0;
  }
}
