package org.windtck.analysis.internal.mann;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.windtck.analysis.internal.mann.ComponentPair.UU;
import static org.windtck.analysis.internal.mann.ComponentPair.UW;
import static org.windtck.analysis.internal.mann.ComponentPair.VV;
import static org.windtck.analysis.internal.mann.ComponentPair.WW;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.windtck.api.Component;
import org.windtck.testing.internal.Prerequisites;

class MannModelTest {
  static final List<ComponentPair> COLUMNS = List.of(UU, VV, WW, UW);

  static List<double[]> table(String name) throws IOException {
    return Files.readAllLines(Prerequisites.data("mann/" + name)).stream()
        .skip(1)
        .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  @Test
  void spectraMatchTheReference() throws IOException {
    for (double[] row : table("spectra.csv")) {
      MannSpectra spectra = MannModel.of(new MannParameters(1, 1, row[0])).spectra();
      for (int c = 0; c < 4; c++) {
        assertThat(spectra.twoSided(COLUMNS.get(c), row[1]))
            .isCloseTo(row[2 + c], within(0.001 * Math.abs(row[2 + c]) + 1e-8));
      }
    }
  }

  @Test
  void coherencesMatchTheReference() throws IOException {
    MannModel model = MannModel.of(new MannParameters(1, 33.6, 3.9));
    for (double[] row : table("coherence.csv")) {
      MannCrossSpectra cross = model.crossSpectra(row[0], row[1]);
      for (int c = 0; c < 3; c++) {
        assertThat(cross.coCoherence(COLUMNS.get(c), row[2])).isCloseTo(row[3 + c], within(0.002));
        assertThat(cross.quadCoherence(COLUMNS.get(c), row[2]))
            .isCloseTo(row[6 + c], within(0.002));
      }
    }
  }

  @Test
  void isotropicSpectraAreVonKarmansInsideAndOutsideTheTable() {
    MannSpectra spectra = MannModel.of(new MannParameters(0.3, 20, 0)).spectra();
    for (double k = 1e-7; k < 1e4; k *= 1.7) {
      double base = 1 / 400.0 + k * k;
      assertThat(spectra.twoSided(UU, k))
          .isCloseTo(0.3 * 9 / 55 * Math.pow(base, -5.0 / 6), withinPercentage(0.1));
      assertThat(spectra.twoSided(WW, -k))
          .isCloseTo(
              0.3 * 3 / 110 * (3 / 400.0 + 8 * k * k) * Math.pow(base, -11.0 / 6),
              withinPercentage(0.1));
    }
  }

  @Test
  void isotropicCoherenceIsTheClosedFormAtAnySeparation() {
    MannModel model = MannModel.of(new MannParameters(1, 30, 0));
    for (double distance : new double[] {0.1, 5, 57, 200, 2000}) {
      MannCrossSpectra cross = model.crossSpectra(0.6 * distance, -0.8 * distance);
      for (double k = 1e-4; k < 100; k *= 1.7) {
        double x = distance * Math.hypot(k, 1 / 30.0);
        double exact =
            2
                / Gamma.gamma(5.0 / 6)
                * Math.pow(x / 2, 5.0 / 6)
                * (besselK(5.0 / 6, x) - x / 2 * besselK(1.0 / 6, x));
        assertThat(cross.coCoherence(UU, k)).isCloseTo(exact, within(0.002));
      }
    }
  }

  private static double besselK(double order, double x) {
    double sum = 0;
    for (double t = 0.025; t < 15; t += 0.05) {
      sum += 0.05 * Math.exp(-x * Math.cosh(t)) * Math.cosh(order * t);
    }
    return sum;
  }

  @Test
  void shearedTablesAgreeWithAFinerRuleBetweenTheirKnots() {
    MannModel model = MannModel.of(new MannParameters(1, 1, 3.9));
    for (double[] apart : new double[][] {{0, 0.1}, {0.6, 1.2}, {0, 6}, {6, -6}}) {
      MannCrossSpectra cross = model.crossSpectra(apart[0], apart[1]);
      for (double k = 0.011; k < 300; k *= 2.3) {
        WavenumberAxis fine = WavenumberAxis.of(k, 3 * WavenumberAxis.reach(k), 0.5);
        double[][] exact = new TensorPlane(3.9, k, fine, fine).crossSpectra(apart[0], apart[1]);
        for (ComponentPair pair : ComponentPair.values()) {
          double norm =
              Math.sqrt(
                  model.spectra().twoSided(ComponentPair.of(pair.first()), k)
                      * model.spectra().twoSided(ComponentPair.of(pair.second()), k));
          assertThat(norm * cross.coCoherence(pair, k))
              .isCloseTo(exact[pair.ordinal()][0], within(0.002 * norm));
          assertThat(norm * cross.quadCoherence(pair, k))
              .isCloseTo(exact[pair.ordinal()][1], within(0.002 * norm));
        }
      }
    }
  }

  @Test
  void iecParametersGiveTheKnownVariances() {
    MannParameters iec = MannParameters.iec(2, 90);
    MannSpectra spectra = MannModel.of(iec).spectra();
    double sigma = spectra.sigma(Component.U);
    assertThat(iec.lengthScale()).isCloseTo(33.6, within(1e-9));
    assertThat(MannParameters.iec(2, 30).lengthScale()).isCloseTo(16.8, within(1e-9));
    assertThat(sigma * sigma).isCloseTo(3.22 * 1.1 * 1.1, withinPercentage(0.5));
    assertThat(spectra.sigma(Component.V) / sigma).isCloseTo(0.712, within(0.003));
    assertThat(spectra.sigma(Component.W) / sigma).isCloseTo(0.518, within(0.003));
    assertThat(spectra.covariance(UW) / sigma / spectra.sigma(Component.W))
        .isCloseTo(-0.465, within(0.004));
  }

  @Test
  void oneSidedSpectrumHoldsTheIsotropicVariance() {
    MannSpectra spectra = MannModel.of(new MannParameters(1, 8, 0)).spectra();
    double variance = 0;
    for (double f = 1e-7; f < 1e6; f *= Math.exp(0.1)) {
      variance += 0.1 * f * spectra.oneSided(VV, f, 11);
    }
    assertThat(variance).isCloseTo(0.6883 * 4, withinPercentage(0.1));
  }

  @Test
  void uncompensatedSpectrumIsTheTensorWithinTheGridsWavenumbers() {
    MannModel model = MannModel.of(new MannParameters(1, 1, 0));
    double k1 = 3;
    double sum = 0;
    for (double k2 = 0.01; k2 < 2; k2 += 0.02) {
      for (double k3 = 0.01; k3 < 5; k3 += 0.02) {
        sum +=
            4
                * 0.02
                * 0.02
                * (k1 * k1 + k2 * k2)
                * Math.pow(1 + k1 * k1 + k2 * k2 + k3 * k3, -17.0 / 6)
                / (4 * Math.PI);
      }
    }
    assertThat(model.uncompensatedSpectra(Math.PI / 2, Math.PI / 5).twoSided(WW, k1))
        .isCloseTo(sum, withinPercentage(0.1));
    assertThat(model.uncompensatedSpectra(0, 0).twoSided(WW, k1))
        .isEqualTo(model.spectra().twoSided(WW, k1));
  }
}
