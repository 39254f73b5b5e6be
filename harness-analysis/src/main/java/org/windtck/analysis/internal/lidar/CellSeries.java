package org.windtck.analysis.internal.lidar;

import java.util.ArrayList;
import java.util.List;

/**
 * The wind in one cell of a scan, put on a clock that all cells share.
 *
 * <p>A sweep reaches each cell at another moment. Taking one sweep as one instant would shift the
 * series against each other and lower the co-coherence, so each visit keeps its own time and the
 * series is interpolated between visits.
 */
public final class CellSeries {
  /** Samples this close, as a share of the time step, are one pass of the beams. */
  private static final double VISIT = 0.25;

  private final double timeStep;
  private final List<Visit> visits = new ArrayList<>();

  private static final class Visit {
    final double start;
    final double[] sums = new double[3];
    double delays;
    int count;

    Visit(double start) {
      this.start = start;
    }

    double time() {
      return start + delays / count;
    }
  }

  /** Starts a series that will have so many seconds between its samples. */
  public CellSeries(double timeStep) {
    this.timeStep = timeStep;
  }

  /** Adds the three components of the wind at a time in seconds, no earlier than the last. */
  public void add(double time, double[] wind) {
    if (visits.isEmpty() || time - visits.get(visits.size() - 1).start >= VISIT * timeStep) {
      visits.add(new Visit(time));
    }
    Visit visit = visits.get(visits.size() - 1);
    visit.delays += time - visit.start;
    visit.count++;
    for (int c = 0; c < 3; c++) {
      visit.sums[c] += wind[c];
    }
  }

  /** Counts the passes of the beams. */
  public int visits() {
    return visits.size();
  }

  /**
   * Interpolates linearly to {@code [component][step]}.
   *
   * @param longestGap seconds; samples between visits farther apart are NaN, as are those before
   *     the first visit and after the last by more than a step
   */
  public double[][] resample(double start, int samples, double longestGap) {
    double[][] series = new double[3][samples];
    int next = 0;
    for (int step = 0; step < samples; step++) {
      double time = start + step * timeStep;
      while (next < visits.size() && visits.get(next).time() < time) {
        next++;
      }
      for (int c = 0; c < 3; c++) {
        series[c][step] = visits.isEmpty() ? Double.NaN : at(time, next, c, longestGap);
      }
    }
    return series;
  }

  private double at(double time, int next, int component, double longestGap) {
    Visit before = visits.get(Math.max(0, next - 1));
    Visit after = visits.get(Math.min(next, visits.size() - 1));
    double from = before.sums[component] / before.count;
    double gap = after.time() - before.time();
    if (gap == 0) {
      return Math.abs(time - before.time()) <= timeStep ? from : Double.NaN;
    }
    double to = after.sums[component] / after.count;
    return gap > longestGap ? Double.NaN : from + (to - from) * (time - before.time()) / gap;
  }

  /** Forgets the visits that samples from this time on do not need. */
  public void forgetBefore(double time) {
    int count = 0;
    while (count + 1 < visits.size() && visits.get(count + 1).time() <= time) {
      count++;
    }
    visits.subList(0, count).clear();
  }
}
