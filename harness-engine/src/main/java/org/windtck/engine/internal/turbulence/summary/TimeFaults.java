package org.windtck.engine.internal.turbulence.summary;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.windtck.analysis.internal.stats.Robust;
import org.windtck.api.Component;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.NumberText;

/** Finds moments and stretches of time in which one component of a record is unlike the rest. */
final class TimeFaults {
  /** A series breaks the contract if it is stuck for this share of the record. */
  private static final double STUCK_SHARE = 0.1;

  static final int LEAST_SAMPLES = 16;

  /**
   * A lone sample this many σ from the mean is a spike, and a change of as many of its own σ a
   * jump.
   */
  private static final double FAR_OUT = 10;

  /** The factor by which the changes' σ may differ between stretches, beyond chance. */
  private static final double TOLERATED = 1.3;

  /**
   * With more equal steps than this share, the values are so coarse that runs of them mean nothing.
   */
  private static final double COARSE = 0.05;

  private static final int LEAST_FLAT = 12;

  private final RecordShape shape;
  private final Sweep sweep;
  private final StepScan scan;
  private final List<Moments> moments;
  private final int component;
  private final String symbol;

  TimeFaults(RecordShape shape, Sweep sweep, List<Moments> moments, int component) {
    this.shape = shape;
    this.sweep = sweep;
    this.scan = sweep.steps(component);
    this.moments = moments;
    this.component = component;
    this.symbol = Component.values()[component].symbol();
  }

  /** Returns the fault if a point is stuck, which an instrument can be too. */
  Optional<RecordFault> stuck() {
    return flat(Math.max(LEAST_SAMPLES, (int) (STUCK_SHARE * shape.samples())))
        .map(RecordFault::breach);
  }

  /** Returns the gravest fault that modelled wind shows. */
  Optional<RecordFault> ofModelled(StepNoise noise, double[] meanSquares) {
    Optional<String> notFinite =
        Places.where(
            shape,
            point -> scan.stretches.stream().anyMatch(stretch -> !Double.isFinite(stretch[point])));
    return notFinite
        .map(
            where ->
                RecordFault.breach(
                    symbol + " is NaN or infinite after " + time(shape.samples()) + " at " + where))
        .or(this::stuck)
        .or(this::spike)
        .or(this::brieflyFlat)
        .or(() -> jump(meanSquares))
        .or(() -> unsteady(noise));
  }

  private Optional<String> flat(int least) {
    int[] found =
        IntStream.range(0, moments.size())
            .filter(
                point ->
                    scan.longestFlat[point] >= least && moments.get(point).variance(component) > 0)
            .toArray();
    return Arrays.stream(found)
        .boxed()
        .max(Comparator.comparingInt(point -> scan.longestFlat[point]))
        .map(
            point ->
                symbol
                    + " is stuck at one value for "
                    + time(scan.longestFlat[point])
                    + " at "
                    + Places.of(shape, point, found)
                    + ", from "
                    + time(scan.flatEnd[point] + 1 - scan.longestFlat[point])
                    + " on");
  }

  private Optional<RecordFault> brieflyFlat() {
    boolean coarse =
        Robust.median(Arrays.stream(scan.longestFlat).asDoubleStream().toArray())
                >= LEAST_FLAT / 2.0
            && scan.flatSteps > COARSE * moments.size() * shape.samples();
    return flat(coarse ? Integer.MAX_VALUE : LEAST_FLAT)
        .map(
            text ->
                new RecordFault(
                    "distribution",
                    text + ", as when it is clipped or frozen",
                    "longest run of equal samples",
                    Arrays.stream(scan.longestFlat).asDoubleStream().toArray()));
  }

