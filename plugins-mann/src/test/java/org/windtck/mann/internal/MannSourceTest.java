package org.windtck.mann.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windtck.analysis.internal.mann.MannModel;
import org.windtck.analysis.internal.mann.MannParameters;
import org.windtck.api.Component;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.api.Point;
import org.windtck.api.TurbulenceSource;
import org.windtck.api.WindRecord;
import org.windtck.api.WindRequest;

@Isolated("It counts the threads that are alive.")
class MannSourceTest {
  private static final WindRequest SHORT = WindRequest.of(11, 90, 2).withTiming(60, 1);

  static MannSource source(Map<String, ?> values) {
    MannSource source = new MannSource();
    Options options = Options.of(values);
    source.configure(options);
    options.rejectUnknownKeys();
    return source;
  }

  @Test
  void isFoundAsAService() {
    assertThat(ServiceLoader.load(TurbulenceSource.class))
        .extracting(s -> s.info().id())
        .contains("mann");
  }

  @Test
  void meanWindFollowsThePowerLaw() {
    WindRecord record = new MannSource().generate(SHORT.withPoints(Point.grid(1, 3, 0, 90, 90)));
    assertThat(Arrays.stream(record.series(Component.U, 0)).average().orElseThrow())
        .isCloseTo(11 * Math.pow(0.5, 0.2), within(1e-5));
    assertThat(Arrays.stream(record.series(Component.W, 2)).average().orElseThrow())
        .isCloseTo(0, within(1e-5));
  }

  @Test
  void pointsOnAGridGetThatGridsWindInAnyOrder() {
    List<Point> grid = Point.grid(7, 4, 70, 30, 90);
    int[] picked = {27, 0, 8, 8, 12};
    MannSource source = new MannSource();
    WindRecord whole = source.generate(SHORT.withPoints(grid));
    WindRecord part =
        source.generate(SHORT.withPoints(Arrays.stream(picked).mapToObj(grid::get).toList()));
    for (int i = 0; i < picked.length; i++) {
      assertThat(part.series(Component.U, i)).isEqualTo(whole.series(Component.U, picked[i]));
    }
  }

  @Test
  void roundedCoordinatesFindTheirGrid() {
    assertThat(GridAxis.of("y", new double[] {-7, -2.33, 2.33, 7}).nodeOfPoint())
        .containsExactly(0, 1, 2, 3);
  }

  @Test
  void aSeedRepeatsWhateverTheThreadCount() throws Exception {
    WindRequest large = SHORT.withPoints(Point.grid(12, 9, 60, 40, 90)).withTiming(300, 0.1);
    double[][] series = new double[2][];
    for (int i = 0; i < 2; i++) {
      ForkJoinPool pool = new ForkJoinPool(1 + 3 * i);
      series[i] =
          pool.submit(() -> source(Map.of("padding", 3)).generate(large).series(Component.V, 50))
              .get();
      pool.shutdown();
    }
    assertThat(series[1]).isEqualTo(series[0]);
    assertThat(source(Map.of("padding", 3)).generate(large.withSeed(2)).series(Component.V, 50))
        .isNotEqualTo(series[0]);
  }

  @Test
  void longRecordsStartNoThreadThatKeepsTheJvmAlive() {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    for (int samples : new int[] {65_536, 70_001}) {
      new MannSource().generate(SHORT.withTiming(samples, 1));
    }
    assertThat(Thread.getAllStackTraces().keySet())
        .allMatch(thread -> thread.isDaemon() || before.contains(thread));
  }

  @Test
  void anOpenLevelKeepsSigmaU() {
    MannParameters parameters =
        MannSettings.of(Options.of(Map.of("gamma", 2, "length-scale", 60))).parameters(SHORT);
    assertThat(MannModel.of(parameters).spectra().sigma(Component.U))
        .isCloseTo(0.988 * 2, within(0.004));
  }

  @ParameterizedTest
  @CsvSource({
    "gamma, 9",
    "padding, 0.5",
    "length-scale, 0",
    "alpha-epsilon, -1",
    "shear, 20",
    "compensation, maybe",
    "integration, none"
  })
  void badOptionsAreNamed(String key, String value) {
    assertThatThrownBy(() -> source(Map.of(key, value)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(key, value);
  }

  @Test
  void impossibleRequestsSayWhy() {
    assertRefused(
        SHORT.withPoints(List.of(new Point(0, 90), new Point(0.05, 90), new Point(100, 90))),
        "evenly spaced");
    assertRefused(SHORT.withPoints(Point.grid(3, 3, 200, 200, 90)), "above the ground");
    assertRefused(SHORT.withTiming(1, 1), "time steps");
    assertRefused(SHORT.withTiming(1e12, 1), "time steps");
    assertRefused(SHORT.withPoints(Point.grid(200, 200, 100, 100, 90)).withTiming(1e7, 1), "MB");
  }

  private static void assertRefused(WindRequest request, String reason) {
    assertThatThrownBy(() -> new MannSource().generate(request))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }
}
