package org.windtck.analysis.internal.extremes;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.PrimitiveIterator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.OneWayAnova;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/**
 * The maxima of periods shorter than a year, by their place in the year. One Gumbel distribution
 * suits them only if all seasons are alike.
 *
 * @param all from January on; one for whole years
 */
public record Seasons(List<Season> all) {

  /**
   * One place in the year.
   *
   * @param name such as "January to June"
   * @param maxima m/s, one for each year in which the season is complete
   */
  public record Season(String name, List<Double> maxima) {
    /** Returns the mean of the maxima. */
    public double mean() {
      return maxima.stream().mapToDouble(Double::doubleValue).average().orElse(Double.NaN);
    }
  }

  /** Sorts the maxima of periods of so many months. */
  public static Seasons of(List<Storm> maxima, int months) {
    return new Seasons(
        IntStream.range(0, 12 / months)
            .mapToObj(
                place ->
                    new Season(
                        name(place * months + 1)
                            + (months == 1 ? "" : " to " + name((place + 1) * months)),
                        maxima.stream()
                            .filter(storm -> (storm.time().getMonthValue() - 1) / months == place)
                            .map(Storm::speed)
                            .toList()))
            .toList());
  }

  private static String name(int month) {
    return Month.of(month).getDisplayName(TextStyle.FULL, Locale.ENGLISH);
  }

  /** Returns the season that is complete in the fewest years. */
  public Season rarest() {
    return Collections.min(all, Comparator.comparingInt(season -> season.maxima().size()));
  }

  /** Returns the season that is complete in the most years. */
  public Season commonest() {
    return Collections.max(all, Comparator.comparingInt(season -> season.maxima().size()));
  }

  /**
   * Returns the chance that like seasons differ so much, by an analysis of variance of the ranks,
   * which one freak storm cannot sway. It needs two seasons, and two maxima of each.
   */
  public double chanceIfAlike() {
    double[] pooled =
        all.stream()
            .flatMap(season -> season.maxima().stream())
            .mapToDouble(Double::doubleValue)
            .toArray();
    PrimitiveIterator.OfDouble ranks = Arrays.stream(new NaturalRanking().rank(pooled)).iterator();
    List<double[]> groups = new ArrayList<>();
    for (Season season : all) {
      groups.add(DoubleStream.generate(ranks::nextDouble).limit(season.maxima().size()).toArray());
    }
    return new OneWayAnova().anovaPValue(groups);
  }
}
