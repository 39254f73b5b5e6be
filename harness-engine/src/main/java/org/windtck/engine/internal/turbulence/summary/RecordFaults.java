package org.windtck.engine.internal.turbulence.summary;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.windtck.api.Component;
import org.windtck.engine.internal.certificate.NumberText;

/** Finds what no real wind does: values that are not finite, do not vary, or come round again. */
public final class RecordFaults {
  /** A variance below this share of the grid's median is that of rounding alone. */
  private static final double DEAD_SHARE = 1e-6;

  /** A series repeats itself if it does so for this share of the record. */
  private static final double LEAST_SHARE = 0.1;

  private static final String DEAD = " is dead (it does not vary) at ";

  private RecordFaults() {}

  /** Says whether a fault is only that a component does not vary. */
  public static boolean isDead(RecordFault fault, Component component) {
    return fault.text().startsWith(component.symbol() + DEAD);
  }

  static Optional<String> notFinite(RecordShape shape, List<Moments> moments) {
    for (int c = 0; c < shape.components(); c++) {
      int component = c;
      Optional<String> where =
          Places.where(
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
                Places.where(shape, point -> moments.get(point).variance(c) <= least)
                    .map(where -> symbol(c) + DEAD + where)
                    .stream())
        .toList();
  }

  /** Looks at the probes' series, given as {@code [component][probe][step]}. */
  static Optional<String> repeating(SummarySpec spec, double[][][] series) {
    RecordShape shape = spec.shape();
    int least = Math.max(TimeFaults.LEAST_SAMPLES, (int) (LEAST_SHARE * shape.samples()));
    for (int c = 0; c < series.length; c++) {
      for (int probe = 0; probe < series[c].length; probe++) {
        int period = period(series[c][probe], shape.samples(), least);
        if (period > 0) {
          return Optional.of(
              symbol(c)
                  + " repeats itself after "
                  + NumberText.of(period * shape.timeStep(), "s")
                  + " at "
                  + NumberText.of(shape.points().get(spec.probes()[probe])));
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the least shift under which the series matches itself to within rounding, or 0. */
  private static int period(double[] series, int samples, int leastOverlap) {
    double tolerance = 0.02 * Math.sqrt(StepNoise.covariance(series, samples, 0));
    for (int lag = 2; tolerance > 0 && lag <= samples - leastOverlap; lag++) {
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

  private static String symbol(int component) {
    return Component.values()[component].symbol();
  }
}
