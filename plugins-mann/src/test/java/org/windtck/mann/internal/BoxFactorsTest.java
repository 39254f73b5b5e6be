package org.windtck.mann.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windtck.analysis.internal.mann.ComponentPair;
import org.windtck.analysis.internal.mann.MannCrossSpectra;
import org.windtck.analysis.internal.mann.MannModel;
import org.windtck.analysis.internal.mann.MannParameters;
import org.windtck.analysis.internal.mann.MannSpectra;
import org.windtck.api.Options;
import org.windtck.api.Point;
import org.windtck.api.WindRequest;

/**
 * Holds what the factors give on average, free of sampling error, against the continuous tensor.
 */
class BoxFactorsTest {
  private static final MannParameters IEC = MannParameters.iec(2, 90);

  private record Case(MannBox box, double speed, double spacing) {
    static Case of(double speed, int nodes, double width, Map<String, ?> options) {
      WindRequest request =
          WindRequest.of(speed, 90, 2).withPoints(Point.grid(nodes, nodes, width, width, 90));
      return new Case(
          new MannBox(request, MannSettings.of(Options.of(options))), speed, width / (nodes - 1));
    }

    double k1(int plane) {
      return 2 * Math.PI * plane / (600 * speed);
    }

    void assertSpectra(MannSpectra spectra, int lastPlane, double percent) {
      for (int plane = 1; plane <= lastPlane; plane += 1 + plane / 4) {
        double[][] got = Expected.crossSpectra(box, plane, 0, 0);
        for (int c = 0; c < 3; c++) {
          assertThat(got[c][0] * IEC.varianceScale() * IEC.lengthScale())
              .as("component %d, plane %d", c, plane)
              .isCloseTo(
                  spectra.twoSided(ComponentPair.values()[c], k1(plane)),
                  withinPercentage(percent));
        }
      }
    }

    double worstCoherenceError(int lateralLag, int verticalLag) {
      MannCrossSpectra tensor =
          MannModel.of(IEC).crossSpectra(lateralLag * spacing, verticalLag * spacing);
      double worst = 0;
      for (int plane = 1; plane <= 1500; plane += 1 + plane / 4) {
        double[][] auto = Expected.crossSpectra(box, plane, 0, 0);
        double[][] cross = Expected.crossSpectra(box, plane, lateralLag, verticalLag);
        for (ComponentPair pair : ComponentPair.values()) {
          double norm =
              Math.sqrt(auto[pair.first().ordinal()][0] * auto[pair.second().ordinal()][0]);
          Complex got =
              new Complex(cross[pair.ordinal()][0], cross[pair.ordinal()][1]).divide(norm);
          Complex wanted =
              new Complex(
                  tensor.coCoherence(pair, k1(plane)), tensor.quadCoherence(pair, k1(plane)));
          worst = Math.max(worst, got.subtract(wanted).abs());
        }
      }
      return worst;
    }
  }

  @ParameterizedTest
  @CsvSource({
    "6, 3, 40, 0.005",
    "11, 3, 40, 0.005",
    "20, 3, 40, 0.005",
    "11, 3, 2, 0.005",
    "11, 31, 140, 0.05"
  })
  void defaultBoxesMatchTheTensor(double speed, int nodes, double width, double acrossTheGrid) {
    Case box = Case.of(speed, nodes, width, Map.of());
    box.assertSpectra(MannModel.of(IEC).spectra(), 1500, 1);
    for (int[] lag : new int[][] {{0, 0}, {1, 0}, {0, 1}, {-2, 2}}) {
      assertThat(box.worstCoherenceError(lag[0], lag[1])).isLessThan(0.005);
    }
    assertThat(box.worstCoherenceError(nodes - 1, nodes - 1)).isLessThan(acrossTheGrid);
  }

  @Test
  void doubledBoxKeepsSpectraAndNearCoherence() {
    Case box = Case.of(11, 32, 140, Map.of("padding", 2));
    assertThat(box.box().factors()).allMatch(factors -> factors.octave().cells() == 64 * 64);
    box.assertSpectra(MannModel.of(IEC).spectra(), 1500, 2);
    assertThat(box.worstCoherenceError(2, 2)).isLessThan(0.01);
  }

  @Test
  void unpaddedBoxMakesOppositeEdgesNeighbours() {
    MannBox box = Case.of(11, 8, 140, Map.of("padding", 1)).box();
    assertThat(Expected.crossSpectra(box, 5, 7, 0)[0][0])
        .isCloseTo(Expected.crossSpectra(box, 5, 1, 0)[0][0], withinPercentage(0.01));
  }

  @Test
  void sincSquaredKeepsTheSpectraButLowersCoherence() {
    Case box = Case.of(11, 3, 40, Map.of("integration", "sinc-squared"));
    box.assertSpectra(MannModel.of(IEC).spectra(), 1500, 0.5);
    assertThat(box.worstCoherenceError(2, 2)).isBetween(0.01, 0.06);
  }

  @Test
  void withoutCompensationTheBoxHoldsOnlyItsOwnWavenumbers() {
    Case.of(11, 5, 40, Map.of("compensation", false))
        .assertSpectra(MannModel.of(IEC).uncompensatedSpectra(10, 10), 1500, 2);
  }
}