  private Optional<RecordFault> spike() {
    for (int point = 0; point < moments.size(); point++) {
      double mean = moments.get(point).mean()[component];
      boolean rises = Math.abs(scan.after[point] - mean) > Math.abs(scan.before[point] - mean);
      double value = rises ? scan.after[point] : scan.before[point];
      double excess = Math.abs(value - mean);
      if (scan.largest[point] > 0
          && excess > FAR_OUT * Math.sqrt(moments.get(point).variance(component))
          && Math.sqrt(scan.largest[point]) > excess / 2) {
        return Optional.of(
            largestChanges(
                Check.CONTRACT,
                symbol
                    + " has a spike of "
                    + NumberText.of(value, "m/s")
                    + " after "
                    + time(scan.largestAt[point] - (rises ? 0 : 1))
                    + " at "
                    + NumberText.of(shape.points().get(point))));
      }
    }
    return Optional.empty();
  }

  private Optional<RecordFault> jump(double[] meanSquares) {
    boolean coarse = scan.flatSteps > 0.5 * moments.size() * shape.samples();
    int[] found =
        IntStream.range(0, moments.size())
            .filter(
                point -> !coarse && scan.largest[point] > FAR_OUT * FAR_OUT * meanSquares[point])
            .toArray();
    return Arrays.stream(found)
        .boxed()
        .max(Comparator.comparingDouble(point -> scan.largest[point]))
        .map(
            point ->
                largestChanges(
                    "distribution",
                    symbol
                        + " jumps from "
                        + NumberText.of(scan.before[point])
                        + " to "
                        + NumberText.of(scan.after[point], "m/s")
                        + " after "
                        + time(scan.largestAt[point])
                        + " at "
                        + Places.of(shape, point, found)
                        + ", which is "
                        + NumberText.rough(Math.sqrt(scan.largest[point] / meanSquares[point]))
                        + " times its usual change, as at a spike or where two series are joined"));
  }

  private RecordFault largestChanges(String criterion, String text) {
    return new RecordFault(
        criterion,
        text,
        "largest change of " + symbol + " (m/s)",
        Arrays.stream(scan.largest).map(Math::sqrt).toArray());
  }

  /**
   * Holds each stretch to its point's usual one: first over the whole grid, then point by point.
   */
  private Optional<RecordFault> unsteady(StepNoise noise) {
    double[] usual =
        IntStream.range(0, moments.size())
            .mapToDouble(
                point ->
                    Robust.median(
                        scan.stretches.stream()
                            .limit(Sweep.STRETCHES)
                            .mapToDouble(stretch -> stretch[point])
                            .toArray()))
            .toArray();
    for (int stretch = 0; stretch < scan.stretches.size(); stretch++) {
      double[] squares = scan.stretches.get(stretch);
      int steps = sweep.startOf(stretch + 1) - sweep.startOf(stretch);
      // With few changes in a stretch, their median is itself too uncertain.
      if (steps * noise.freedomPerStep() < LEAST_SAMPLES) {
        continue;
      }
      double[] ratios =
          IntStream.range(0, usual.length)
              .mapToDouble(point -> usual[point] > 0 ? Math.sqrt(squares[point] / usual[point]) : 1)
              .toArray();
      double whole = Math.sqrt(StatUtils.sum(squares) / StatUtils.sum(usual));
      int[] odd =
          IntStream.range(0, usual.length)
              .filter(
                  point ->
                      noise.excludes(whole, TOLERATED, steps * noise.independentPoints())
                          || noise.excludes(ratios[point], TOLERATED, steps))
              .toArray();
      if (odd.length > 0 && Double.isFinite(whole)) {
        double ratio = odd.length == usual.length ? whole : ratios[odd[0]];
        return Optional.of(
            new RecordFault(
                "stationarity",
                symbol
                    + " is not stationary: from "
                    + NumberText.of(sweep.startOf(stretch) * shape.timeStep())
                    + " to "
                    + time(sweep.startOf(stretch + 1))
                    + " at "
                    + Places.of(shape, odd[0], odd)
                    + " it changes from step to step by "
                    + NumberText.percent(ratio)
                    + " of the usual"
                    + (ratio < 1 && (stretch == 0 || stretch >= Sweep.STRETCHES - 1)
                        ? ", as when it is faded in or out, or a window is left on"
                        : ""),
                "changes of " + symbol + " in that time, relative",
                ratios));
      }
    }
    return Optional.empty();
  }

  private String time(int steps) {
    return NumberText.of(steps * shape.timeStep(), "s");
  }
}
