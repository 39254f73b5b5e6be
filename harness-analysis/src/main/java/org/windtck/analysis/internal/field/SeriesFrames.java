package org.windtck.analysis.internal.field;

import org.windtck.api.FrameReader;

/** Reads frames from series held as {@code [component][point][step]}, which must not change. */
public final class SeriesFrames implements FrameReader {
  /**
   * Steps of each series that are copied side by side at a time. They fill an odd number of cache
   * lines, so that the values of one frame do not compete for the same place in the cache.
   */
  private static final int BLOCK = 7 * 16;

  private final float[][][] series;
  private final int stride;
  private final float[][] block;
  private final double[] means;
  private int step;

  /** Starts at the first step. */
  public SeriesFrames(float[][][] series) {
    this(series, new double[0]);
  }

  /** Also adds each point's mean speed to u. */
  public SeriesFrames(float[][][] series, double[] means) {
    this.means = means;
    this.series = series;
    this.stride = Math.min(BLOCK, series[0][0].length);
    this.block = new float[series.length][stride * series[0].length];
  }

  @Override
  public void next(double[][] frame) {
    int offset = step % stride;
    for (int c = 0; c < series.length; c++) {
      if (offset == 0) {
        fill(series[c], block[c]);
      }
      gather(block[c], offset, frame[c], series[c].length);
    }
    double[] u = frame[0];
    for (int point = 0; point < means.length; point++) {
      u[point] += means[point];
    }
    step++;
  }

  private void fill(float[][] from, float[] into) {
    int steps = Math.min(stride, from[0].length - step);
    for (int point = 0; point < from.length; point++) {
      System.arraycopy(from[point], step, into, point * stride, steps);
    }
  }

  private void gather(float[] from, int offset, double[] into, int points) {
    for (int point = 0, at = offset; point < points; point++, at += stride) {
      into[point] = from[at];
    }
  }
}
