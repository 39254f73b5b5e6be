package org.windtck.mann.internal;

import org.windtck.api.FrameReader;

/** Reads a box's fluctuations, held as [component][point][step], and adds the mean wind to u. */
final class MannFrames implements FrameReader {
  private final float[][][] series;
  private final double[] meanSpeeds;
  private int step;

  MannFrames(float[][][] series, double[] meanSpeeds) {
    this.series = series;
    this.meanSpeeds = meanSpeeds;
  }

  @Override
  public void next(double[][] frame) {
    for (int p = 0; p < meanSpeeds.length; p++) {
      frame[0][p] = series[0][p][step] + meanSpeeds[p];
      frame[1][p] = series[1][p][step];
      frame[2][p] = series[2][p][step];
    }
    step++;
  }
}
