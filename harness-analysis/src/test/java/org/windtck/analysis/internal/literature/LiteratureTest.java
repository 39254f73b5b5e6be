package org.windtck.analysis.internal.literature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.windtck.analysis.internal.mann.TerrainFit;
import org.windtck.analysis.internal.model.NpdModel;
import org.windtck.api.Component;

class LiteratureTest {
  private static double variance(SurfaceLayerSpectra model, Component component, double friction) {
    return variance(model.at(18, 70, friction), component);
  }

  private static double variance(PointSpectra spectra, Component component) {
    double sum = 0;
    for (double f = 1e-8; f < 1e7; f *= Math.exp(0.1)) {
      sum += 0.1 * f * spectra.spectrum(component, f);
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

  @Test
  void esduHasThePublishedFigures() {
    EsduSpectra esdu = new EsduSpectra(11, 90, 0.03, 50);
    assertThat(esdu.frictionVelocity()).isCloseTo(0.506, within(0.0005));
    assertThat(esdu.depth()).isCloseTo(755, within(0.5));
    assertThat(esdu.sigma(Component.U)).isCloseTo(1.205, within(0.0005));
    assertThat(esdu.sigma(Component.V) / esdu.sigma(Component.U)).isCloseTo(0.795, within(0.0005));
    assertThat(esdu.sigma(Component.W) / esdu.sigma(Component.U)).isCloseTo(0.581, within(0.0005));
    assertThat(esdu.lengthScale(Component.U)).isCloseTo(200.7, within(0.05));
    for (Component component : Component.values()) {
      assertThat(variance(esdu, component))
          .isCloseTo(Math.pow(esdu.sigma(component), 2), withinPercentage(0.5));
    }
  }

  @Test
  void esduFindsTheGroundThatGivesASigmaIfThereIsOne() {
    assertThat(EsduSpectra.withSigma(11, 90, 1.205).orElseThrow().roughness())
        .isCloseTo(0.03, withinPercentage(1));
    assertThat(EsduSpectra.withSigma(2, 150, 0.9)).isEmpty();
  }

  @Test
  void hojstrupHoldsTheSigmaAskedFor() {
    HojstrupSpectrum model = new HojstrupSpectrum(18, 70);
    assertThat(variance((component, f) -> model.density(f, model.frictionVelocity(2)), Component.U))
        .isCloseTo(4, withinPercentage(0.1));
  }

  /**
   * The setting of Figure 5 of Mann, Kristensen and Jensen: 40 m/s at 40 m over the sea, with u* =
   * 1.78 m/s.
   */
  @Test
  void inAStormAtSeaTheModelsAgreeOnSmallEddiesAndDifferOnLargeOnes() {
    TerrainFit sea = new TerrainFit(TerrainFit.Code.ESDU, OptionalDouble.empty(), 50);
    EsduSpectra esdu = new EsduSpectra(40, 40, sea.roughnessAt(40, 40), 50);
    assertThat(esdu.frictionVelocity()).isCloseTo(1.78, within(0.005));
    List<PointSpectra> models =
        List.of(
            esdu,
            SurfaceLayerSpectra.KAIMAL_1972.at(40, 40, 1.78),
            SurfaceLayerSpectra.SIMIU_SCANLAN.at(40, 40, 1.78),
            (component, f) -> new HojstrupSpectrum(40, 40).density(f, 1.78),
            NpdModel.of(40, 40, OptionalDouble.empty())::spectrum);
    DoubleUnaryOperator spread =
        k1 -> {
          var values =
              models.stream()
                  .mapToDouble(model -> model.spectrum(Component.U, k1 * 40 / (2 * Math.PI)))
                  .summaryStatistics();
          return values.getMax() / values.getMin();
        };
    assertThat(spread.applyAsDouble(0.1)).isLessThan(1.5);
    assertThat(spread.applyAsDouble(0.001)).isGreaterThan(2);
  }
}
