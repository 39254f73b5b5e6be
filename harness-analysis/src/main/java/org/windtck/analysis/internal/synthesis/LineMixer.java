package org.windtck.analysis.internal.synthesis;

/** Draws the factors of one spectral line at all points, correlated as the coherence says. */
interface LineMixer {

  /** Coherence below this is taken as zero; it bounds the error of any coherence generated. */
  double NEGLIGIBLE = 1e-4;

  /** Returns the line from which on the points are independent. */
  int endLine();

  /** Returns a complex factor of mean square 1 for each point, interleaved. Thread-safe. */
  double[] draw(int line, Amplitudes amplitudes, long seed);
}
