package org.windtck.kaimal.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.windtck.api.Component;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.api.Point;
import org.windtck.api.WindRecord;
import org.windtck.api.WindRequest;

class KaimalSourceTest {
  private static final WindRequest REQUEST =
      WindRequest.of(11, 90, 1.939).withPoints(Point.grid(3, 3, 40, 40, 90));

  @Test
  void fixedAmplitudesGiveTurbSimsSigma() {
    WindRecord record = generate(Map.of("amplitudes", "fixed"), REQUEST);
    // TurbSim 5.0.0 gives these at every point for this request.
    assertThat(sigma(record, Component.V, 7)).isCloseTo(1.498, within(0.001));
    assertThat(sigma(record, Component.W, 2)).isCloseTo(0.922, within(0.001));
  }

  @Test
  void meanFollowsThePowerLaw() {
    assertThat(StatUtils.mean(generate(Map.of(), REQUEST).series(Component.U, 0)))
        .isCloseTo(11 * Math.pow(70.0 / 90, 0.2), within(1e-4));
    assertThat(StatUtils.mean(generate(Map.of("shear", 0), REQUEST).series(Component.U, 0)))
        .isCloseTo(11, within(1e-4));
  }

  @Test
  void rescalingIsExactAtTheHubOrEverywhere() {
    WindRecord hub = generate(Map.of("rescale", "hub"), REQUEST);
    assertThat(sigma(hub, Component.U, 4)).isCloseTo(1.939, within(1e-4));
    assertThat(sigma(hub, Component.U, 0)).isNotCloseTo(1.939, within(1e-4));
    assertThat(sigma(generate(Map.of("rescale", "all"), REQUEST), Component.W, 0))
        .isCloseTo(0.9695, within(1e-4));
  }

  @Test
  void aLargeGridRepeatsItsSeedAndNoOther() {
    WindRequest large = REQUEST.withPoints(Point.grid(20, 19, 120, 120, 90));
    double[] first = generate(Map.of(), large).series(Component.U, 200);
    assertThat(generate(Map.of(), large).series(Component.U, 200)).isEqualTo(first);
    assertThat(generate(Map.of(), large.withSeed(2)).series(Component.U, 200)).isNotEqualTo(first);
  }

  @Test
  void badInputIsNamed() {
    assertThatThrownBy(() -> generate(Map.of("c1", -1), REQUEST))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("'c1' must be above 0");
    assertThatThrownBy(() -> generate(Map.of(), REQUEST.withPoints(Point.grid(2, 2, 10, 200, 90))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("reaches the ground");
  }

  private static WindRecord generate(Map<String, ?> options, WindRequest request) {
    KaimalSource source = new KaimalSource();
    source.configure(Options.of(options));
    return source.generate(request);
  }

  private static double sigma(WindRecord record, Component component, int point) {
    return Math.sqrt(StatUtils.populationVariance(record.series(component, point)));
  }

  @Test
  void anInfeasiblePairIsRefusedWithTheRange() {
    assertThatThrownBy(() -> generate(Map.of("skewness", -0.8, "kurtosis", 2.5), REQUEST))
        .isInstanceOf(InputException.class)
        .hasMessageMatching("'kurtosis' must lie from 3\\.\\d\\d to 6 at a skewness of -0.8.*");
    assertThatThrownBy(() -> generate(Map.of("skewness", 2), REQUEST))
        .hasMessageContaining("from -1 to 1");
  }

  @Test
  void skewnessChangesUAloneAndKeepsItsMean() {
    WindRecord skewed = generate(Map.of("skewness", -0.44), REQUEST);
    WindRecord gaussian = generate(Map.of("skewness", 0, "kurtosis", 3), REQUEST);
    assertThat(gaussian.series(Component.U, 4))
        .isEqualTo(generate(Map.of(), REQUEST).series(Component.U, 4));
    assertThat(skewed.series(Component.V, 4)).isEqualTo(gaussian.series(Component.V, 4));
    assertThat(StatUtils.max(skewed.series(Component.U, 4)))
        .isLessThan(StatUtils.max(gaussian.series(Component.U, 4)));
    assertThat(StatUtils.mean(skewed.series(Component.U, 4))).isCloseTo(11, within(1e-4));
    WindRequest large = REQUEST.withPoints(Point.grid(9, 9, 80, 80, 90)).withTiming(600, 1);
    assertThat(sigma(generate(Map.of("skewness", 1, "rescale", "hub"), large), Component.U, 40))
        .isCloseTo(1.939, within(1e-4));
  }
}
