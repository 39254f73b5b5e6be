package org.windtck.analysis.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class JackknifeTest {
  @Test
  void theMeanGetsStudentsInterval() {
    double[] values = {2, 4, 4, 5, 7, 8};
    Estimate mean =
        Jackknife.of(
                new double[] {5},
                Arrays.stream(values).mapToObj(value -> new double[] {(30 - value) / 5}).toList())
            .get(0);
    assertThat(mean.error()).isCloseTo(Math.sqrt(24.0 / 5 / 6), within(1e-12));
    assertThat(mean.margin(0.05)).isCloseTo(2.5706 * mean.error(), within(1e-4));
  }

  @Test
  void noScatterIsLegalButOneRecordHasNoError() {
    double[] one = {1};
    assertThat(Jackknife.of(one, List.of(one, one)).get(0).margin(0.05)).isZero();
    assertThat(Jackknife.of(one, List.of()).get(0).isFinite()).isFalse();
  }
}
