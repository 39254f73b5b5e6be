package org.windtck.analysis.internal.model;

import org.windtck.api.Component;

/** The second-order statistics of homogeneous turbulence at one mean speed. Thread-safe. */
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
}
