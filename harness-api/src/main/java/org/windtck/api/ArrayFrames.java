package org.windtck.api;

/** Reads frames from series held as {@code [component][point][step]}. */
final class ArrayFrames implements FrameReader {
  private final double[][][] series;
  private int step;

  ArrayFrames(double[][][] series) {
    this.series = series;
  }

  @Override
  public void next(double[][] frame) {
    for (int c = 0; c < series.length; c++) {
      double[][] from = series[c];
      double[] into = frame[c];
      for (int p = 0; p < from.length; p++) {
        into[p] = from[p][step];
      }
    }
    step++;
  }
}
