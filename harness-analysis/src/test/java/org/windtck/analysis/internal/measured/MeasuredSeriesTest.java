package org.windtck.analysis.internal.measured;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MeasuredSeriesTest {
  private static final double NAN = Double.NaN;

  @Test
  void removesSpikesAnywhereAndKeepsASharpGust() {
    Random random = new Random(1);
    double[] series = new double[3000];
    for (int i = 0; i < series.length; i++) {
      series[i] = 10 + 0.2 * random.nextGaussian() + (i >= 1000 && i < 1005 ? 12 : 0);
    }
    int[] spikes = {0, 500, 700, 701, 702, 2001, 2999};
    series[2000] = NAN;
    for (int i : spikes) {
      series[i] += i == 500 ? -5 : 5;
    }
    assertThat(Spikes.remove(series)).isEqualTo(spikes.length);
    assertThat(Arrays.stream(spikes).mapToDouble(i -> series[i])).allMatch(x -> x.isNaN());
  }

  @Test
  void fillsGapsAndMeasuresThem() {
    double[] series = {NAN, 1, NAN, NAN, 4, 4, NAN, 4, NAN};
    assertThat(Repairs.missing(series)).isEqualTo(5);
    assertThat(Repairs.longestGap(series)).isEqualTo(2);

    Repairs.fillGaps(series);
    assertThat(series).containsExactly(1, 1, 2, 3, 4, 4, 4, 4, 4);
  }

  @Test
  void detrendingKeepsTheMean() {
    double[] series = {1 + 1, 2 - 1, 3 - 1, 4 + 1};
    Repairs.detrend(series);
    assertThat(series).containsExactly(new double[] {3.5, 1.5, 1.5, 3.5}, within(1e-12));
  }

  @Test
  void directionsWrapAtNorth() {
    assertThat(Compass.mean(new double[] {350, NAN, 20})).isCloseTo(5, within(1e-9));
    assertThat(Compass.origin(1, 1, 90)).isCloseTo(225, within(1e-9));
    assertThat(Compass.inSector(5, 330, 30)).isTrue();
    assertThat(Compass.inSector(30, 330, 30)).isFalse();
    assertThat(Compass.inSector(180, 0, 360)).isTrue();
  }
}
