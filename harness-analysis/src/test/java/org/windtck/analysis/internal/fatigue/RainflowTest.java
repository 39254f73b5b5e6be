package org.windtck.analysis.internal.fatigue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RainflowTest {
  @ParameterizedTest
  @ValueSource(doubles = {1, 4, 10})
  void countsTheExampleOfAstmE1049(double exponent) {
    double[] peaks = {-2, 1, -3, 5, -1, 3, -4, 4, -2};
    double damage =
        Map.of(3, 0.5, 4, 1.5, 6, 0.5, 8, 1.0, 9, 0.5).entrySet().stream()
            .mapToDouble(cycles -> cycles.getValue() * Math.pow(cycles.getKey(), exponent))
            .sum();
    assertThat(Rainflow.equivalentRange(peaks, peaks.length, exponent, 1))
        .isCloseTo(Math.pow(damage, 1 / exponent), within(1e-9));
  }

  @Test
  void aSineHasItsOwnRangeAtItsOwnNumberOfCycles() {
    double[] wave =
        IntStream.rangeClosed(0, 4000)
            .mapToDouble(step -> 1.5 * Math.cos(step * Math.PI / 20))
            .toArray();
    assertThat(Rainflow.equivalentRange(wave, wave.length, 4, 100)).isCloseTo(3, within(1e-9));
  }
}
