package org.windtck.analysis.internal.extremes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windtck.analysis.internal.extremes.SpeedHistory.Period;
import org.windtck.api.InputException;

class ExtremeWindsTest {
  private static final double DAY = 86_400;

  @ParameterizedTest
  @CsvSource({"40, 20, 24.2, 33.5, 1.5", "44, 7.2, 20.9, 35.1, 2.2"})
  void givesTheErrorsOfThePapersTable(
      int count, double years, double threshold, double level, double sigma) {
    double excess = (level - threshold) / Math.log(count / years * 50);
    List<Storm> storms = Collections.nCopies(count, storm(threshold + excess));
    ReturnLevel found = new PeaksOverThreshold(threshold, storms, years).level(50);
    assertThat(found.level()).isCloseTo(level, within(1e-9));
    assertThat(found.sigma()).isCloseTo(sigma, within(0.05));
  }

  @Test
  void findsTheFaroeStormUnlikely() {
    double excesses = 44 * (35.1 - 20.9) / Math.log(44 / 7.2 * 50);
    double others = 20.9 + (excesses - (39.2 - 20.9)) / 43;
    List<Storm> storms = new ArrayList<>(Collections.nCopies(43, storm(others)));
    storms.add(storm(39.2));
    assertThat(new PeaksOverThreshold(20.9, storms, 7.2).chanceOfStrongest()).isBetween(0.01, 0.02);
  }

  @Test
  void statedErrorsAndFalseFlagsMatchManyMadeUpClimates() {
    // Exponential days with a scale of 2 m/s: the 50-year level is 2 ln(50 × 365.25).
    double truth = 2 * Math.log(50 * 365.25);
    int runs = 300;
    int flagged = 0;
    int agreed = 0;
    double[] squares = new double[2];
    double[] stated = new double[2];
    for (int seed = 0; seed < runs; seed++) {
      ExtremeWinds winds = ExtremeWinds.of(days(7305, seed), OptionalDouble.empty());
      List<ReturnLevel> levels = List.of(winds.maxima().level(50), winds.peaks().level(50));
      for (int m = 0; m < 2; m++) {
        squares[m] += Math.pow(levels.get(m).level() - truth, 2) / runs;
        stated[m] += levels.get(m).sigma() / runs;
      }
      flagged += winds.outlier().isPresent() ? 1 : 0;
      agreed += winds.methodsAgree(50) ? 1 : 0;
    }
    assertThat(Math.sqrt(squares[0])).isCloseTo(stated[0], withinPercentage(20));
    assertThat(Math.sqrt(squares[1])).isCloseTo(stated[1], withinPercentage(15));
    assertThat(flagged).isBetween(4, 27);
    assertThat(agreed).isGreaterThan(285);
  }

  @Test
  void givesTheLevelsWithoutAStormThatDoesNotBelong() {
    SpeedHistory history = days(7305, 1);
    ExtremeWinds before = ExtremeWinds.of(history, OptionalDouble.of(10));
    history.speeds()[1000] = 45;
    history.speeds()[1001] = 40;
    ExtremeWinds after = ExtremeWinds.of(history, OptionalDouble.of(10));
    ExtremeWinds.Outlier outlier = after.outlier().orElseThrow();
    assertThat(outlier.storm().time().toLocalDate()).isEqualTo(LocalDate.of(2002, 9, 27));
    assertThat(outlier.maximaWithout()).isEqualTo(before.maxima());
    assertThat(outlier.peaksWithout()).isEqualTo(before.peaks());
    assertThat(after.peaks().level(50).level()).isGreaterThan(before.peaks().level(50).level() + 2);
  }

  @Test
  void leavesOutAndNamesIncompleteAndEmptyYears() {
    SpeedHistory all = days(3653 + 100, 2);
    all.speeds()[3700] = 60;
    int[] kept = IntStream.range(0, 3753).filter(day -> day < 600 || day >= 1096).toArray();
    SpeedHistory history =
        new SpeedHistory(
            Arrays.stream(kept).mapToDouble(i -> all.seconds()[i]).toArray(),
            Arrays.stream(kept).mapToDouble(i -> all.speeds()[i]).toArray());
    ExtremeWinds winds = ExtremeWinds.of(history, OptionalDouble.empty());
    assertThat(winds.leftOut()).extracting(Period::name).containsExactly("2001", "2002", "2010");
    assertThat(winds.leftOut().get(0).coverage()).isCloseTo(234 / 365.0, within(1e-9));
    assertThat(winds.peaks().dataYears()).isEqualTo(8);
    assertThat(winds.peaks().storms()).hasSize(20).allMatch(storm -> storm.speed() < 60);
  }

