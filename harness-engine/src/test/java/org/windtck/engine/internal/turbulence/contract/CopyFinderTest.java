package org.windtck.engine.internal.turbulence.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.windtck.engine.internal.turbulence.summary.Signature;

class CopyFinderTest {
  /** The tone has 98 % of the power, and its period is in steps. */
  private static Signature withTone(int seed, double period) {
    SplittableRandom random = new SplittableRandom(seed);
    byte[] changes = new byte[3000];
    for (int step = 0; step < changes.length; step++) {
      changes[step] =
          (byte) Math.round(22 * Math.sin(2 * Math.PI * step / period) + 2 * random.nextGaussian());
    }
    return new Signature(changes);
  }

  @ParameterizedTest
  @ValueSource(doubles = {2.27, 5, 16.7, 100})
  void aSharedToneMakesNoCopyAndHidesNone(double period) {
    CopyFinder<Integer> finder = new CopyFinder<>();
    for (int seed = 0; seed < 6; seed++) {
      assertThat(finder.match(withTone(seed, period), seed)).isEmpty();
    }

    assertThat(finder.match(withTone(0, period), 6))
        .contains(new CopyFinder.Copy<>(0, 0, false, false));
  }
}
