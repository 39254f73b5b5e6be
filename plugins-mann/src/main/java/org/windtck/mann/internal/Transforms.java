package org.windtck.mann.internal;

import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.fft.FloatFFT_1D;
import org.windtck.analysis.internal.spectral.Fourier;

/** JTransforms' one-dimensional plans, kept to the calling thread. */
final class Transforms {
  static {
    Fourier.keepToCallingThread();
  }

  private Transforms() {}

  /** Returns a plan, which several threads may use at once. */
  static FloatFFT_1D plan(int length) {
    return new FloatFFT_1D(length);
  }

  /** Transforms complex series of one length in place. */
  static void forwardEach(double[][] series) {
    DoubleFFT_1D plan = new DoubleFFT_1D(series[0].length / 2);
    for (double[] one : series) {
      plan.complexForward(one);
    }
  }
}
