package org.windtck.analysis.internal.remote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.windtck.analysis.internal.measured.Compass;
import org.windtck.analysis.internal.stats.Estimate;
import org.windtck.analysis.internal.stats.Jackknife;

/**
 * The figures of how a sensor differs from its reference. Those of direction are in degrees, and
 * the others in per cent of the reference.
 */
public enum Discrepancy {
  TI_MRBE,
  TI_RRMSE,
  SPEED_BIAS,
  SPEED_SCATTER,
  SIGMA_BIAS,
  SIGMA_SCATTER,
  DIRECTION_BIAS,
  DIRECTION_SCATTER;

  /** Neighbouring records err alike, so intervals come from this many runs of them. */
  private static final int RUNS = 20;

  /** Returns the name in plans and results. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Says whether the figure can be negative. */
  public boolean isSigned() {
    return this == TI_MRBE || name().endsWith("BIAS");
  }

  /** Says whether it is judged in each speed bin, and not over all records. */
  public boolean isBinned() {
    return isOfIntensity() || this == SPEED_BIAS;
  }

  /** Says whether it is of the turbulence intensity. */
  public boolean isOfIntensity() {
    return this == TI_MRBE || this == TI_RRMSE;
  }

  /** Says whether it is of direction. */
  public boolean isAngle() {
    return this == DIRECTION_BIAS || this == DIRECTION_SCATTER;
  }

  /** Returns its unit. */
  public String unit() {
    return isAngle() ? "°" : "%";
  }

  /** Returns the figure of some records, or NaN of none. */
  public double of(List<Match> matches) {
    return switch (this) {
      case TI_MRBE -> 100 * mean(matches, Match::intensityError);
      case TI_RRMSE -> 100 * Math.sqrt(mean(matches, each -> Math.pow(each.intensityError(), 2)));
      case SPEED_BIAS, SPEED_SCATTER -> relative(matches, Period::mean);
      case SIGMA_BIAS, SIGMA_SCATTER -> relative(matches, Period::sigma);
      case DIRECTION_BIAS, DIRECTION_SCATTER -> angle(matches);
    };
  }

  /** Returns one record's error in the figure's quantity, in its unit. */
  public double error(Match match) {
    return switch (this) {
      case TI_MRBE, TI_RRMSE -> 100 * match.intensityError();
      case SPEED_BIAS, SPEED_SCATTER -> SPEED_BIAS.of(List.of(match));
      case SIGMA_BIAS, SIGMA_SCATTER -> SIGMA_BIAS.of(List.of(match));
      case DIRECTION_BIAS, DIRECTION_SCATTER -> match.turn();
    };
  }

  /** Returns the figure on a scale, with its error; the records are in order of time. */
  public Estimate estimate(List<Match> matches, DoubleUnaryOperator scale) {
    double whole = of(matches);
    int runs = Math.min(RUNS, matches.size());
    List<double[]> replicates = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      List<Match> rest = new ArrayList<>(matches);
      rest.subList(run * matches.size() / runs, (run + 1) * matches.size() / runs).clear();
      double value =
          this == DIRECTION_BIAS ? whole + Math.IEEEremainder(of(rest) - whole, 360) : of(rest);
      replicates.add(new double[] {scale.applyAsDouble(value)});
    }
    return Jackknife.of(new double[] {scale.applyAsDouble(whole)}, replicates).get(0);
  }

  private double relative(List<Match> matches, ToDoubleFunction<Period> figure) {
    ToDoubleFunction<Match> difference =
        each -> figure.applyAsDouble(each.sensor()) - figure.applyAsDouble(each.reference());
    double bias = mean(matches, difference);
    double size =
        isSigned()
            ? bias
            : Math.sqrt(mean(matches, each -> Math.pow(difference.applyAsDouble(each) - bias, 2)));
    return 100 * size / mean(matches, each -> figure.applyAsDouble(each.reference()));
  }

  private double angle(List<Match> matches) {
    double bias =
        Math.IEEEremainder(Compass.mean(matches.stream().mapToDouble(Match::turn).toArray()), 360);
    return isSigned()
        ? bias
        : Math.sqrt(
            mean(matches, each -> Math.pow(Math.IEEEremainder(each.turn() - bias, 360), 2)));
  }

  private static double mean(List<Match> matches, ToDoubleFunction<Match> figure) {
    return matches.stream()
        .mapToDouble(figure)
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }
}
