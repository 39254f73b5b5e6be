package org.windtck.analysis.internal.literature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.windtck.api.Component;

class LiteratureTest {
  private static double variance(SurfaceLayerSpectra model, Component component, double friction) {
    double sum = 0;
    for (double f = 1e-8; f < 1e7; f *= Math.exp(0.1)) {
      sum += 0.1 * f * model.oneSided(component, f, 18, 70, friction);
    }
    return sum;
  }

  @Test
  void oneSidedSpectraHoldTheTextbookVariances() {
    assertThat(variance(SurfaceLayerSpectra.KAIMAL_1972, Component.U, 1))
        .isCloseTo(4.77, withinPercentage(0.5));
    assertThat(variance(SurfaceLayerSpectra.KAIMAL_1972, Component.W, 1))
        .isCloseTo(1.53, withinPercentage(0.5));
    assertThat(variance(SurfaceLayerSpectra.SIMIU_SCANLAN, Component.U, 1))
        .isCloseTo(6, withinPercentage(0.5));
    assertThat(variance(SurfaceLayerSpectra.SIMIU_SCANLAN, Component.W, 1))
        .isCloseTo(1.67, withinPercentage(0.5));
  }

  @Test
  void frictionVelocityGivesTheSigmaAskedFor() {
    for (SurfaceLayerSpectra model : SurfaceLayerSpectra.values()) {
      assertThat(variance(model, Component.U, model.frictionVelocity(2)))
          .isCloseTo(4, withinPercentage(0.1));
    }
  }

  @Test
  void coherenceOfWDecaysHalfAsFastAsThatOfU() {
    assertThat(SimiuScanlanCoherence.lateral(Component.U, 0.1, 16, 10))
        .isCloseTo(Math.exp(-1), within(1e-12));
    assertThat(SimiuScanlanCoherence.lateral(Component.W, 0.1, 16, -10))
        .isCloseTo(Math.exp(-0.5), within(1e-12));
  }
}
