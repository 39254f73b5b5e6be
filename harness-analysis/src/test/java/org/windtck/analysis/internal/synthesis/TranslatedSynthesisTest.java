package org.windtck.analysis.internal.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windtck.analysis.internal.model.KaimalModel;
import org.windtck.analysis.internal.spectral.Fourier;
import org.windtck.api.Point;

class TranslatedSynthesisTest {
  private static final KaimalModel MODEL = KaimalModel.iec(11, 90, 1.939);
  private static final List<Point> PAIR = List.of(new Point(0, 90), new Point(20, 90));
  private static final int SAMPLES = 600;
  private static final int SEEDS = 2000;

  @ParameterizedTest
  @CsvSource({"0, 2.4", "-0.44, 3", "0.5, 4.5", "1, 6", "-1, 4", "0, 6"})
  void theMapRisesAndHasTheMoments(double skewness, double kurtosis) {
    assertThat(Marginal.leastKurtosis(skewness)).isLessThanOrEqualTo(kurtosis);
    Marginal map = Marginal.of(skewness, kurtosis);
    assertThat(map.moment(3)).isCloseTo(skewness, within(1e-5));
    assertThat(map.moment(4)).isCloseTo(kurtosis, within(1e-5));
    assertThat(IntStream.range(-60, 60).mapToDouble(i -> map.at(i / 10.0)).toArray()).isSorted();
  }

  @ParameterizedTest
  @CsvSource({"-0.44, 3.1", "1, 6", "-1, 4"})
  void spectrumAndCoherenceAreKept(double skewness, double kurtosis) {
    var synthesis =
        new TranslatedSynthesis(MODEL, Marginal.of(skewness, kurtosis), PAIR, SAMPLES, 1);
    double[] power = new double[SAMPLES / 2];
    double[] cross = new double[SAMPLES / 2];
    double[] moments = new double[5];
    for (int seed = 0; seed < SEEDS; seed++) {
      float[][] field = synthesis.generate(seed, Amplitudes.GAUSSIAN);
      double[] first = lines(field[0]);
      double[] second = lines(field[1]);
      for (int i = 2; i < SAMPLES; i++) {
        power[i / 2] += (first[i] * first[i] + second[i] * second[i]) / SAMPLES / SEEDS;
        cross[i / 2] += 2 * first[i] * second[i] / SAMPLES / SEEDS;
      }
      for (double value : field[0]) {
        moments[2] += value * value / SAMPLES / SEEDS;
        moments[3] += value * value * value / SAMPLES / SEEDS;
        moments[4] += value * value * value * value / SAMPLES / SEEDS;
      }
    }
    for (int from = 2; from < 256; from *= 2) {
      double[] model =
          IntStream.range(from, 2 * from)
              .mapToDouble(line -> MODEL.u().density(line / 600.0))
              .toArray();
      int start = from;
      double shared =
          IntStream.range(0, from)
              .mapToDouble(i -> model[i] * MODEL.uCoherence().at((start + i) / 600.0, 20))
              .sum();
      double found = StatUtils.sum(power, from, from);
      assertThat(found).isCloseTo(StatUtils.sum(model), withinPercentage(3));
      assertThat(StatUtils.sum(cross, from, from) / found)
          .isCloseTo(shared / StatUtils.sum(model), within(0.015));
    }
    // Each record loses its own mean, and with it a little of both moments.
    assertThat(moments[3] / Math.pow(moments[2], 1.5)).isCloseTo(skewness, withinPercentage(8));
    assertThat(moments[4] / Math.pow(moments[2], 2)).isCloseTo(kurtosis, withinPercentage(8));
  }

  private static double[] lines(float[] series) {
    double[] buffer = new double[Fourier.bufferLength(SAMPLES)];
    Arrays.setAll(buffer, step -> step < SAMPLES ? series[step] : 0);
    Fourier.of(SAMPLES).forward(buffer);
    return buffer;
  }
}
