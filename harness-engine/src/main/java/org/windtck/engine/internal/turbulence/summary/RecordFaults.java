package org.windtck.engine.internal.turbulence.summary;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.windtck.api.Component;
import org.windtck.engine.internal.certificate.NumberText;

/** Finds what no real wind does: values that are not finite, do not vary, or come round again. */
final class RecordFaults {
  /** A variance below this share of the grid's median is that of rounding alone. */
  private static final double DEAD_SHARE = 1e-6;

  /** A series is stuck, or repeats itself, if it does so for this share of the record. */
  private static final double LEAST_SHARE = 0.1;

  private static final int LEAST_SAMPLES = 16;

  /** A lone sample this many σ from the mean is a spike; gusts last longer, and stay below it. */
  private static final double SPIKE_SIGMAS = 10;

  private RecordFaults() {}

  static Optional<String> notFinite(RecordShape shape, List<Moments> moments) {
    for (int c = 0; c < shape.components(); c++) {
      int component = c;
      Optional<String> where =
          where(
              shape,
              point -> !Double.isFinite(moments.get(point).covariance()[component][component]));
      if (where.isPresent()) {
        return Optional.of(symbol(c) + " is NaN or infinite at " + where.get());
      }
    }
    return Optional.empty();
  }

  static List<String> deadPoints(RecordShape shape, List<Moments> moments) {
    double[] sorted = moments.stream().mapToDouble(point -> point.variance(0)).sorted().toArray();
    double least = DEAD_SHARE * sorted[sorted.length / 2];
    return IntStream.range(0, shape.components())
        .boxed()
        .flatMap(
            c ->
                where(shape, point -> moments.get(point).variance(c) <= least)
                    .map(where -> symbol(c) + " is dead (it does not vary) at " + where)
                    .stream())
        .toList();
  }

  /** Looks at the probes' series, given as {@code [component][probe][step]}. */
  static Optional<String> stuckOrRepeating(SummarySpec spec, double[][][] series) {
    RecordShape shape = spec.shape();
    int least = Math.max(LEAST_SAMPLES, (int) (LEAST_SHARE * shape.samples()));
    for (int c = 0; c < series.length; c++) {
      for (int probe = 0; probe < series[c].length; probe++) {
        int run = longestRun(series[c][probe], shape.samples());
        int period = run >= least ? 0 : period(series[c][probe], shape.samples(), least);
        if (period > 0 || (run >= least && run < shape.samples())) {
          String what =
              period > 0
                  ? " repeats itself after " + NumberText.of(period * shape.timeStep(), "s")
                  : " is stuck at one value for " + NumberText.of(run * shape.timeStep(), "s");
          return Optional.of(
              symbol(c) + what + " at " + NumberText.of(shape.points().get(spec.probes()[probe])));
        }
      }
    }
    return Optional.empty();
  }

  /** Looks for a sample of a probe that stands far out, while its neighbours do not. */
  static Optional<String> spike(SummarySpec spec, List<Moments> moments, double[][][] series) {
    RecordShape shape = spec.shape();
    for (int c = 0; c < series.length; c++) {
      for (int probe = 0; probe < series[c].length; probe++) {
        Moments at = moments.get(spec.probes()[probe]);
        int step =
            at.variance(c) > 0
                ? firstSpike(
                    series[c][probe],
                    shape.samples(),
                    at.mean()[c],
                    SPIKE_SIGMAS * Math.sqrt(at.variance(c)))
                : -1;
        if (step >= 0) {
          return Optional.of(
              symbol(c)
                  + " has a spike of "
                  + NumberText.of(series[c][probe][step], "m/s")
                  + " after "
                  + NumberText.of(step * shape.timeStep(), "s")
                  + " at "
                  + NumberText.of(shape.points().get(spec.probes()[probe])));
        }
      }
    }
    return Optional.empty();
  }

  private static int firstSpike(double[] series, int samples, double mean, double bound) {
    for (int step = 0; step < samples; step++) {
      double excess = Math.abs(series[step] - mean);
      if (excess > bound
          && (step == 0 || Math.abs(series[step - 1] - mean) < excess / 2)
          && (step == samples - 1 || Math.abs(series[step + 1] - mean) < excess / 2)) {
        return step;
      }
    }
    return -1;
  }

  private static int longestRun(double[] series, int samples) {
    int longest = 1;
    int start = 0;
    for (int step = 1; step < samples; step++) {
      if (series[step] != series[start]) {
        start = step;
      } else {
        longest = Math.max(longest, step - start + 1);
      }
    }
    return longest;
  }

  /** Returns the least shift under which the series matches itself to within rounding, or 0. */
  private static int period(double[] series, int samples, int leastOverlap) {
    double tolerance = 0.02 * Math.sqrt(Summarizer.meanSquareStep(series, samples));
    for (int lag = 2; lag <= samples - leastOverlap; lag++) {
      int step = lag;
      while (step < samples && Math.abs(series[step] - series[step - lag]) <= tolerance) {
        step++;
      }
      if (step == samples) {
        return lag;
      }
    }
    return 0;
  }

  private static Optional<String> where(RecordShape shape, IntPredicate affected) {
    int[] found = IntStream.range(0, shape.points().size()).filter(affected).toArray();
    if (found.length == 0) {
      return Optional.empty();
    }
    if (found.length > 1 && found.length == shape.points().size()) {
      return Optional.of("every point");
    }
    String others =
        found.length == 1 ? "" : " and " + NumberText.count(found.length - 1L, "other point");
    return Optional.of(NumberText.of(shape.points().get(found[0])) + others);
  }

  private static String symbol(int component) {
    return Component.values()[component].symbol();
  }
}
