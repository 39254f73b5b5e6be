package org.windtck.engine.internal.validation;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.windtck.analysis.internal.measured.Compass;
import org.windtck.analysis.internal.remote.Discrepancy;
import org.windtck.analysis.internal.remote.Match;
import org.windtck.analysis.internal.stats.Robust;
import org.windtck.engine.internal.certificate.NumberText;

/** Tells why a sensor fails, by what would have to be left out or put right for it to pass. */
final class SensorFaults {
  /** The share of a bin's records that counts as a few. */
  private static final double FEW = 0.02;

  private static final int SECTOR_STEP = 15;

  /** Degrees beyond which a bias in direction, and a scatter, are no errors of sound vanes. */
  private static final double MISALIGNED = 10;

  private static final double ASTRAY = 30;

  /** So many records do not err three times as much as the others by chance. */
  private static final int LEAST_IN_SHADOW = 30;

  private static final Map<String, Double> UNITS =
      Map.of("km/h", 3.6, "knots", 1.944, "mph", 2.237, "ft/s", 3.281);

  /** Some records, and what they have in common. */
  private record Suspects(Predicate<Match> test, String words) {}

  private SensorFaults() {}

  /**
   * Blames the smallest part of all the records without which the failed bins pass, if there is
   * one.
   */
  static String cause(
      Discrepancy figure, List<BinFigure> failed, List<Match> all, ChannelPair pair) {
    List<Match> matches = failed.stream().flatMap(bin -> bin.matches().stream()).toList();
    ToLongFunction<Suspects> size = suspects -> all.stream().filter(suspects.test()).count();
    return (figure.isOfIntensity() ? fewRecords(failed, matches) : Optional.<String>empty())
        .or(
            () ->
                Stream.concat(spell(figure, all).stream(), sector(figure, all).stream())
                    .filter(
                        suspects ->
                            2 * size.applyAsLong(suspects) < all.size()
                                && passWithout(failed, suspects.test()))
                    .min(Comparator.comparingLong(size))
                    .map(Suspects::words))
        .orElseGet(
            () ->
                throughout(figure, failed, matches)
                    + pair.heights().map(text -> "; " + text).orElse(""));
  }

  /** Says what is wrong with the directions of some records, as the end of a sentence. */
  static Optional<String> ofDirections(List<Match> directed) {
    double scatter = Discrepancy.DIRECTION_SCATTER.of(directed);
    double turn = Discrepancy.DIRECTION_BIAS.of(directed);
    if (scatter > ASTRAY) {
      return Optional.of(
          "differ at random by "
              + NumberText.rough(scatter)
              + "°, as when one is stuck, mirrored or in radians, or a lidar is sometimes 180° off");
    }
    return Math.abs(turn) > MISALIGNED
        ? Optional.of(
            "are turned by "
                + NumberText.rough(turn)
                + "°, so the two do not agree on where north is")
        : Optional.empty();
  }

  /** Names a sector in which TI errs far more than elsewhere, which more records would not mend. */
  static Optional<String> shadow(List<Match> all) {
    return sector(Discrepancy.TI_RRMSE, all)
        .flatMap(
            suspects -> {
              List<Match> inside = all.stream().filter(suspects.test()).toList();
              double error = Discrepancy.TI_RRMSE.of(inside);
              double elsewhere =
                  Discrepancy.TI_RRMSE.of(all.stream().filter(suspects.test().negate()).toList());
              double usual =
                  100
                      * Robust.median(
                          inside.stream()
                              .mapToDouble(each -> Math.abs(each.intensityError()))
                              .toArray());
              return inside.size() >= LEAST_IN_SHADOW
                      && 2 * inside.size() < all.size()
                      && usual > 3 * elsewhere
                  ? Optional.of(
                      "the RRMSE of TI is "
                          + NumberText.rough(error)
                          + " % in one sector and "
                          + NumberText.rough(elsewhere)
                          + " % elsewhere: "
                          + suspects.words())
                  : Optional.empty();
            });
  }

  /** Returns by how much each record's error is larger than most. */
  private static double[] excesses(Discrepancy figure, List<Match> all) {
    double[] errors = all.stream().mapToDouble(each -> Math.abs(figure.error(each))).toArray();
    double usual =
        Math.max(
            DoubleStream.of(errors).filter(Double::isFinite).average().orElse(0),
            2 * Robust.median(errors));
    return DoubleStream.of(errors).map(error -> Double.isNaN(error) ? 0 : error - usual).toArray();
  }

  /** Finds the run of records with the largest sum of excesses. */
  private static Optional<Suspects> spell(Discrepancy figure, List<Match> all) {
    return heaviest(excesses(figure, all))
        .map(
            run -> {
              long from = all.get(run[0]).sensor().minute();
              long to = all.get(run[1]).sensor().minute();
              return new Suspects(
                  each -> each.sensor().minute() >= from && each.sensor().minute() <= to,
                  "the records from "
                      + ClockCheck.stamp(from)
                      + " to "
                      + ClockCheck.stamp(to)
                      + " cause it, as when either instrument is iced or faulty for a time");
            });
  }

