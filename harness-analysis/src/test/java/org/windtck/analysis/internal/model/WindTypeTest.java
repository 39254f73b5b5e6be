package org.windtck.analysis.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windtck.api.Component;

class WindTypeTest {
  /** The values that TurbSim 5.0.0 prints. */
  @ParameterizedTest
  @CsvSource({
    "NTM, 3, B, 12, 2.044",
    "ETM, 3, B, 12, 3.123",
    "ETM, 3, B, 8, 2.8",
    "EWM50, 3, B, 50, 5.5",
    "EWM1, 3, B, 40, 4.4",
    "NTM, 2, A, 8, 1.86",
    "NTM, 2, B, 15, 2.4"
  })
  void givesTheStandardsSigma(
      WindType type, int edition, TurbulenceClass named, double speed, double sigma) {
    assertThat(
            type.sigma(new WindType.Design(Edition.of(edition), TurbineClass.I, named, 2), speed))
        .isCloseTo(sigma, within(5e-4));
  }

  @Test
  void editionTwoRefersItsCoherenceToAShorterScale() {
    Edition old = Edition.SECOND;
    KaimalModel model = KaimalModel.of(8, 1, 8.1 * old.lambda(90), old.c1(), old.c2());
    assertThat(model.u().lengthScale()).isCloseTo(170.1, within(1e-9));
    assertThat(model.coherence(Component.U, 0.02, 30, 0))
        .isCloseTo(Math.exp(-8.8 * Math.hypot(0.02 * 30 / 8, 0.12 * 30 / 73.5)), within(1e-12));
  }
}
