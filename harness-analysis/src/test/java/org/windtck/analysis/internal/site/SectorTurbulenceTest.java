package org.windtck.analysis.internal.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.windtck.analysis.internal.site.IntensityDecay.Basis;

class SectorTurbulenceTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 7, 12, 16, 36})
  void everyDirectionIsInExactlyOneSector(int count) {
    List<Sector> sectors = Sector.evenly(count);
    for (int step = 0; step <= 4 * count; step++) {
      double direction = 90.0 * step / count;
      assertThat(sectors.stream().filter(sector -> sector.contains(direction))).hasSize(1);
    }
  }

  @Test
  void northWrapsAndSlowRecordsDoNotCount() {
    SectorTurbulence north =
        SectorTurbulence.of(
                Sector.evenly(12),
                new double[] {8, 8, 1, 8},
                new double[] {1, 1, 1, 1},
                new double[] {345, 14.9, 0, 15},
                3)
            .get(0);
    assertThat(List.of(north.records(), north.count())).containsExactly(3, 2);
    assertThat(north.fit().basis()).isEqualTo(Basis.TOO_FEW_RECORDS);
    assertThat(Sector.around(List.of(355.0, 5.0, 90.0)).get(2).width()).isEqualTo(10);
  }

  @ParameterizedTest
  @CsvSource({"0.3, 2000, 0.005", "0, 2000, 0.005", "0, 60, 0.02", "0.3, 200, 0.015"})
  void recoversTheAsymptoteFromNoisyRecords(double excess, int count, double tolerance) {
    Random random = new Random(1);
    double squares = 0;
    for (int run = 0; run < 20; run++) {
      double[] speeds =
          random.doubles(count).map(p -> 3 + 6 * Math.sqrt(-Math.log(1 - p))).toArray();
      double[] intensities =
          DoubleStream.of(speeds)
              .map(u -> 0.1 + excess * Math.exp(-u / 3) + 0.2 * random.nextGaussian() / u)
              .toArray();
      squares += Math.pow(IntensityDecay.fit(speeds, intensities).asymptote() - 0.1, 2);
    }
    assertThat(Math.sqrt(squares / 20)).isLessThan(tolerance / 2);
  }

  @Test
  void followsAnIntensityThatRisesInStrongWind() {
    double[] speeds = IntStream.range(0, 100).mapToDouble(i -> 4 + i / 10.0).toArray();
    IntensityDecay rising =
        IntensityDecay.fit(speeds, DoubleStream.of(speeds).map(u -> u / 100).toArray());
    assertThat(rising.basis()).isEqualTo(Basis.FASTEST_TENTH);
    assertThat(rising.asymptote()).isCloseTo(0.1345, within(1e-9));
    assertThat(IntensityDecay.fit(speeds, DoubleStream.of(speeds).map(u -> 0.1).toArray()).basis())
        .isEqualTo(Basis.FASTER_HALF);
  }

  @Test
  void neverEndsBelowEveryRecord() {
    double[] speeds = IntStream.range(0, 100).mapToDouble(i -> 4 + i / 10.0).toArray();
    IntensityDecay falling =
        IntensityDecay.fit(speeds, DoubleStream.of(speeds).map(u -> 0.2 - u / 100).toArray());
    assertThat(falling.basis()).isEqualTo(Basis.FIT_BELOW_RECORDS);
    assertThat(falling.asymptote()).isCloseTo(0.0855, within(1e-9));
  }
}
