package org.windtck.analysis.internal.spectral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.windtck.analysis.internal.model.KaimalModel;
import org.windtck.analysis.internal.synthesis.Amplitudes;
import org.windtck.analysis.internal.synthesis.VeersSynthesis;
import org.windtck.api.Component;
import org.windtck.api.Point;

class WelchTest {
  private static final int SAMPLES = 300;
  private static final int CUTS = 8;
  private static final int SEEDS = 400;

  @Test
  void expectedDensityIsTheMeanOverManyRecords() {
    KaimalModel model = KaimalModel.iec(11, 90, 1.939);
    var synthesis =
        new VeersSynthesis(model, Component.U, List.of(new Point(0, 90)), CUTS * SAMPLES, 2);
    Welch welch = new Welch(SAMPLES);
    double[] mean = new double[SAMPLES / 2];
    for (int seed = 0; seed < SEEDS; seed++) {
      float[] series = synthesis.generate(seed, Amplitudes.GAUSSIAN)[0];
      for (int start = 0; start < series.length; start += SAMPLES) {
        double[] record =
            IntStream.range(start, start + SAMPLES).mapToDouble(i -> 11 + series[i]).toArray();
        for (int segment = 0; segment < Welch.SEGMENTS; segment++) {
          double[] lines = welch.lines(record, segment);
          for (int i = 2; i < SAMPLES; i++) {
            mean[i / 2] += welch.density(2) * lines[i] * lines[i] / (CUTS * SEEDS);
          }
        }
      }
    }
    double[] expected = welch.expected(model.u()::density, 2);
    for (int line : new int[] {1, 2, 3, 5, 10, 100}) {
      assertThat(mean[line]).as("line " + line).isCloseTo(expected[line], withinPercentage(5));
    }
    assertThat(expected[100]).isCloseTo(model.u().density(100 / 600.0), withinPercentage(0.5));
  }
}
