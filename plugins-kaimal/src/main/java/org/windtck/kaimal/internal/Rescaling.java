package org.windtck.kaimal.internal;

import java.util.function.IntToDoubleFunction;

/** Whether each record is scaled to the nominal σ, of which ten minutes hold only a part. */
enum Rescaling {
  NONE,
  /** One factor for the field, exact at the point nearest the hub. */
  HUB,
  /** A factor for each point. */
  ALL;

  /** Scales series with zero mean, given as {@code [point][step]}, to the σ of each point. */
  void apply(float[][] series, IntToDoubleFunction sigma, int hubPoint) {
    if (this == NONE) {
      return;
    }
    double atHub = rootMeanSquare(series[hubPoint]);
    for (int point = 0; point < series.length; point++) {
      float[] values = series[point];
      double present = this == HUB ? atHub : rootMeanSquare(values);
      float factor =
          present > 0 ? (float) (sigma.applyAsDouble(this == HUB ? hubPoint : point) / present) : 1;
      for (int step = 0; step < values.length; step++) {
        values[step] *= factor;
      }
    }
  }

  private static double rootMeanSquare(float[] values) {
    double squares = 0;
    for (double value : values) {
      squares += value * value;
    }
    return Math.sqrt(squares / values.length);
  }
}
