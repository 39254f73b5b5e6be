package org.windtck.mann.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.windtck.analysis.internal.mann.ComponentPair;
import org.windtck.analysis.internal.mann.MannCrossSpectra;
import org.windtck.analysis.internal.mann.MannModel;
import org.windtck.analysis.internal.mann.MannParameters;
import org.windtck.api.Component;
import org.windtck.api.Point;
import org.windtck.api.WindRecord;
import org.windtck.api.WindRequest;
import org.windtck.testing.internal.Prerequisites;

/** Estimates statistics from generated records, with a plain Fourier sum. */
class GeneratedWindTest {
  private static final MannModel IEC = MannModel.of(MannParameters.iec(2, 90));

  private static Complex line(double[] series, int line) {
    double real = 0;
    double imaginary = 0;
    for (int t = 0; t < series.length; t++) {
      double phase = 2 * Math.PI * line * t / series.length;
      real += series[t] * Math.cos(phase);
      imaginary -= series[t] * Math.sin(phase);
    }
    return new Complex(real, imaginary).divide(series.length);
  }

  /** Returns X_a conj(X_b) at one line. */
  private static Complex product(WindRecord record, ComponentPair pair, int a, int b, int line) {
    return line(record.series(pair.first(), a), line)
        .multiply(line(record.series(pair.second(), b), line).conjugate());
  }

  @Test
  void spectraMatchTheReference() throws IOException {
    List<double[]> rows =
        Files.readAllLines(Prerequisites.data("mann/spectra.csv")).stream()
            .filter(line -> line.startsWith("3.9,"))
            .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
            .toList();
    assertThat(rows).hasSizeGreaterThan(5);
    MannSource source =
        MannSourceTest.source(Map.of("alpha-epsilon", 1, "length-scale", 1, "shear", 0));
    int seeds = 400;
    for (double[] row : rows) {
      // The box's only complex line lies at the row's wavenumber.
      double duration = 2 * Math.PI / row[1];
      WindRequest request =
          WindRequest.of(1, 90, 1)
              .withPoints(Point.grid(4, 3, 60, 40, 90))
              .withTiming(duration, duration / 4);
      double[] sums = new double[4];
      for (int seed = 1; seed <= seeds; seed++) {
        WindRecord record = source.generate(request.withSeed(seed));
        for (int i = 0; i < 4 * 12; i++) {
          sums[i % 4] +=
              product(record, ComponentPair.values()[i % 4], i / 4, i / 4, 1).getReal()
                  / (12 * seeds * row[1]);
        }
      }
      for (int c = 0; c < 3; c++) {
        assertThat(sums[c]).isCloseTo(row[2 + c], withinPercentage(10));
      }
      assertThat(sums[3]).isCloseTo(row[5], within(0.05 * Math.sqrt(row[2] * row[4])));
    }
  }

  @Test
  void crossSpectraHaveTheTensorsPhase() {
    MannSource source = new MannSource();
    WindRequest request =
        WindRequest.of(10, 90, 2)
            .withPoints(List.of(new Point(0, 80), new Point(10, 100)))
            .withTiming(20, 5);
    double k1 = 2 * Math.PI / 200;
    MannCrossSpectra tensor = IEC.crossSpectra(10, 20);
    Complex[] sums = new Complex[ComponentPair.COUNT];
    Arrays.fill(sums, Complex.ZERO);
    int seeds = 3000;
    for (int seed = 1; seed <= seeds; seed++) {
      WindRecord record = source.generate(request.withSeed(seed));
      Arrays.setAll(sums, i -> sums[i].add(product(record, ComponentPair.values()[i], 0, 1, 1)));
    }
    for (ComponentPair pair : ComponentPair.values()) {
      double norm =
          Math.sqrt(
              IEC.spectra().twoSided(ComponentPair.of(pair.first()), k1)
                  * IEC.spectra().twoSided(ComponentPair.of(pair.second()), k1));
      // Three standard errors.
      Complex expected = new Complex(tensor.coCoherence(pair, k1), tensor.quadCoherence(pair, k1));
      assertThat(sums[pair.ordinal()].divide(seeds * k1 * norm).subtract(expected).abs())
          .as("%s", pair)
          .isLessThan(3 / Math.sqrt(seeds));
    }
  }

  @Test
  void upperPointsMeetAGustFirst() {
    WindRequest request =
        WindRequest.of(10, 90, 2).withPoints(Point.grid(1, 2, 0, 20, 90)).withTiming(6000, 1);
    WindRecord record = MannSourceTest.source(Map.of("shear", 0)).generate(request);
    double[] lower = record.series(Component.V, 0);
    double[] upper = record.series(Component.V, 1);
    double upperFirst = 0;
    double lowerFirst = 0;
    for (int t = 3; t < lower.length; t++) {
      upperFirst += upper[t - 3] * lower[t];
      lowerFirst += lower[t - 3] * upper[t];
    }
    assertThat(upperFirst).isPositive().isGreaterThan(2 * lowerFirst);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6, 7, 16, 211})
  void firstAndLastLinesHoldTheirVarianceAtAnyLength(int samples) {
    MannSource source = new MannSource();
    WindRequest request = WindRequest.of(10, 90, 2).withTiming(60, 60.0 / samples);
    double step = 2 * Math.PI / 600;
    // A real line's estimate has a standard error of 3 %.
    int seeds = 2000;
    for (int line : new int[] {1, samples / 2}) {
      double sum = 0;
      for (int seed = 1; seed <= seeds; seed++) {
        sum +=
            product(source.generate(request.withSeed(seed)), ComponentPair.WW, 0, 0, line)
                .getReal();
      }
      assertThat(sum / seeds)
          .isCloseTo(
              step * IEC.spectra().twoSided(ComponentPair.WW, line * step), withinPercentage(12));
    }
  }

  @Test
  void tenMinuteRecordsHoldTheVarianceOfTheirBand() {
    MannSource source = MannSourceTest.source(Map.of("shear", 0));
    WindRequest request = WindRequest.of(6, 90, 2).withPoints(Point.grid(3, 3, 40, 40, 90));
    double[] variances = new double[3];
    int seeds = 150;
    for (int seed = 1; seed <= seeds; seed++) {
      WindRecord record = source.generate(request.withSeed(seed));
      for (int i = 0; i < 27; i++) {
        double mean = i % 3 == 0 ? 6 : 0;
        variances[i % 3] +=
            Arrays.stream(record.series(Component.values()[i % 3], i / 3))
                    .map(x -> (x - mean) * (x - mean))
                    .sum()
                / (3000.0 * 9 * seeds);
      }
    }
    for (int c = 0; c < 3; c++) {
      double expected = 0;
      for (int line = 1; line <= 1500; line++) {
        expected += IEC.spectra().oneSided(ComponentPair.values()[c], line / 600.0, 6) / 600;
      }
      assertThat(Math.sqrt(variances[c])).isCloseTo(Math.sqrt(expected), withinPercentage(2));
    }
  }
}
