package org.windtck.engine.internal.summary;

import java.util.Arrays;
import java.util.List;
import org.windtck.api.Component;

/**
 * Records taken together: what every statistic is a function of.
 *
 * @param mean the records' totals over their number
 */
public record Pool(Layout layout, Totals mean, List<RecordFacts> records) {

  /** Returns the root of a component's mean variance in m/s. */
  public double sigma(Component component) {
    return Math.sqrt(Math.max(0, mean.covariances()[component.ordinal()][component.ordinal()]));
  }

  /** Returns a component's spectrum by bin, summed over each bin's lines. */
  public double[] spectrum(Component component) {
    return mean.spectra()[component.ordinal()];
  }

  /** Returns the co-coherence of u in a bin; spectra are averaged first, and divided then. */
  public double coherence(int separation, int bin) {
    return mean.coSpectra()[separation][bin] / norm(separation, bin);
  }

  /** Returns the quad-coherence of u in a bin: positive where the upper point leads. */
  public double quadCoherence(int separation, int bin) {
    return mean.quadSpectra()[separation][bin] / norm(separation, bin);
  }

  private double norm(int separation, int bin) {
    double sum = 0;
    for (Separation.Pair pair : layout.separations().get(separation).pairs()) {
      sum +=
          Math.sqrt(
              Math.max(
                  0,
                  mean.probeSpectra()[pair.lower()][bin] * mean.probeSpectra()[pair.upper()][bin]));
    }
    return sum;
  }

  /** Returns the gust factors of all records and probes for one of the layout's averaging times. */
  public double[] gustFactors(double averagingTime) {
    int index = layout.averagingTimes().indexOf(averagingTime);
    double[] values = new double[records.size() * layout.probes().length];
    int count = 0;
    for (RecordFacts record : records) {
      for (double value : record.gustFactors()[index]) {
        if (Double.isFinite(value)) {
          values[count++] = value;
        }
      }
    }
    return Arrays.copyOf(values, count);
  }
}
