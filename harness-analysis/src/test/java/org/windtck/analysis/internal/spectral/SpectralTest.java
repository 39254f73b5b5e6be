package org.windtck.analysis.internal.spectral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.windtck.analysis.internal.model.ExponentialCoherence;

class SpectralTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 8, 15, 30, 211, 422, 1225})
  void fourierMatchesTheDefinitionAndInverts(int length) {
    Fourier fourier = Fourier.of(length);
    double[] series = new Random(length).doubles(length).toArray();
    double[] buffer = Arrays.copyOf(series, Fourier.bufferLength(length));
    fourier.forward(buffer);
    for (int line = 0; line <= length / 2; line++) {
      double angle = -2 * Math.PI * line / length;
      assertThat(buffer[2 * line])
          .isCloseTo(
              IntStream.range(0, length).mapToDouble(j -> series[j] * Math.cos(angle * j)).sum(),
              within(1e-8));
      assertThat(buffer[2 * line + 1])
          .isCloseTo(
              IntStream.range(0, length).mapToDouble(j -> series[j] * Math.sin(angle * j)).sum(),
              within(1e-8));
    }
    fourier.inverse(buffer);
    assertThat(Arrays.copyOf(buffer, length)).containsExactly(series, within(1e-10));
  }

  @Test
  void binsHoldEachLineOnceAndOctavesStartAtTheFourth() {
    FrequencyBins bins = new FrequencyBins(3000, 0.2);
    assertThat(IntStream.range(0, bins.count()).map(bins::lines).sum()).isEqualTo(1499);
    assertThat(bins.octaves())
        .extracting(band -> bins.firstLine(band.first()))
        .containsExactly(4, 8, 16, 32, 64, 128, 256, 512, 1024);
  }

  @Test
  void aCutRecordHoldsTheVarianceOfAnExponentiallyCorrelatedProcess() {
    double timeScale = 30;
    double[] lines =
        ExpectedPeriodogram.of(
            f -> 4 * timeScale / (1 + Math.pow(2 * Math.PI * f * timeScale, 2)), 3000, 0.2, false);
    // One less the variance of a 600 s mean, for the correlation exp(-t/30 s).
    double closedForm = 1 - 2 * timeScale / 600 * (1 - timeScale / 600);
    assertThat(Arrays.stream(lines).sum() / 600).isCloseTo(closedForm, withinPercentage(0.3));
  }

  @ParameterizedTest
  @ValueSource(doubles = {5, 42, 340.2, 3000})
  void lengthScaleIsFoundAtAnyLevel(double scale) {
    double[] lines =
        IntStream.rangeClosed(1, 300)
            .mapToDouble(k -> 7 * Math.pow(1 + 6 * k / 600.0 * scale / 11, -5.0 / 3))
            .toArray();
    assertThat(LengthScaleFit.of(lines, 600, 11)).isCloseTo(scale, withinPercentage(1e-3));
  }

  @Test
  void lengthScaleIsBoundedWhereThereIsNoKnee() {
    assertThat(LengthScaleFit.of(new double[] {1, 1, 1, 1}, 600, 11))
        .isEqualTo(LengthScaleFit.LEAST);
    assertThat(LengthScaleFit.of(new double[] {64, 8, 2, 1}, 600, 11))
        .isEqualTo(LengthScaleFit.LARGEST);
    assertThat(LengthScaleFit.of(new double[4], 600, 11)).isNaN();
  }

  @ParameterizedTest
  @CsvSource({"12, 0.12", "6, 0.5", "24, 0.12", "8, 0"})
  void coherenceConstantsAreFound(double c1, double c2) {
    List<CoherenceFit.Value> values = new ArrayList<>();
    for (double r : new double[] {20, 40}) {
      for (int line = 1; line < 60; line++) {
        double f = line / 600.0;
        values.add(
            new CoherenceFit.Value(
                f, r, Math.exp(-c1 * Math.hypot(f * r / 11, c2 * r / 340.2)), 1));
      }
    }
    ExponentialCoherence fit = new CoherenceFit(values, 340.2, 11).solve();
    assertThat(fit.c1()).isCloseTo(c1, withinPercentage(0.01));
    assertThat(fit.c2()).isCloseTo(c2, within(1e-3));
  }
}
