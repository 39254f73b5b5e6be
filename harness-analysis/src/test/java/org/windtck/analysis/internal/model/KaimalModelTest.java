package org.windtck.analysis.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windtck.api.Component;

class KaimalModelTest {
  @ParameterizedTest
  @CsvSource({"a+, 15, 3.033", "A, 15, 2.696", "b, 11, 1.939", "C, 15, 2.022"})
  void classesGiveTheStandardsSigma(String name, double speed, double sigma) {
    assertThat(TurbulenceClass.named(name).orElseThrow().sigma(speed))
        .isCloseTo(sigma, within(1e-9));
  }

  @Test
  void lengthScalesFollowTheHubUpToSixtyMetres() {
    assertThat(KaimalModel.iec(8, 50, 1).u().lengthScale()).isCloseTo(283.5, within(1e-9));
    KaimalModel high = KaimalModel.iec(11, 90, 1);
    assertThat(
            new double[] {high.u().lengthScale(), high.v().lengthScale(), high.w().lengthScale()})
        .containsExactly(new double[] {340.2, 113.4, 27.72}, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"U, 2", "V, 1.6", "W, 1"})
  void spectraAreOneSided(Component component, double sigma) {
    KaimalModel model = KaimalModel.iec(11, 90, 2);
    double variance =
        new SimpsonIntegrator()
            .integrate(
                1 << 20, log -> Math.exp(log) * model.spectrum(component, Math.exp(log)), -25, 25);
    assertThat(Math.sqrt(variance)).isCloseTo(sigma, withinPercentage(0.001));
  }
}