  /** Finds the directions with the largest sum of excesses, going round twice to pass north. */
  private static Optional<Suspects> sector(Discrepancy figure, List<Match> all) {
    double[] excesses = excesses(figure, all);
    int steps = 360 / SECTOR_STEP;
    double[] sums = new double[2 * steps];
    for (int i = 0; i < excesses.length; i++) {
      double direction = all.get(i).reference().direction();
      if (!Double.isNaN(direction)) {
        int step = (int) (direction / SECTOR_STEP);
        sums[step] += excesses[i];
        sums[step + steps] += excesses[i];
      }
    }
    return heaviest(sums)
        .map(
            run -> {
              int from = run[0] * SECTOR_STEP % 360;
              int to = (run[1] + 1) * SECTOR_STEP % 360;
              return new Suspects(
                  each -> Compass.inSector(each.reference().direction(), from, to),
                  "wind from "
                      + from
                      + "° to "
                      + to
                      + "° causes it, as in the wake of the mast or a turbine; -R sector=["
                      + to
                      + ","
                      + from
                      + "] leaves that out");
            });
  }

  /** Returns the first and last index of the run with the largest positive sum (Kadane). */
  private static Optional<int[]> heaviest(double[] values) {
    Optional<int[]> best = Optional.empty();
    double most = 0;
    double sum = 0;
    int from = 0;
    for (int i = 0; i < values.length; i++) {
      if (sum <= 0) {
        sum = 0;
        from = i;
      }
      sum += values[i];
      if (sum > most) {
        most = sum;
        best = Optional.of(new int[] {from, i});
      }
    }
    return best;
  }

  private static boolean passWithout(List<BinFigure> failed, Predicate<Match> leftOut) {
    return failed.stream()
        .allMatch(
            bin -> {
              double rest =
                  bin.figure().of(bin.matches().stream().filter(leftOut.negate()).toList());
              // A figure that only slips under its limit has not lost its cause.
              return bin.limits().contains(rest) && Math.abs(rest) < 0.7 * Math.abs(bin.value());
            });
  }

  private static Optional<String> fewRecords(List<BinFigure> failed, List<Match> matches) {
    List<Match> worst =
        matches.stream()
            .sorted(Comparator.comparingDouble(each -> -Math.abs(each.intensityError())))
            .limit((long) Math.ceil(FEW * matches.size()))
            .toList();
    return passWithout(failed, Set.copyOf(worst)::contains)
        ? Optional.of(
            "a few wild records cause it, at most "
                + worst.size()
                + " of "
                + matches.size()
                + "; in the worst, stamped "
                + ClockCheck.stamp(worst.get(0).sensor().minute())
                + ", TI is "
                + NumberText.percent(worst.get(0).sensor().intensity())
                + " against "
                + NumberText.percent(worst.get(0).reference().intensity()))
        : Optional.empty();
  }

  private static String throughout(
      Discrepancy figure, List<BinFigure> failed, List<Match> matches) {
    double speed = Discrepancy.SPEED_BIAS.of(matches);
    return switch (figure) {
      case TI_MRBE -> bias(matches);
      case TI_RRMSE ->
          failed.stream().allMatch(bin -> bin.limits().contains(scatter(bin.matches())))
              ? "the bias causes it: " + bias(matches)
              : "TI scatters by "
                  + NumberText.rough(scatter(matches))
                  + " % from record to record, so no correction of the bias would help; the sensor is noisy, or does not see the same wind";
      case SPEED_BIAS ->
          UNITS.entrySet().stream()
              .filter(
                  unit ->
                      Math.abs(Math.abs(Math.log1p(speed / 100)) - Math.log(unit.getValue()))
                          < 0.05)
              .map(
                  unit ->
                      "the "
                          + (speed > 0 ? "sensor" : "reference")
                          + "'s speeds seem to be in "
                          + unit.getKey()
                          + "; if so, give that as its option 'speed-unit'")
              .findFirst()
              .orElse("a calibration is off, or the two do not stand in the same wind");
      case SIGMA_BIAS -> sigma(Discrepancy.SIGMA_BIAS.of(matches));
      case DIRECTION_BIAS -> "the two do not agree on where north is";
      case SPEED_SCATTER, SIGMA_SCATTER, DIRECTION_SCATTER ->
          "the sensor is noisy, or does not see the same wind";
    };
  }

  private static double scatter(List<Match> matches) {
    return Math.sqrt(
        Math.max(
            0,
            Math.pow(Discrepancy.TI_RRMSE.of(matches), 2)
                - Math.pow(Discrepancy.TI_MRBE.of(matches), 2)));
  }

  /**
   * TI is σ over the mean, so either can bias it; and so can scatter, since e has no upper bound.
   */
  private static String bias(List<Match> matches) {
    double speed = Discrepancy.SPEED_BIAS.of(matches);
    double sigma = Discrepancy.SIGMA_BIAS.of(matches);
    double ofMeans = 100 * ((100 + sigma) / (100 + speed) - 1);
    return "σ reads "
        + reading(sigma)
        + " and the mean speed "
        + reading(speed)
        + "; "
        + (Math.abs(ofMeans) < Math.abs(Discrepancy.TI_MRBE.of(matches)) / 2
            ? "most of the bias comes from records in which the reference's TI is low"
            : Math.abs(speed) > Math.abs(sigma)
                ? "so the fault lies mainly in the mean speed"
                : sigma(sigma));
  }

  private static String sigma(double bias) {
    return bias > 0
        ? "noise raises σ, and so do a lidar's beams where they mix the wind's components"
        : "the sensor follows gusts less than the reference, as with a long probe volume, slow sampling or a heavier cup";
  }

  private static String reading(double percent) {
    // A sign that is chance would make two criteria tell one cause in different words.
    return Math.abs(percent) < 0.5
        ? "about right"
        : String.format(Locale.ROOT, "%.1f %% %s", Math.abs(percent), percent < 0 ? "low" : "high");
  }
}
