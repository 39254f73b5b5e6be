package org.windtck.benchmarks.internal.speed;

import java.util.SplittableRandom;
import org.jtransforms.fft.FloatFFT_3D;

/**
 * The least that a Mann box can cost: three real inverse transforms of its padded size, in single
 * precision, with JTransforms free to use every processor.
 */
final class BareTransforms {
  private final FloatFFT_3D plan;
  private final float[] box;

  BareTransforms(int samples, int paddedSide) {
    plan = new FloatFFT_3D(samples, paddedSide, paddedSide);
    box = new float[samples * paddedSide * paddedSide];
  }

  /**
   * Fills the box. Call it before each run, since repeated scaling would end in slow subnormal
   * numbers.
   */
  void refill() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < box.length; i++) {
      box[i] = random.nextFloat() - 0.5f;
    }
  }

  float[] run() {
    for (int component = 0; component < 3; component++) {
      plan.realInverse(box, true);
    }
    return box;
  }
}
