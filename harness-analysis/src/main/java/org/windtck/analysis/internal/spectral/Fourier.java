package org.windtck.analysis.internal.spectral;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.utils.CommonUtils;

/**
 * Discrete Fourier transforms of one length, in place. Thread-safe.
 *
 * <p>A real series of length n and its lines 0 to n/2 share an array of {@link #bufferLength}: line
 * k has its real part at 2k and its imaginary part at 2k + 1.
 */
public final class Fourier {
  private static final int CACHED_LENGTHS = 256;
  private static final Map<Integer, Fourier> PLANS = new ConcurrentHashMap<>();

  static {
    keepToCallingThread();
  }

  private final int length;
  private final DoubleFFT_1D transform;

  private Fourier(int length) {
    this.length = length;
    this.transform = new DoubleFFT_1D(length);
  }

  /**
   * Stops JTransforms from starting threads, which keep the JVM alive; callers work in parallel
   * already.
   */
  public static void keepToCallingThread() {
    CommonUtils.setThreadsBeginN_1D_FFT_2Threads(Long.MAX_VALUE);
    CommonUtils.setThreadsBeginN_1D_FFT_4Threads(Long.MAX_VALUE);
  }

  /** Returns the transforms of any positive length. */
  public static Fourier of(int length) {
    if (PLANS.size() > CACHED_LENGTHS) {
      PLANS.clear();
    }
    return PLANS.computeIfAbsent(length, Fourier::new);
  }

  /** Returns the least length from {@code least} with no prime factor above 5, which is quick. */
  public static int quickLength(int least) {
    for (int length = Math.max(1, least); ; length++) {
      int rest = length;
      for (int factor : new int[] {2, 3, 5}) {
        while (rest % factor == 0) {
          rest /= factor;
        }
      }
      if (rest == 1) {
        return length;
      }
    }
  }

  /** Returns the size of the array that the real transforms work on. */
  public static int bufferLength(int length) {
    return 2 * (length / 2 + 1);
  }

  /** Replaces a series x by its lines X_k = Σ x_j exp(−2πi jk/n). */
  public void forward(double[] buffer) {
    transform.realForward(buffer);
    // JTransforms packs the one value that does not fit into the unused slot 1.
    buffer[length] = length == 1 ? 0 : buffer[1];
    buffer[1] = 0;
    if (length % 2 == 0) {
      buffer[length + 1] = 0;
    }
  }

  /** Undoes {@link #forward}. */
  public void inverse(double[] buffer) {
    buffer[1] = buffer[length];
    transform.realInverse(buffer, true);
  }

  /** Transforms n complex values, real and imaginary parts interleaved, from an offset. */
  public void forwardComplex(double[] values, int offset) {
    transform.complexForward(values, offset);
  }
}
