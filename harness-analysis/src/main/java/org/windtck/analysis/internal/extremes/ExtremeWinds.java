package org.windtck.analysis.internal.extremes;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.windtck.analysis.internal.extremes.SpeedHistory.Period;
import org.windtck.api.InputException;

/**
 * Both methods applied to the complete periods of one series.
 *
 * @param overThreshold absent where the series holds only the highest speed of each period
 * @param leftOut the periods with too little data, which neither method uses
 * @param outlier the strongest storm, if it does not belong with the others
 */
public record ExtremeWinds(
    PeriodicalMaxima maxima,
    Optional<PeaksOverThreshold> overThreshold,
    List<Period> leftOut,
    Optional<Outlier> outlier) {

  /** The share of a period that must have data. */
  public static final double LEAST_COVERAGE = 0.9;

  private static final int LEAST_STORMS = 3;

  /** Rows further apart than these seconds hide all storms of a year but one or two. */
  private static final double LONGEST_STORM_STEP = 100 * 86_400;

  private static final double LONGEST_MONTH = 31 * 86_400;

  private static final double OUTLIER_CHANCE = 0.05;

  /** The paper's Great Belt analysis has two storms a year. */
  private static final int DEFAULT_STORMS_PER_YEAR = 2;

  private static final int LEAST_DEFAULT_STORMS = 20;

  /** Lets 61.2 km/h equal 17 m/s, however each was rounded. */
  private static final double ROUNDING = 1e-9;

  /**
   * A storm that seems to come from another population, and the fits without it.
   *
   * @param chance that of so strong a storm if it did belong
   */
  public record Outlier(
      Storm storm,
      double chance,
      PeriodicalMaxima maximaWithout,
      PeaksOverThreshold peaksWithout) {}

  /** Analyses a series by calendar years; see {@link #of(SpeedHistory, OptionalDouble, int)}. */
  public static ExtremeWinds of(SpeedHistory history, OptionalDouble threshold) {
    return of(history, threshold, 12);
  }

  /**
   * Analyses a series.
   *
   * @param threshold m/s; by default the speed that two storms a year exceed, and at least 20
   * @param months the length of a period, which divides 12
   * @throws InputException if there are too few periods or storms; it does not name the file
   */
  public static ExtremeWinds of(SpeedHistory history, OptionalDouble threshold, int months) {
    if (months < 1 || 12 % months != 0) {
      throw new InputException("a period has 1, 2, 3, 4, 6 or 12 months, not " + months);
    }
    if (history.speeds().length < LEAST_STORMS) {
      throw new InputException("has only " + history.speeds().length + " speeds");
    }
    // Months differ in length, so a table of their maxima has steps of up to 31 days.
    if (months < 12 && history.usualStep() > months * LONGEST_MONTH) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "has rows %.0f days apart, which do not show the maxima of shorter periods; raise 'period-months'",
              history.usualStep() / 86_400));
    }
    List<Period> periods = history.periods(months);
    List<Period> complete = periods.stream().filter(ExtremeWinds::isComplete).toList();
    List<Period> leftOut = periods.stream().filter(period -> !isComplete(period)).toList();
    if (complete.size() < LEAST_STORMS) {
      throw tooShort(complete.size(), months, leftOut);
    }
    PeriodicalMaxima maxima = maxima(complete);
    Seasons.Season rarest = maxima.seasons().rarest();
    if (rarest.maxima().isEmpty()) {
      throw new InputException(
          "covers "
              + rarest.name()
              + " in no year, and extremes need every season, since one that is missing may be the stormy one");
    }
    if (maxima.storms().stream().mapToDouble(Storm::speed).distinct().count() == 1) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "every period has the maximum %.2f m/s: a stuck sensor, or a missing-value code",
              maxima.storms().get(0).speed()));
    }
    if (history.usualStep() > LONGEST_STORM_STEP) {
      return new ExtremeWinds(maxima, Optional.empty(), leftOut, Optional.empty());
    }
    List<Storm> storms =
        history.storms().stream()
            .filter(storm -> complete.stream().anyMatch(period -> period.contains(storm)))
            .toList();
    double years = complete.size() * months / 12.0;
    PeaksOverThreshold peaks =
        peaks(storms, threshold.orElseGet(() -> defaultThreshold(storms, years)), years);
    return new ExtremeWinds(maxima, Optional.of(peaks), leftOut, outlier(history, complete, peaks));
  }

  /** Returns the fit to the peaks, of a series that has one. */
  public PeaksOverThreshold peaks() {
    return overThreshold.orElseThrow();
  }

  /**
   * Says whether the two levels differ by no more than 1.96 times the larger standard error. The
   * methods share their storms, so their errors do not add as independent ones would.
   */
  public boolean methodsAgree(double years) {
    return Math.abs(maxima.level(years).level() - peaks().level(years).level())
        <= agreementMargin(years);
  }

  /** Returns the most m/s by which the levels of methods that agree may differ. */
  public double agreementMargin(double years) {
    ReturnLevel first = maxima.level(years);
    ReturnLevel second = peaks().level(years);
    return Math.max(first.upper() - first.level(), second.upper() - second.level());
  }

  private static boolean isComplete(Period period) {
    return period.coverage() >= LEAST_COVERAGE && period.maximum().isPresent();
  }

  private static PeriodicalMaxima maxima(List<Period> periods) {
    return new PeriodicalMaxima(
        periods.stream().flatMap(period -> period.maximum().stream()).toList(),
        periods.get(0).months() / 12.0);
  }

  /** Lies midway between two distinct peaks, so that rounded speeds do not bias the excesses. */
  private static double defaultThreshold(List<Storm> storms, double years) {
    double[] speeds = storms.stream().mapToDouble(Storm::speed).sorted().toArray();
    long wanted = Math.max(LEAST_DEFAULT_STORMS, Math.round(DEFAULT_STORMS_PER_YEAR * years));
    if (speeds.length < 2) {
      return 0;
    }
    int weakest = (int) Math.max(1, speeds.length - wanted);
    while (weakest > 1 && speeds[weakest] - speeds[weakest - 1] < ROUNDING) {
      weakest--;
    }
    return (speeds[weakest] + speeds[weakest - 1]) / 2;
  }

  private static PeaksOverThreshold peaks(List<Storm> storms, double threshold, double years) {
    List<Storm> above = storms.stream().filter(s -> s.speed() > threshold + ROUNDING).toList();
    if (above.size() < LEAST_STORMS) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%d storms exceed the threshold of %.2f m/s, and %d are needed; the strongest has"
                  + " %.2f m/s, so lower the threshold",
              above.size(),
              threshold,
              LEAST_STORMS,
              storms.stream().mapToDouble(Storm::speed).max().orElse(0)));
    }
    return new PeaksOverThreshold(threshold, above, years);
  }

  private static Optional<Outlier> outlier(
      SpeedHistory history, List<Period> complete, PeaksOverThreshold peaks) {
    double chance = peaks.chanceOfStrongest();
    if (chance >= OUTLIER_CHANCE) {
      return Optional.empty();
    }
    List<Storm> others = peaks.storms().subList(0, peaks.storms().size() - 1);
    Storm storm = peaks.storms().get(others.size());
    Set<String> names = complete.stream().map(Period::name).collect(Collectors.toSet());
    List<Period> periods =
        history.without(storm).periods(complete.get(0).months()).stream()
            .filter(period -> names.contains(period.name()))
            .toList();
    PeaksOverThreshold without =
        new PeaksOverThreshold(peaks.threshold(), others, peaks.dataYears());
    return Optional.of(new Outlier(storm, chance, maxima(periods), without));
  }

  private static InputException tooShort(int complete, int months, List<Period> leftOut) {
    String named =
        leftOut.stream()
            .limit(10)
            .map(
                period ->
                    String.format(
                        Locale.ROOT, "%s (%.0f %%)", period.name(), 100 * period.coverage()))
            .collect(Collectors.joining(", "));
    return new InputException(
        String.format(
                Locale.ROOT,
                "has %d complete %s, and extremes need %d with at least %.0f %% of their data",
                complete,
                months == 12 ? "years" : "periods",
                LEAST_STORMS,
                100 * LEAST_COVERAGE)
            + (named.isEmpty() ? "" : "; incomplete: " + named));
  }
}
