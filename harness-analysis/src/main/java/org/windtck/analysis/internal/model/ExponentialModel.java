package org.windtck.analysis.internal.model;

import org.windtck.api.Component;

/** A model whose coherence of u falls exponentially with distance, with none of v and w. */
public interface ExponentialModel extends WindModel {
  /** Returns the decay per metre at a frequency in Hz. */
  double decay(double frequency);

  @Override
  default double coherence(Component component, double frequency, double dy, double dz) {
    return component == Component.U
        ? Math.exp(-decay(frequency) * Math.sqrt(dy * dy + dz * dz))
        : 0;
  }
}
