package org.windtck.mann.internal;

import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.fft.FloatFFT_1D;
import org.jtransforms.utils.CommonUtils;

/** JTransforms' one-dimensional plans, kept to the calling thread. */
final class Transforms {
  static {
    // Above these lengths JTransforms starts a pool whose threads keep the JVM alive.
    CommonUtils.setThreadsBeginN_1D_FFT_2Threads(Long.MAX_VALUE);
    CommonUtils.setThreadsBeginN_1D_FFT_4Threads(Long.MAX_VALUE);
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

  /** Rounds up to a length with no prime factor above 5. */
  static int fastLength(int least) {
    for (int length = least; ; length++) {
      int rest = length;
      for (int prime : new int[] {2, 3, 5}) {
        while (rest % prime == 0) {
          rest /= prime;
        }
      }
      if (rest == 1) {
        return length;
      }
    }
  }
}