  @Test
  void countsTheReturnPeriodInPeriods() {
    ExtremeWinds winds = ExtremeWinds.of(days(36_525, 3), OptionalDouble.empty(), 2);
    ReturnLevel level = winds.maxima().level(50);
    assertThat(winds.maxima().storms()).hasSize(600);
    assertThat(level.level()).isCloseTo(2 * Math.log(50 * 365.25), within(3 * level.sigma()));
    assertThat(winds.maxima().plottingPeriod(599)).isCloseTo(601 / 6.0, within(1e-9));
    assertThat(winds.maxima().curve(2, 50, 3).get(1).years()).isCloseTo(10, within(1e-9));
  }

  @Test
  void halfYearsGiveTheGreatBeltColumnOfThePapersTable() {
    // Its peaks, one each half-year, imply Gumbel maxima with the threshold as their mode.
    double scale = (33.5 - 24.2) / Math.log(100);
    List<Storm> maxima =
        IntStream.range(0, 40)
            .mapToObj(i -> storm(24.2 - scale * Math.log(-Math.log((i + 0.56) / 40.12))))
            .toList();
    ReturnLevel level = new PeriodicalMaxima(maxima, 0.5).level(50);
    assertThat(level.level()).isCloseTo(33.3, within(0.2));
    assertThat(level.sigma()).isCloseTo(1.6, within(0.05));
  }

  @Test
  void tellsStormySeasonsFromChance() {
    int alarms = 0;
    for (int seed = 0; seed < 200; seed++) {
      alarms +=
          ExtremeWinds.of(days(3653, seed), OptionalDouble.empty(), 2)
                      .maxima()
                      .seasons()
                      .chanceIfAlike()
                  < 0.01
              ? 1
              : 0;
    }
    assertThat(alarms).isLessThan(8);
    SpeedHistory history = days(3653, 1);
    Arrays.setAll(
        history.speeds(), day -> history.speeds()[day] + 4 * Math.cos(2 * Math.PI * day / 365.25));
    assertThat(
            ExtremeWinds.of(history, OptionalDouble.empty(), 2).maxima().seasons().chanceIfAlike())
        .isLessThan(1e-4);
  }

  @Test
  void theDragLawMovesALevelAndItsError() {
    DragLaw.Exposure land = new DragLaw.Exposure(10, 0.05);
    DragLaw.Exposure sea = new DragLaw.Exposure(70, 0.0002);
    ReturnLevel moved = new DragLaw(land, sea, 55).level(new ReturnLevel(50, 24, 1));
    // From SciPy's brentq on the same law.
    assertThat(moved.level()).isCloseTo(40.7897, within(1e-3));
    assertThat(moved.sigma()).isCloseTo(1.7331, within(1e-3));
    assertThat(new DragLaw(sea, land, -55).speed(moved.level())).isCloseTo(24, within(1e-9));
    assertThat(new DragLaw(land, new DragLaw.Exposure(100, 0.05), Double.NaN).speed(24))
        .isCloseTo(24 * Math.log(2000) / Math.log(200), within(1e-9));
  }

  @Test
  void explainsWhatIsTooLittle() {
    assertThatThrownBy(() -> ExtremeWinds.of(days(800, 1), OptionalDouble.empty()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("2 complete years")
        .hasMessageContaining("2002 (19 %)");
    assertThatThrownBy(() -> ExtremeWinds.of(days(3000, 1), OptionalDouble.of(70)))
        .hasMessageContaining("lower the threshold");
  }

  private static SpeedHistory days(int count, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    long first = LocalDate.of(2000, 1, 1).toEpochDay();
    return new SpeedHistory(
        IntStream.range(0, count).mapToDouble(day -> (first + day) * DAY).toArray(),
        random.doubles(count).map(p -> -2 * Math.log1p(-p)).toArray());
  }

  private static Storm storm(double speed) {
    return new Storm(LocalDateTime.of(2000, 1, 1, 0, 0), speed);
  }
}
