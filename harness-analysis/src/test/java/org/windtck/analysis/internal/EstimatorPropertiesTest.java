package org.windtck.analysis.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.windtck.analysis.internal.gust.GumbelFit;
import org.windtck.analysis.internal.gust.GustFactor;
import org.windtck.analysis.internal.model.ExponentialCoherence;
import org.windtck.analysis.internal.spectral.CoherenceFit;
import org.windtck.analysis.internal.spectral.Fourier;
import org.windtck.analysis.internal.spectral.LengthScaleFit;
import org.windtck.analysis.internal.stats.Estimate;
import org.windtck.analysis.internal.stats.Jackknife;
import org.windtck.analysis.internal.stats.Seeds;

/** What must hold for any input, each on inputs drawn from fixed seeds. */
class EstimatorPropertiesTest {
  private static final int SEEDS = 20;

  private Random random;
  private double scale;
  private double offset;

  @BeforeEach
  void draw(RepetitionInfo repetition) {
    random = new Random(Seeds.derive(1, repetition.getCurrentRepetition()));
    scale = Math.pow(10, random.nextDouble(-4, 4));
    offset = scale * random.nextDouble(-1000, 1000);
  }

  @RepeatedTest(SEEDS)
  void fourierLinesHoldTheVarianceFollowScaleAndIgnoreOffsetAndRotation() {
    double[] series = noise(random.nextInt(2, 1500));
    int length = series.length;
    int turn = random.nextInt(length);
    double[] power = power(series);
    double[] other =
        power(
            moved(
                IntStream.range(0, length)
                    .mapToDouble(i -> series[(i + turn) % length])
                    .toArray()));
    double total = 0;
    for (int line = 1; line <= length / 2; line++) {
      assertThat(other[line] / scale / scale).isCloseTo(power[line], within(1e-7 * length));
      total += (2 * line == length ? 1 : 2) * power[line] / length / length;
    }
    assertThat(total).isCloseTo(StatUtils.populationVariance(series), within(1e-9));
  }

  @RepeatedTest(SEEDS)
  void lengthScaleIgnoresTheLevelAndFollowsSpeedAndDuration() {
    double truth = random.nextDouble(20, 400);
    double[] lines =
        IntStream.rangeClosed(1, 300)
            .mapToDouble(
                k ->
                    Math.pow(1 + 6 * k / 600.0 * truth / 11, -5.0 / 3)
                        * random.nextDouble(0.5, 1.5))
            .toArray();
    double fitted = LengthScaleFit.of(lines, 600, 11);
    double factor = random.nextDouble(0.5, 2);
    assertThat(LengthScaleFit.of(Arrays.stream(lines).map(x -> scale * x).toArray(), 600, 11))
        .isCloseTo(fitted, withinPercentage(1e-4));
    assertThat(LengthScaleFit.of(lines, 600, 11 * factor))
        .isCloseTo(fitted * factor, withinPercentage(1e-4));
    assertThat(LengthScaleFit.of(lines, 600 * factor, 11))
        .isCloseTo(fitted * factor, withinPercentage(1e-4));
  }

  @RepeatedTest(SEEDS)
  void coherenceFitIgnoresOrderAndTheUnitsOfLengthAndWeight() {
    var truth =
        new ExponentialCoherence(random.nextDouble(4, 25), random.nextDouble(0.1, 0.5), 340, 11);
    List<CoherenceFit.Value> values = new ArrayList<>();
    List<CoherenceFit.Value> others = new ArrayList<>();
    for (int line = 1; line < 60; line++) {
      double f = line / 600.0;
      double r = random.nextDouble(10, 40);
      double coherence = truth.at(f, r) + 0.02 * random.nextGaussian();
      double weight = random.nextInt(1, 9);
      values.add(new CoherenceFit.Value(f, r, coherence, weight));
      others.add(new CoherenceFit.Value(f, scale * r, coherence, 1000 * weight));
    }
    Collections.shuffle(others, random);
    ExponentialCoherence fit = new CoherenceFit(values, 340, 11).solve();
    ExponentialCoherence other = new CoherenceFit(others, 340 * scale, 11 * scale).solve();
    assertThat(other.c1()).isCloseTo(fit.c1(), withinPercentage(0.01));
    assertThat(other.c2()).isCloseTo(fit.c2(), within(1e-3));
  }

  @RepeatedTest(SEEDS)
  void gustFactorMatchesItsDefinitionAtAnyScaleAndOffsetAndBackwards() {
    double[] series = noise(random.nextInt(100, 3000));
    int length = series.length;
    int window = random.nextInt(1, 50);
    double[] means =
        IntStream.rangeClosed(0, length - window)
            .mapToDouble(i -> StatUtils.mean(series, i, window))
            .toArray();
    double defined =
        (StatUtils.max(means) - StatUtils.mean(means))
            / Math.sqrt(StatUtils.populationVariance(means));
    double[] backwards =
        IntStream.range(0, length).mapToDouble(i -> series[length - 1 - i]).toArray();
    assertThat(GustFactor.of(moved(series), length, window)).isCloseTo(defined, within(1e-8));
    assertThat(GustFactor.of(backwards, length, window)).isCloseTo(defined, within(1e-8));
  }

  @RepeatedTest(SEEDS)
  void gumbelLevelFollowsScaleAndOffsetInAnyOrder() {
    double[] values =
        random.doubles(random.nextInt(5, 300)).map(p -> -Math.log(-Math.log(p))).toArray();
    List<Double> shuffled = new ArrayList<>(Arrays.stream(moved(values)).boxed().toList());
    Collections.shuffle(shuffled, random);
    double[] others = shuffled.stream().mapToDouble(x -> x).toArray();
    int largest = random.nextInt(3, values.length);
    assertFollows(GumbelFit.of(values), GumbelFit.of(others));
    assertFollows(GumbelFit.of(values), GumbelFit.ofLargest(others, others.length));
    assertFollows(GumbelFit.ofLargest(values, largest), GumbelFit.ofLargest(others, largest));
  }

  @RepeatedTest(SEEDS)
  void jackknifeOfAMeanIsItsStandardErrorAtAnyScaleAndOffset() {
    double[] plain = noise(random.nextInt(2, 50));
    double[] values = moved(plain);
    int count = values.length;
    double sum = StatUtils.sum(values);
    List<double[]> replicates =
        new ArrayList<>(
            Arrays.stream(values).mapToObj(x -> new double[] {(sum - x) / (count - 1)}).toList());
    Collections.shuffle(replicates, random);
    Estimate mean = Jackknife.of(new double[] {sum / count}, replicates).get(0);
    assertThat(mean.error())
        .isCloseTo(scale * Math.sqrt(StatUtils.variance(plain) / count), withinPercentage(1e-6));
    assertThat(mean.freedom()).isEqualTo(count - 1);
  }

  private void assertFollows(GumbelFit fit, GumbelFit other) {
    assertThat((other.level(1000) - offset) / scale).isCloseTo(fit.level(1000), within(1e-6));
  }

  private double[] noise(int length) {
    return IntStream.range(0, length).mapToDouble(i -> random.nextGaussian()).toArray();
  }

  private double[] moved(double[] values) {
    return Arrays.stream(values).map(x -> offset + scale * x).toArray();
  }

  private static double[] power(double[] series) {
    double[] lines = Arrays.copyOf(series, Fourier.bufferLength(series.length));
    Fourier.of(series.length).forward(lines);
    return IntStream.range(0, lines.length / 2)
        .mapToDouble(k -> Math.pow(Math.hypot(lines[2 * k], lines[2 * k + 1]), 2))
        .toArray();
  }
}
