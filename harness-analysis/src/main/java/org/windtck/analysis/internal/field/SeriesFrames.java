package org.windtck.analysis.internal.field;

import org.windtck.api.FrameReader;

/** Reads frames from series held as {@code [component][point][step]}, which must not change. */
public final class SeriesFrames implements FrameReader {
  /** Steps turned round at a time, so that each visit to a series uses whole cache lines. */
  private static final int BLOCK = 32;

  private final float[][][] series;
  private final float[][][] block;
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
    this.block = new float[series.length][BLOCK][series[0].length];
  }

  @Override
  public void next(double[][] frame) {
    if (step % BLOCK == 0) {
      fill();
    }
    for (int c = 0; c < series.length; c++) {
      float[] from = block[c][step % BLOCK];
      double[] into = frame[c];
      for (int point = 0; point < from.length; point++) {
        into[point] = from[point];
      }
    }
    double[] u = frame[0];
    for (int point = 0; point < means.length; point++) {
      u[point] += means[point];
    }
    step++;
  }

  private void fill() {
    int steps = Math.min(BLOCK, series[0][0].length - step);
    for (int c = 0; c < series.length; c++) {
      float[][] into = block[c];
      for (int point = 0; point < series[c].length; point++) {
        float[] from = series[c][point];
        for (int offset = 0; offset < steps; offset++) {
          into[offset][point] = from[step + offset];
        }
      }
    }
  }
}
