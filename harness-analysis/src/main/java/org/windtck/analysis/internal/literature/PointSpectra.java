package org.windtck.analysis.internal.literature;

import org.windtck.api.Component;

/** The spectra of a textbook or a code at one point. */
@FunctionalInterface
public interface PointSpectra {
  /** Returns the one-sided density in m²/s²/Hz at a frequency in Hz. */
  double spectrum(Component component, double frequency);
}
