package org.windtck.analysis.internal.extremes;

import java.util.Comparator;
import java.util.List;

/**
 * A Gumbel distribution fitted to the maxima of equal periods by probability-weighted moments
 * (equations 5 to 11).
 *
 * @param storms the maximum of each period, weakest first
 * @param periodYears the length of a period
 */
public record PeriodicalMaxima(List<Storm> storms, double periodYears) implements ExtremeFit {
  private static final double EULER = 0.5772156649015329;

  /** Sorts the maxima. */
  public PeriodicalMaxima {
    storms = storms.stream().sorted(Comparator.comparingDouble(Storm::speed)).toList();
  }

  /** Returns the length of a period in months. */
  public int months() {
    return (int) Math.round(12 * periodYears);
  }

  /** Returns the maxima by their place in the year. */
  public Seasons seasons() {
    return Seasons.of(storms, months());
  }

  /** Returns α = ln 2/(2b₁ − mean), in s/m. */
  public double alpha() {
    int count = storms.size();
    double b1 = 0;
    for (int i = 0; i < count; i++) {
      b1 += i / (count - 1.0) * storms.get(i).speed() / count;
    }
    return Math.log(2) / (2 * b1 - mean());
  }

  /** Returns β, the mode in m/s. */
  public double beta() {
    return mean() - EULER / alpha();
  }

  @Override
  public ReturnLevel level(double years) {
    double periods = years / periodYears;
    if (!(periods > 1)) {
      throw new IllegalArgumentException("the return period must exceed " + periodYears + " years");
    }
    double reduced = -Math.log(-Math.log1p(-1 / periods));
    // Equation 11 is printed with the wrong sign of Euler's constant.
    double k = Math.sqrt(6) / Math.PI * (reduced - EULER);
    double spread = Math.sqrt((1 + 1.14 * k + 1.10 * k * k) / (6.0 * storms.size()));
    return new ReturnLevel(years, beta() + reduced / alpha(), Math.PI / alpha() * spread);
  }

  @Override
  public double plottingPeriod(int index) {
    return periodYears * (storms.size() + 1.0) / (storms.size() - index);
  }

  private double mean() {
    return storms.stream().mapToDouble(Storm::speed).average().orElseThrow();
  }
}
