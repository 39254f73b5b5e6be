package org.windtck.engine.internal.turbulence.summary;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.windtck.analysis.internal.spectral.Fourier;
import org.windtck.api.FrameReader;

/**
 * One pass through ten minutes: the moments and changes of every point, and the series of the
 * probes and the rotor.
 */
final class Sweep {
  /** A record is looked at in this many stretches of time. */
  static final int STRETCHES = 20;

  private final SummarySpec spec;
  private final MomentSums sums;
  private final double[][][] series;
  private final double[][] rotor;
  private final List<StepScan> steps = new ArrayList<>();
  private final List<NeighbourScan> neighbours;
  private final List<Integer> stretchEnds = new ArrayList<>();
  private final double[] stretchMeans = new double[STRETCHES];
  private double sumSoFar;

  /**
   * Reads the next record's worth of frames.
   *
   * @param window samples in the means over which neighbours are compared
   * @param leftOver further frames, too few for a record, in which only the changes are followed
   */
  Sweep(SummarySpec spec, FrameReader frames, int window, int leftOver) throws IOException {
    this.spec = spec;
    int components = spec.shape().components();
    int points = spec.shape().points().size();
    int samples = spec.shape().samples();
    sums = new MomentSums(components, points);
    series = new double[components][spec.probes().length][Fourier.bufferLength(samples)];
    rotor =
        new double[spec.disc().isPresent() ? RotorDisc.Signal.values().length : 0]
            [Fourier.bufferLength(samples)];
    neighbours =
        IntStream.range(0, components)
            .mapToObj(c -> new NeighbourScan(spec.neighbours(), points, window))
            .toList();
    double[][] frame = new double[components][points];
    for (int step = 0; step < samples + leftOver; step++) {
      frames.next(frame);
      for (int c = 0; c < components; c++) {
        if (step == 0) {
          steps.add(new StepScan(frame[c]));
        } else {
          steps.get(c).take(frame[c], step);
        }
      }
      if (step < samples) {
        take(frame, step, window);
      }
      while (step + 1 >= (stretchEnds.size() + 1L) * samples / STRETCHES
          && stretchEnds.size() < 2 * STRETCHES) {
        endStretch(step + 1);
      }
    }
    if (stretchEnds.get(stretchEnds.size() - 1) < samples + leftOver) {
      endStretch(samples + leftOver);
    }
  }

  private void take(double[][] frame, int step, int window) {
    int[] probes = spec.probes();
    for (int c = 0; c < frame.length; c++) {
      for (int probe = 0; probe < probes.length; probe++) {
        series[c][probe][step] = frame[c][probes[probe]];
      }
    }
    if (rotor.length > 0) {
      spec.disc().orElseThrow().feel(frame[0], rotor, step);
    }
    sums.take(frame);
    for (int c = 0; c < frame.length && (step + 1) % window == 0; c++) {
      neighbours.get(c).take(sums.sums(c));
    }
  }

  private void endStretch(int end) {
    int stretch = stretchEnds.size();
    int start = startOf(stretch);
    steps.forEach(scan -> scan.endStretch(end - Math.max(1, start)));
    if (stretch < STRETCHES) {
      double sum = Arrays.stream(sums.sums(0)).average().orElseThrow();
      stretchMeans[stretch] = (sum - sumSoFar) / Math.max(1, end - start);
      sumSoFar = sum;
    }
    stretchEnds.add(end);
  }

  /** Returns the step at which a stretch starts; after the last, the number of steps. */
  int startOf(int stretch) {
    return stretch == 0 ? 0 : stretchEnds.get(stretch - 1);
  }

  /** Returns a point's moments in the record's own axes. */
  Moments moments(int point) {
    return sums.moments(point);
  }

  /** Returns {@code [component][probe][step]}, each series in a buffer fit for {@link Fourier}. */
  double[][][] series() {
    return series;
  }

  /** Returns the rotor's signals in such buffers; none without a disc. */
  double[][] rotor() {
    return rotor;
  }

  StepScan steps(int component) {
    return steps.get(component);
  }

  NeighbourScan neighbours(int component) {
    return neighbours.get(component);
  }

  /** Returns the mean of u over the grid in each stretch, less that of the whole record. */
  double[] stretchMeans() {
    return Arrays.stream(stretchMeans)
        .map(mean -> mean - sumSoFar / spec.shape().samples())
        .toArray();
  }
}
