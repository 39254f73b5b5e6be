package org.windtck.analysis.internal.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.windtck.analysis.internal.site.Correction.Method;
import org.windtck.api.SteadyFlow;

class SiteScoreTest {
  private static final SiteScore SCORE =
      SiteScore.of(
          List.of(
              new Comparison("A", 0, 3, 0.10, 0.12),
              new Comparison("A", 30, 1, 0.20, 0.16),
              new Comparison("B", 0, 100, 0.10, 0.13)));

  @Test
  void weighsDirectionsByCountAndMastsAlike() {
    assertThat(SCORE.wbias()).isCloseTo((0.005 + 0.03) / 2, within(1e-12));
    assertThat(SCORE.wrmse()).isCloseTo(Math.sqrt((0.0007 + 0.0009) / 2), within(1e-12));
  }

  @Test
  void biasCorrectionIsExactAtItsMastAndLinearOnlyNearly() {
    Correction fromA = Correction.fromEachMast(SCORE).get(0);
    assertThat(fromA.effects().get(0).absoluteError(Method.BIAS)).isCloseTo(0, within(1e-12));
    assertThat(fromA.effects().get(0).absoluteError(Method.LINEAR)).isCloseTo(0.025, within(1e-12));
    assertThat(fromA.errorElsewhere(Method.NONE)).isCloseTo(0.3, within(1e-12));
    assertThat(fromA.errorElsewhere(Method.BIAS)).isCloseTo(0.25, within(1e-12));
    assertThat(fromA.helpedElsewhere(Method.LINEAR)).isOne();
  }

  @Test
  void convergenceRecoversOrderAndLimitOverSharedDirections() {
    Map<Double, List<Comparison>> runs = new HashMap<>();
    for (double size : new double[] {10, 15, 40}) {
      runs.put(
          size, new ArrayList<>(List.of(new Comparison("A", 0, 1, 0.1, 0.1 + 1e-5 * size * size))));
    }
    runs.get(15.0).add(new Comparison("A", 30, 1, 0.1, 0.9));
    MeshConvergence table = MeshConvergence.of(runs).get(0);
    assertThat(table.order()).isCloseTo(2, within(1e-6));
    assertThat(table.extrapolated()).isCloseTo(0.1, within(1e-8));
    assertThat(table.levels().get(2).change()).isCloseTo(0.015 / 0.101, within(1e-9));
    runs.put(40.0, List.of(new Comparison("A", 0, 1, 0.1, 0.09)));
    assertThat(MeshConvergence.of(runs).get(0).order()).isNaN();
  }

  @Test
  void objectsToFlowsWithoutAnIntensity() {
    assertThat(Conversion.objection(SteadyFlow.ofKineticEnergy(5, 0, -0.1)).orElseThrow())
        .contains("k is negative");
    assertThat(Conversion.objection(SteadyFlow.ofKineticEnergy(1e-4, 0, 1)).orElseThrow())
        .contains("near zero");
    assertThat(Conversion.objection(SteadyFlow.ofKineticEnergy(Double.NaN, 0, 1))).isPresent();
    assertThat(Conversion.objection(SteadyFlow.ofIntensity(Double.NaN, 0.1))).isEmpty();
  }

  @Test
  void thePapersInletAndMeshAreConsistent() {
    InletProfile inlet = InletProfile.through(8, 80, 0.03, 0.09);
    assertThat(inlet.frictionVelocity()).isCloseTo(0.41577, within(1e-5));
    assertThat(inlet.kineticEnergy()).isCloseTo(0.41577 * 0.41577 / 0.3, within(1e-4));
    assertThat(new WallRoughness(0.03, 0.3).holds()).isTrue();
    assertThat(new WallRoughness(0.03, 0.2).holds()).isFalse();
  }
}
