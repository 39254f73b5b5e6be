package org.windtck.analysis.internal.spectral;

import java.util.function.DoubleUnaryOperator;

/** What the plain periodogram of a record gives on average, for a known one-sided spectrum. */
public final class ExpectedPeriodogram {
  /** Eddies longer than this many records change a record's mean, but hardly its lines. */
  private static final int RECORDS_PER_PROCESS = 8;

  private ExpectedPeriodogram() {}

  /**
   * Returns the expected density at lines 0 to n/2, of a process with nothing above the Nyquist
   * frequency.
   *
   * @param density a spectrum or co-spectrum, by frequency in Hz
   * @param periodic whether the record is one whole period. If it is instead cut from a longer
   *     series, its two ends do not meet, and power leaks from low lines to high ones.
   */
  public static double[] of(
      DoubleUnaryOperator density, int samples, double timeStep, boolean periodic) {
    return ofPart(0, density, samples, timeStep, periodic);
  }

  /** As {@link #of}, for a quadrature spectrum, which is odd in frequency. */
  public static double[] ofQuadrature(
      DoubleUnaryOperator density, int samples, double timeStep, boolean periodic) {
    return ofPart(1, density, samples, timeStep, periodic);
  }

  /** The part is 0 for the real one of a cross-spectrum, and 1 for the imaginary. */
  private static double[] ofPart(
      int part, DoubleUnaryOperator density, int samples, double timeStep, boolean periodic) {
    double[] lines = new double[samples / 2 + 1];
    if (periodic) {
      for (int line = 1; line < lines.length; line++) {
        lines[line] = density.applyAsDouble(line / (samples * timeStep));
      }
      return lines;
    }
    int length = RECORDS_PER_PROCESS * samples;
    double[] covariance = covariance(part, density, samples, timeStep);
    // Fejér's triangular lag window, with the negative lags folded onto the positive ones.
    double[] folded = new double[Fourier.bufferLength(samples)];
    for (int lag = 0; lag < samples; lag++) {
      double share = (double) lag / samples;
      folded[lag] = (1 - share) * covariance[lag] + share * covariance[length - samples + lag];
    }
    Fourier.of(samples).forward(folded);
    for (int line = 1; line < lines.length; line++) {
      lines[line] = folded[2 * line + part];
    }
    return lines;
  }

  /** Returns the covariance by lag, times twice the time step. */
  static double[] covariance(int part, DoubleUnaryOperator density, int samples, double timeStep) {
    int length = RECORDS_PER_PROCESS * samples;
    double[] covariance = new double[Fourier.bufferLength(length)];
    for (int line = 1; line <= length / 2; line++) {
      covariance[2 * line + part] = density.applyAsDouble(line / (length * timeStep));
    }
    Fourier.of(length).inverse(covariance);
    return covariance;
  }
}
