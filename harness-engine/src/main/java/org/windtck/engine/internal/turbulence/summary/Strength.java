package org.windtck.engine.internal.turbulence.summary;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.windtck.analysis.internal.spectral.FrequencyBins;
import org.windtck.engine.internal.certificate.Range;

/**
 * How strong one component of one record is, in m/s.
 *
 * @param sigma over all points
 * @param atHub σ at the point nearest the hub
 * @param steps the σ of the changes from step to step, over all points
 * @param stepsError the standard deviation that chance gives the logarithm of that
 * @param level the {@link #levelOf} the probes' spectrum
 * @param upperPeak (max − mean)/σ, averaged over the probes
 * @param lowerPeak (mean − min)/σ, likewise
 */
public record Strength(
    double sigma,
    double atHub,
    double steps,
    double stepsError,
    double level,
    double upperPeak,
    double lowerPeak) {
  /** In Hz: above the eddies that differ between records, and below what grids and filters lose. */
  private static final Range LEVEL_BAND = new Range(0.05, 0.5);

  /**
   * Returns the root of the mean of f^(5/3) S(f) over that band, for a spectrum that is summed by
   * bin.
   */
  public static double levelOf(FrequencyBins bins, double[] spectrum) {
    int[] band =
        IntStream.range(0, bins.count())
            .filter(bin -> LEVEL_BAND.contains(bins.frequency(bin)))
            .toArray();
    return Math.sqrt(
        Arrays.stream(band)
                .mapToDouble(bin -> Math.pow(bins.frequency(bin), 5.0 / 3) * spectrum[bin])
                .sum()
            / Arrays.stream(band).map(bins::lines).sum());
  }

  /** Returns a series' upper and lower peak, in its own σ. */
  static double[] peaks(double[] series, int samples) {
    double most = series[0];
    double least = series[0];
    double sum = 0;
    double squares = 0;
    for (int step = 0; step < samples; step++) {
      double value = series[step] - series[0];
      sum += value;
      squares += value * value;
      if (series[step] > most) {
        most = series[step];
      } else if (series[step] < least) {
        least = series[step];
      }
    }
    double mean = sum / samples;
    double sigma = Math.sqrt(squares / samples - mean * mean);
    return new double[] {(most - series[0] - mean) / sigma, (mean + series[0] - least) / sigma};
  }
}
