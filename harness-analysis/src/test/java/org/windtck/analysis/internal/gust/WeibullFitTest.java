package org.windtck.analysis.internal.gust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeibullFitTest {
  @ParameterizedTest
  @CsvSource({"345, 2.1", "40, 0.8"})
  void theQuantilesOfAWeibullDistributionGiveItsParameters(double scale, double shape) {
    WeibullFit fit =
        WeibullFit.of(
            IntStream.range(0, 2000)
                .mapToDouble(i -> scale * Math.pow(-Math.log((i + 0.5) / 2000), 1 / shape))
                .toArray());
    assertThat(fit.scale()).isCloseTo(scale, withinPercentage(0.1));
    assertThat(fit.shape()).isCloseTo(shape, withinPercentage(0.1));
  }

  @Test
  void equalValuesHaveNoFit() {
    assertThat(WeibullFit.of(new double[] {200, 200, 200}).shape()).isNaN();
  }
}
