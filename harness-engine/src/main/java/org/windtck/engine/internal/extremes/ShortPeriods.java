package org.windtck.engine.internal.extremes;

import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;
import org.windtck.analysis.internal.extremes.PeriodicalMaxima;
import org.windtck.analysis.internal.extremes.Seasons;
import org.windtck.engine.internal.certificate.NumberText;

/** What maxima of periods shorter than a year assume, and whether a series bears it out. */
final class ShortPeriods {
  /** Like seasons are taken for unlike ones in one series of a hundred. */
  private static final double UNLIKE_CHANCE = 0.01;

  private ShortPeriods() {}

  static String assumption(PeriodicalMaxima maxima, double years) {
    return "With maxima of "
        + NumberText.count(maxima.months(), "month")
        + ", "
        + NumberText.of(years)
        + " years count as "
        + NumberText.exact(years / maxima.periodYears())
        + " periods. This assumes that the periods are independent, that each has many storms, and that all seasons are equally stormy.";
  }

  /** Says why a method's level cannot be relied on, if so. Whole years raise no such doubt. */
  static Optional<String> doubt(PeriodicalMaxima maxima, Extremes.Method method) {
    Seasons seasons = maxima.seasons();
    int fewest = seasons.rarest().maxima().size();
    int most = seasons.commonest().maxima().size();
    if (seasons.all().size() == 1) {
      return Optional.empty();
    }
    if (fewest < 2) {
      return Optional.of(
          seasons.rarest().name()
              + " is complete in one year only, which cannot show how the years or the seasons differ");
    }
    // Both methods use the complete periods, so gaps in the stormy season would lower both.
    if (4 * fewest < 3 * most) {
      return Optional.of(
          "the gaps favour some seasons: "
              + seasons.rarest().name()
              + " is complete in "
              + fewest
              + " years, and "
              + seasons.commonest().name()
              + " in "
              + most);
    }
    if (method == Extremes.Method.PEAKS_OVER_THRESHOLD
        || seasons.chanceIfAlike() >= UNLIKE_CHANCE) {
      return Optional.empty();
    }
    Comparator<Seasons.Season> byMean = Comparator.comparingDouble(Seasons.Season::mean);
    return Optional.of(
        "the seasons differ: the maxima average "
            + mean(Collections.max(seasons.all(), byMean))
            + " and "
            + mean(Collections.min(seasons.all(), byMean))
            + ", so one distribution does not suit them; raise 'period-months'");
  }

  private static String mean(Seasons.Season season) {
    return NumberText.of(season.mean(), "m/s") + " in " + season.name();
  }
}
