package org.windtck.engine.internal.turbulence.summary;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.windtck.api.Component;

/**
 * Records taken together: what every statistic is a function of.
 *
 * @param mean the records' totals over their number
 */
public record Pool(SummarySpec spec, Totals mean, List<RecordFacts> records) {

  /** Returns the root of a component's mean variance in m/s. */
  public double sigma(Component component) {
    return Math.sqrt(Math.max(0, mean.covariances()[component.ordinal()][component.ordinal()]));
  }

  /** Returns a component's spectrum by bin, summed over each bin's lines. */
  public double[] spectrum(Component component) {
    return mean.spectra()[component.ordinal()];
  }

  /**
   * Returns the standard deviation of ln σ at one point of one record, for Gaussian lines; more
   * points only lessen it.
   */
  public double sigmaScatter(Component component) {
    double[] power = spectrum(component);
    return Math.sqrt(
            IntStream.range(0, power.length)
                .mapToDouble(bin -> power[bin] * power[bin] / spec.bins().lines(bin))
                .sum())
        / Arrays.stream(power).sum()
        / 2;
  }

  /** Returns the correlation of two components at a point. */
  public double correlation(Component first, Component second) {
    return mean.covariances()[first.ordinal()][second.ordinal()] / (sigma(first) * sigma(second));
  }

  /** Returns the co-coherence in a bin; spectra are averaged first, and divided then. */
  public double coherence(Component component, int separation, int bin) {
    return mean.coSpectra()[component.ordinal()][separation][bin]
        / norm(component, separation, bin);
  }

  /** Returns the quad-coherence in a bin: positive where the upper point leads. */
  public double quadCoherence(Component component, int separation, int bin) {
    return mean.quadSpectra()[component.ordinal()][separation][bin]
        / norm(component, separation, bin);
  }

  private double norm(Component component, int separation, int bin) {
    double[][] spectra = mean.probeSpectra()[component.ordinal()];
    double sum = 0;
    for (Separation.Pair pair : spec.separations().get(separation).pairs()) {
      sum += Math.sqrt(Math.max(0, spectra[pair.lower()][bin] * spectra[pair.upper()][bin]));
    }
    return sum;
  }

  /**
   * A cross-spectrum summed over bins.
   *
   * @param norm what either part would be at most, were the points fully coherent
   */
  public record CrossSum(double co, double quad, double norm) {
    /** Returns the sum with another. */
    public CrossSum plus(CrossSum other) {
      return new CrossSum(co + other.co, quad + other.quad, norm + other.norm);
    }

    /** Returns the band's co-coherence. */
    public double coherence() {
      return co / norm;
    }

    /** Returns its quad-coherence. */
    public double quadCoherence() {
      return quad / norm;
    }
  }

  /**
   * Sums a cross-spectrum with a weight of any sign for each bin. Dividing only after that keeps
   * the coherence of a single record free of bias.
   */
  public CrossSum crossSum(Component component, int separation, double[] weights) {
    int c = component.ordinal();
    double[] sizes = Arrays.stream(weights).map(Math::abs).toArray();
    double norm = 0;
    for (Separation.Pair pair : spec.separations().get(separation).pairs()) {
      norm +=
          Math.sqrt(
              Math.max(
                  0,
                  dot(sizes, mean.probeSpectra()[c][pair.lower()])
                      * dot(sizes, mean.probeSpectra()[c][pair.upper()])));
    }
    return new CrossSum(
        dot(weights, mean.coSpectra()[c][separation]),
        dot(weights, mean.quadSpectra()[c][separation]),
        norm);
  }

  /** Returns the sum of values by bin, each times its weight. */
  public static double dot(double[] weights, double[] values) {
    double sum = 0;
    for (int bin = 0; bin < weights.length; bin++) {
      sum += weights[bin] * values[bin];
    }
    return sum;
  }

  /** Returns L_u in metres of all records and probes, where the spec keeps it. */
  public double[] lengthScales() {
    return records.stream()
        .flatMapToDouble(record -> Arrays.stream(record.lengthScales()))
        .filter(Double::isFinite)
        .toArray();
  }

  /** Returns the gust factors of all records and probes for one of the spec's averaging times. */
  public double[] gustFactors(double averagingTime) {
    int index = spec.averagingTimes().indexOf(averagingTime);
    double[] values = new double[records.size() * spec.probes().length];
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
