package org.windtck.analysis.internal.spectral;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Fits the Kaimal length scale to a periodogram by Whittle's likelihood, with the level free. */
public final class LengthScaleFit {
  /** The fit uses lines up to this frequency in Hz; above it instruments and grids filter wind. */
  public static final double TOP_FREQUENCY = 0.5;

  /** The least result in metres: the spectrum is flat. */
  public static final double LEAST = 1;

  /** The largest result in metres: the spectrum has no knee. */
  public static final double LARGEST = 20_000;

  private LengthScaleFit() {}

  /** Returns how many lines of a record the fit uses. */
  public static int lines(int samples, double timeStep) {
    return lines(samples, timeStep, TOP_FREQUENCY);
  }

  /** Returns how many it uses of a record that is trusted only up to a frequency in Hz. */
  public static int lines(int samples, double timeStep, double trusted) {
    return Math.min(
        (samples - 1) / 2, (int) (Math.min(trusted, TOP_FREQUENCY) * samples * timeStep + 1e-3));
  }

  /**
   * Returns L in metres, or NaN where there is no power.
   *
   * @param periodogram lines 1, 2 and so on, in any unit
   * @param duration the record's length, s
   * @param speed mean speed, m/s
   */
  public static double of(double[] periodogram, double duration, double speed) {
    double low = Math.log(LEAST);
    double high = Math.log(LARGEST);
    DoubleUnaryOperator slope =
        logScale -> slope(periodogram, 6 * Math.exp(logScale) / (speed * duration));
    double atLow = slope.applyAsDouble(low);
    if (Double.isNaN(atLow)) {
      return Double.NaN;
    }
    if (atLow >= 0) {
      return LEAST;
    }
    if (slope.applyAsDouble(high) <= 0) {
      return LARGEST;
    }
    return Math.exp(new BrentSolver(1e-9).solve(200, slope::applyAsDouble, low, high));
  }

  /** The derivative by ln L of the negative log-likelihood, up to a positive factor. */
  private static double slope(double[] periodogram, double reducedStep) {
    double whitened = 0;
    double weighted = 0;
    double plain = 0;
    for (int index = 0; index < periodogram.length; index++) {
      double reduced = (index + 1) * reducedStep;
      double ratio = periodogram[index] * Math.pow(1 + reduced, 5.0 / 3);
      double sensitivity = reduced / (1 + reduced);
      whitened += ratio;
      weighted += ratio * sensitivity;
      plain += sensitivity;
    }
    return weighted / whitened - plain / periodogram.length;
  }
}
