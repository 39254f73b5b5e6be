package org.windtck.analysis.internal.measured;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Finds electrical spikes and leaves gusts alone.
 *
 * <p>A gust is far from the mean but near its neighbours, so a limit in standard deviations would
 * clip the very peaks that the gust factor measures. A spike is up to three samples far from the
 * median of the seven around, where far is set by the usual step between samples, both nearby and
 * in the whole series.
 */
public final class Spikes {
  /** In robust standard deviations of the step between samples. */
  private static final double LIMIT = 8;

  /** m/s. Keeps the steps of a coarsely rounded, calm series from counting. */
  private static final double LEAST_SPIKE = 1;

  private static final int MEDIAN_REACH = 3;
  private static final int STEP_REACH = 25;
  private static final int MOST_STEPS = 500;
  private static final double MEDIAN_TO_SIGMA = 1.4826;

  private Spikes() {}

  /** Replaces the spikes of a series in m/s by NaN, and counts them. NaN may be in it already. */
  public static int remove(double[] series) {
    double limit = Math.max(LEAST_SPIKE, LIMIT * usualStep(series, 0, series.length));
    BitSet spikes = new BitSet();
    double lastGood = Double.NaN;
    for (int i = 0; i < series.length; i++) {
      if (Double.isNaN(series[i])) {
        continue;
      }
      // Nearly every sample is close to the last, which saves sorting its neighbours.
      if (!(Math.abs(series[i] - lastGood) < limit / 2) && isSpike(series, i, limit)) {
        spikes.set(i);
      } else {
        lastGood = series[i];
      }
    }
    spikes.stream().forEach(i -> series[i] = Double.NaN);
    return spikes.cardinality();
  }

  private static boolean isSpike(double[] series, int index, double limit) {
    int width = 2 * MEDIAN_REACH + 1;
    int from = Math.max(0, Math.min(index - MEDIAN_REACH, series.length - width));
    double[] around = Arrays.copyOfRange(series, from, Math.min(series.length, from + width));
    double departure = Math.abs(series[index] - median(around));
    int first = Math.max(0, index - STEP_REACH);
    int end = Math.min(series.length, index + STEP_REACH + 1);
    return departure > limit && departure > LIMIT * usualStep(series, first, end);
  }

  private static double usualStep(double[] series, int from, int to) {
    int available = Math.max(0, to - from - 1);
    double[] steps = new double[Math.min(MOST_STEPS, available)];
    for (int k = 0; k < steps.length; k++) {
      int i = from + (int) ((long) k * available / steps.length);
      steps[k] = Math.abs(series[i + 1] - series[i]);
    }
    return MEDIAN_TO_SIGMA * median(steps);
  }

  /** Sorts the values, which puts NaN last. With no number among them the median is 0. */
  private static double median(double[] values) {
    Arrays.sort(values);
    int count = values.length;
    while (count > 0 && Double.isNaN(values[count - 1])) {
      count--;
    }
    return count == 0 ? 0 : (values[(count - 1) / 2] + values[count / 2]) / 2;
  }
}
