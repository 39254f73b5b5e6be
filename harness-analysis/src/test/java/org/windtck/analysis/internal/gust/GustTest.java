package org.windtck.analysis.internal.gust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GustTest {
  @Test
  void aSineHasAGustFactorOfRootTwoAfterAnyAveraging() {
    double[] sine =
        IntStream.range(0, 3049)
            .mapToDouble(i -> 10 + Math.sin(2 * Math.PI * (i + 0.5) / 300))
            .toArray();
    assertThat(GustFactor.of(sine, sine.length, 50)).isCloseTo(Math.sqrt(2), within(1e-9));
    assertThat(GustFactor.of(new double[100], 100, 15)).isNaN();
  }

  @ParameterizedTest
  @CsvSource({"3, 2.69, 0.194", "10, 2.35, 0.262"})
  void davenportMatchesTheWorkedFigures(double averaging, double mean, double cov) {
    Davenport gust = Davenport.ofKaimal(340.2 / 11, averaging, 600);
    assertThat(gust.mean()).isCloseTo(mean, within(0.005));
    assertThat(gust.coefficientOfVariation()).isCloseTo(cov, within(0.0005));
  }

  @Test
  void shortFormsAgreeWithEachOther() {
    double gust = 1.1 * Math.sqrt(2 * Math.log(0.39 * Math.cbrt(0.044 * 0.044 * 11 / 300) * 600));
    assertThat(Davenport.lengthScale(gust, 11, 10, 600)).isCloseTo(300, within(1e-6));
    assertThat(Davenport.lengthScale(Davenport.moved(gust, 11, 12), 12, 10, 600))
        .isCloseTo(300, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"50, 0.0527", "60, 0.0447"})
  void rotorFilterHasThePapersHalfValues(double radius, double frequency) {
    RotorFilter filter = new RotorFilter(radius, 300, 11);
    assertThat(filter.halfValueFrequency()).isCloseTo(frequency, within(5e-5));
    assertThat(filter.averagingTime()).isCloseTo(0.44 / frequency, withinPercentage(0.2));
  }

  @Test
  void gumbelFitHasTheHovsoreErrors() {
    // The paper's 201 records: α = 3.21 ± 0.18, u = 1.97 ± 0.023, correlation −0.32.
    GumbelFit fit = GumbelFit.of(quantiles(201));
    assertThat(fit.alpha()).isCloseTo(3.21, within(0.02));
    assertThat(fit.mode()).isCloseTo(1.97, within(0.002));

    assertThat(fit.level(7130)).isCloseTo(4.73, within(0.02));
  }

  @Test
  void censoredFitIgnoresTheShapeOfTheSmallValues() {
    double[] values = quantiles(4000);
    Arrays.fill(values, 0, 2000, 0);
    GumbelFit fit = GumbelFit.ofLargest(values, 1000);
    assertThat(fit.alpha()).isCloseTo(3.21, within(0.01));
    assertThat(fit.mode()).isCloseTo(1.97, within(0.002));
    assertThat(GumbelFit.of(new double[] {2, 2, 2}).alpha()).isNaN();
  }

  private static double[] quantiles(int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> 1.97 - Math.log(-Math.log((i + 0.5) / count)) / 3.21)
        .toArray();
  }

  @Test
  void aYearHas7130RecordsFromTenToTwelve() {
    SpeedClimate climate = new SpeedClimate(9, 2.3);
    assertThat(climate.recordsPerYear(10, 12)).isCloseTo(7130, within(0.5));
    assertThat(climate.recordsPerYear(0, 100)).isCloseTo(52_560, within(1e-6));
    // The paper prints 4.6 for these α and u.
    assertThat(new GumbelFit(3.21, 1.97).level(7130)).isCloseTo(4.73, within(0.005));
  }
}
