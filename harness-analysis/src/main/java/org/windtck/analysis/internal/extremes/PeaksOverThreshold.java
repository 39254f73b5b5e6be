package org.windtck.analysis.internal.extremes;

import java.util.Comparator;
import java.util.List;

/**
 * Storms as a Poisson process with exponential excesses over a threshold (equations 1 to 4).
 *
 * @param threshold m/s
 * @param storms all above the threshold, weakest first
 * @param dataYears how long the wind was watched
 */
public record PeaksOverThreshold(double threshold, List<Storm> storms, double dataYears)
    implements ExtremeFit {

  /** Sorts the storms. */
  public PeaksOverThreshold {
    storms = storms.stream().sorted(Comparator.comparingDouble(Storm::speed)).toList();
  }

  /** Returns α, the mean excess over the threshold in m/s. */
  public double meanExcess() {
    return storms.stream().mapToDouble(Storm::speed).average().orElseThrow() - threshold;
  }

  /** Returns λ, the storms per year. */
  public double rate() {
    return storms.size() / dataYears;
  }

  /** U = U' + α ln λT, and σ = α √((1 + ln² λT)/N). */
  @Override
  public ReturnLevel level(double years) {
    double log = Math.log(rate() * years);
    double alpha = meanExcess();
    return new ReturnLevel(
        years, threshold + alpha * log, alpha * Math.sqrt((1 + log * log) / storms.size()));
  }

  @Override
  public double plottingPeriod(int index) {
    return (storms.size() + 1.0) / (storms.size() - index) / rate();
  }

  /**
   * Returns the chance that the strongest storm takes so large a share g of the summed excesses if
   * all are of one population: N (1 − g)^(N − 1). This first term of Fisher's exact test bounds the
   * chance from above, closely where it is small. It holds whatever α is.
   */
  public double chanceOfStrongest() {
    int count = storms.size();
    double share = (storms.get(count - 1).speed() - threshold) / (count * meanExcess());
    return Math.min(1, count * Math.pow(1 - share, count - 1));
  }
}
