package org.windtck.analysis.internal.synthesis;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.windtck.analysis.internal.stats.Seeds;

/** How the random factor of each spectral line is drawn. */
public enum Amplitudes {
  /** Complex Gaussian: the variance differs from record to record, as in real wind. */
  GAUSSIAN,
  /** A random phase alone, as in TurbSim. */
  FIXED;

  /** Fills part of an array with interleaved complex factors of mean square 1. */
  void draw(long seed, double[] into, int from, int to) {
    UniformRandomProvider random =
        new XoRoShiRo128PlusPlus(Seeds.derive(seed, 0), Seeds.derive(seed, 1));
    ZigguratSampler.NormalizedGaussian gaussian = ZigguratSampler.NormalizedGaussian.of(random);
    for (int i = from; i < to; i += 2) {
      double real = gaussian.sample();
      double imaginary = gaussian.sample();
      double scale =
          this == GAUSSIAN ? Math.sqrt(0.5) : 1 / Math.sqrt(real * real + imaginary * imaginary);
      into[i] = scale * real;
      into[i + 1] = scale * imaginary;
    }
  }
}
