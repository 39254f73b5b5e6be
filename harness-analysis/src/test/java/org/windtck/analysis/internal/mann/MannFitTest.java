package org.windtck.analysis.internal.mann;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windtck.api.Options;

class MannFitTest {
  private static final double SPEED = 11;
  private static final double[] FREQUENCIES =
      IntStream.rangeClosed(0, 1500).mapToDouble(n -> n / 600.0).toArray();
  private static final MannParameters TRUTH = new MannParameters(0.16, 33.6, 3.7);

  private static Map<ComponentPair, double[]> exact(MannParameters truth, int columns) {
    MannSpectra spectra = MannModel.of(truth).spectra();
    Map<ComponentPair, double[]> values = new EnumMap<>(ComponentPair.class);
    for (ComponentPair pair : MannModelTest.COLUMNS.subList(0, columns)) {
      values.put(
          pair, Arrays.stream(FREQUENCIES).map(f -> spectra.oneSided(pair, f, SPEED)).toArray());
    }
    return values;
  }

  private static MeasuredSpectra measured(Map<ComponentPair, double[]> values) {
    return MeasuredSpectra.oneSided(FREQUENCIES, SPEED, values);
  }

  private static void assertNear(MannFit fit, MannParameters truth, double percent) {
    assertThat(fit.parameters().alphaEpsilon())
        .isCloseTo(truth.alphaEpsilon(), withinPercentage(percent));
    assertThat(fit.parameters().lengthScale())
        .isCloseTo(truth.lengthScale(), withinPercentage(percent));
    assertThat(fit.parameters().gamma()).isCloseTo(truth.gamma(), withinPercentage(percent));
    assertThat(fit.atLimit()).isFalse();
  }

  @Test
  void greatBeltLandsNearMannsParameters() throws IOException {
    List<double[]> rows = MannModelTest.table("great-belt.csv");
    Map<ComponentPair, double[]> values = new EnumMap<>(ComponentPair.class);
    IntStream.range(0, 4)
        .forEach(
            c ->
                values.put(
                    MannModelTest.COLUMNS.get(c),
                    rows.stream().mapToDouble(row -> row[c + 1]).toArray()));
    MeasuredSpectra spectra =
        MeasuredSpectra.twoSided(rows.stream().mapToDouble(row -> row[0]).toArray(), values);
    assertNear(MannFit.of(spectra).orElseThrow(), new MannParameters(0.11, 61, 3.2), 10);
  }

  @Test
  void exactSpectraGiveTheirParametersWhicheverAreGiven() {
    for (MannParameters truth :
        List.of(TRUTH, new MannParameters(2, 5, 1.2), new MannParameters(0.02, 150, 5.3))) {
      for (int columns = 1; columns <= 4; columns++) {
        assertNear(
            MannFit.of(measured(exact(truth, columns))).orElseThrow(), truth, columns == 1 ? 5 : 1);
      }
    }
  }

  @Test
  void oneRawPeriodogramOfUGivesTheLevelWithoutBias() {
    Random random = new Random(1);
    double sum = 0;
    for (int trial = 0; trial < 40; trial++) {
      Map<ComponentPair, double[]> values = exact(TRUTH, 1);
      values.replaceAll(
          (pair, lines) ->
              Arrays.stream(lines).map(s -> -s * Math.log(random.nextDouble())).toArray());
      sum +=
          MannFit.atGamma(measured(values), TRUTH.gamma())
              .orElseThrow()
              .parameters()
              .alphaEpsilon();
    }
    assertThat(sum / 40).isCloseTo(TRUTH.alphaEpsilon(), withinPercentage(5));
  }

  @Test
  void aSpikeAndGapsDoNotMoveTheFit() {
    Map<ComponentPair, double[]> values = exact(TRUTH, 4);
    values.get(ComponentPair.VV)[300] *= 5000;
    values.get(ComponentPair.UU)[7] = Double.NaN;
    values.get(ComponentPair.WW)[2] = 0;
    assertNear(MannFit.of(measured(values)).orElseThrow(), TRUTH, 2);
  }

  @Test
  void whiteNoiseIsFlaggedAndDeadSeriesHaveNoFit() {
    double[] lines = new double[FREQUENCIES.length];
    assertThat(MannFit.of(measured(Map.of(ComponentPair.UU, lines)))).isEmpty();
    Arrays.fill(lines, 1);
    assertThat(MannFit.of(measured(Map.of(ComponentPair.UU, lines))).orElseThrow().atLimit())
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource({"kaimal-1972, 3.9, 0.59, 3.2", "simiu-scanlan, 3.8, 0.79, 2.8"})
  void roughnessGivesMannsOwnFitsToTheCodes(
      String code, double gamma, double perHeight, double level) {
    MannParameters fit =
        StatedParameters.read(Options.of(Map.of("roughness-length", 0.03, "code-spectrum", code)))
            .complete(11, 99, 90);
    double friction = 0.4 * 11 / Math.log(90 / 0.03);
    assertThat(fit.gamma()).isCloseTo(gamma, withinPercentage(6));
    assertThat(fit.lengthScale() / 90).isCloseTo(perHeight, withinPercentage(6));
    assertThat(fit.alphaEpsilon() * Math.cbrt(90 * 90) / (friction * friction))
        .isCloseTo(level, withinPercentage(6));
  }

  @Test
  void roughnessExcludesStatedParameters() {
    assertThatThrownBy(
            () -> StatedParameters.read(Options.of(Map.of("roughness-length", "sea", "gamma", 3))))
        .hasMessageContaining("gives all three");
    assertThatThrownBy(() -> StatedParameters.read(Options.of(Map.of("code-spectrum", "esdu"))))
        .hasMessageContaining("needs 'roughness-length'");
    assertThatThrownBy(
            () ->
                StatedParameters.read(
                        Options.of(Map.of("roughness-length", 0.03, "code-spectrum", "esdu")))
                    .complete(2, 1, 150))
        .hasMessageContaining("above the boundary layer");
  }
}
