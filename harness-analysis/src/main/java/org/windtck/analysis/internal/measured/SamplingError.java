package org.windtck.analysis.internal.measured;

/**
 * Standard errors of spectra and coherences averaged over n independent segments or lines (Mann,
 * Kristensen and Jensen, equations 16, 19 and 20). They hold for large n.
 */
public final class SamplingError {
  private SamplingError() {}

  /** Returns σ(F)/F = 1/√n. */
  public static double ofSpectrum(double segments) {
    return 1 / Math.sqrt(segments);
  }

  /** Returns σ(coh) = (1 − coh) √(2 coh/n), for the squared coherence. */
  public static double ofCoherence(double coherence, double segments) {
    return (1 - coherence) * Math.sqrt(2 * coherence / segments);
  }

  /** Returns σ(√coh) = (1 − coh)/√(2n), which also serves a co-coherence with no phase. */
  public static double ofRootCoherence(double rootCoherence, double segments) {
    return (1 - rootCoherence * rootCoherence) / Math.sqrt(2 * segments);
  }
}
