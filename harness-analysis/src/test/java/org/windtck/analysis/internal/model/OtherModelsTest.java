package org.windtck.analysis.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.windtck.api.Component.U;
import static org.windtck.api.Component.V;
import static org.windtck.api.Component.W;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.windtck.analysis.internal.mann.MannParameters;
import org.windtck.api.Component;
import org.windtck.api.InputException;
import org.windtck.api.Point;

class OtherModelsTest {
  private static final NpdModel NPD = NpdModel.of(35, 40, OptionalDouble.of(30));

  private static double variance(WindModel model, Component component) {
    double sum = 0;
    for (double f = 1e-12; f < 1e9; f *= Math.exp(0.1)) {
      sum += 0.1 * f * model.spectrum(component, f);
    }
    return sum;
  }

  @Test
  void npdHasThePublishedSpectrumAndSigma() {
    assertThat(NPD.spectrum(U, 0.01)).isCloseTo(256.04, within(0.005));
    assertThat(NPD.sigma(U)).isCloseTo(4.004, within(0.0005));
    assertThat(Math.sqrt(variance(NPD, U))).isCloseTo(4.004, within(0.001));
    assertThat(List.of(NPD.defines(U), NPD.defines(V), NPD.defines(W)))
        .containsExactly(true, false, false);
  }

  @Test
  void npdHasTheProfileThatTurbSimPrints() {
    NpdModel fromHub = NpdModel.of(35.589, 40, OptionalDouble.empty());
    assertThat(fromHub.referenceSpeed()).isCloseTo(30, within(0.001));
    assertThat(fromHub.meanAt(20)).isCloseTo(32.79, within(0.005));
    assertThat(fromHub.meanAt(60)).isCloseTo(37.22, within(0.005));
  }

  @Test
  void npdCoherenceFollowsTheHeightsOfBothPoints() {
    WindModel between = NPD.between(new Point(0, 20), new Point(10, 80));
    double lateral = 45 * Math.pow(0.01, 0.92) * 10 * Math.pow(4, -0.4);
    double vertical = 13 * Math.pow(0.01, 0.85) * Math.pow(60, 1.25) / 2;
    assertThat(between.coherence(U, 0.01, -10, -60))
        .isCloseTo(Math.exp(-Math.hypot(lateral, vertical) / 30), within(1e-12));
  }

  @Test
  void npdRefusesPointsUnderTheSea() {
    assertThatThrownBy(() -> NPD.at(0))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("above the sea");
  }

  @Test
  void vonKarmanIsIsotropicWithTheScalesOfTheSecondEdition() {
    VonKarmanModel model = ExponentialParameters.IEC.vonKarman(8, 90, 1.86);
    assertThat(model.lengthScale()).isEqualTo(73.5);
    for (Component component : Component.values()) {
      assertThat(Math.sqrt(variance(model, component))).isCloseTo(1.86, withinPercentage(0.2));
    }
    assertThat(model.coherence(U, 0.1, 6, 8))
        .isCloseTo(Math.exp(-8.8 * Math.hypot(0.1 * 10 / 8, 0.12 * 10 / 73.5)), within(1e-12));
  }

  @Test
  void theStandardsModelsApproachTheLevelOfItsClause() {
    GeneralModel general = GeneralModel.of(11, 90, 2, Edition.THIRD);
    KaimalModel kaimal = KaimalModel.iec(11, 90, 2);
    double high = 1e4;
    assertThat(0.05 * kaimal.spectrum(U, high) / general.asymptote(U, high))
        .isCloseTo(0.0501, within(1e-4));
    assertThat(
            0.05
                * new MannWindModel(MannParameters.iec(2, 90), 11).spectrum(U, high)
                / general.asymptote(U, high))
        .isCloseTo(0.0490, within(1e-4));
    assertThat(
            0.05
                * ExponentialParameters.IEC.vonKarman(11, 90, 2).spectrum(U, high)
                / GeneralModel.of(11, 90, 2, Edition.SECOND).asymptote(U, high))
        .isCloseTo(0.0497, within(1e-4));
    assertThat(
            Stream.of(U, V, W)
                .mapToDouble(each -> kaimal.spectrum(each, 1) / general.asymptote(each, 1))
                .toArray())
        .containsExactly(new double[] {0.99, 0.97, 0.90}, within(0.006));
    assertThat(general.spectrum(V, high))
        .isCloseTo(general.asymptote(V, high), withinPercentage(0.5));
  }
}
