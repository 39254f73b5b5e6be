package org.windtck.engine.internal.inspection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windtck.api.Point;
import org.windtck.api.WindClaim;
import org.windtck.api.WindRecord;
import org.windtck.engine.internal.certificate.exhibit.Chart;
import org.windtck.engine.internal.certificate.exhibit.Exhibit;
import org.windtck.engine.internal.certificate.exhibit.GridMap;
import org.windtck.engine.internal.certificate.exhibit.Layer;

class FieldViewTest {
  private static final List<Point> GRID = Point.grid(3, 3, 40, 40, 90);

  private interface Wind {
    double at(int component, Point point, double time);
  }

  private static WindRecord record(
      WindRecord.Builder builder,
      List<Point> points,
      double step,
      int samples,
      int components,
      Wind wind) {
    double[][][] data = new double[components][points.size()][samples];
    for (int c = 0; c < components; c++) {
      for (int p = 0; p < points.size(); p++) {
        for (int i = 0; i < samples; i++) {
          data[c][p][i] = wind.at(c, points.get(p), i * step);
        }
      }
    }
    return components == 1 ? builder.build(data[0]) : builder.build(data[0], data[1], data[2]);
  }

  private static FieldView view(
      List<Point> points, double step, int samples, int components, WindClaim claim, Wind wind)
      throws IOException {
    return new FieldView(
        record(
            WindRecord.builder(points, step).meanSpeed(10).hubHeight(90).claim(claim),
            points,
            step,
            samples,
            components,
            wind),
        true,
        true);
  }

  /** Lines 3, 6 and 9 of ten minutes, with amplitudes of 2, 1 and 2/3 m/s, on a sheared mean. */
  private static double waves(int component, Point point, double time) {
    return (component == 0 ? 10 * Math.pow(point.z() / 90, 0.3) : 0)
        + 2.0 / (component + 1) * Math.cos(2 * Math.PI * 3 * (component + 1) * time / 600);
  }

  /** Kaimal's spectra at 10 m/s with σ₁ = 1.834 m/s, which is class B, and phases of no order. */
  private static FieldView kaimal(double lambda, double[] factors, WindClaim claim)
      throws IOException {
    double[] sigmas = {1.834, 0.8 * 1.834, 0.5 * 1.834};
    double[] times = {0.81 * lambda, 0.27 * lambda, 0.066 * lambda};
    double[][] series = new double[3][1200];
    SplittableRandom random = new SplittableRandom(1);
    for (int c = 0; c < 3; c++) {
      for (int line = 1; line < 600; line++) {
        double density = 4 * times[c] / Math.pow(1 + 6 * times[c] * line / 600, 5.0 / 3);
        double amplitude = factors[c] * sigmas[c] * Math.sqrt(2 * density / 600);
        double phase = random.nextDouble(2 * Math.PI);
        for (int i = 0; i < 1200; i++) {
          series[c][i] += amplitude * Math.cos(2 * Math.PI * line * i / 1200 + phase);
        }
      }
    }
    return view(
        List.of(new Point(0, 90)),
        0.5,
        1200,
        3,
        claim,
        (c, point, time) -> (c == 0 ? 10 : 0) + series[c][(int) (2 * time)]);
  }

  private static <T extends Exhibit> T plot(FieldView view, Class<T> type, String title) {
    return type.cast(
        view.exhibits().stream()
            .filter(plot -> plot.title().startsWith(title))
            .findFirst()
            .orElseThrow());
  }

  private static Layer layer(FieldView view, String title, String name) {
    return plot(view, Chart.class, title).layers().stream()
        .filter(layer -> layer.name().startsWith(name))
        .findFirst()
        .orElseThrow();
  }

  private static double[] overGrid(ToDoubleFunction<Point> value) {
    return GRID.stream().mapToDouble(value).toArray();
  }

  @Test
  void thePlotsHaveTheFiguresOfAKnownField() throws IOException {
    FieldView view =
        view(
            GRID,
            0.5,
            1200,
            3,
            WindClaim.NONE.with(WindClaim.Key.SHEAR, 0.2),
            FieldViewTest::waves);
    for (int c = 0; c < 3; c++) {
      int component = c;
      String symbol = "uvw".substring(c, c + 1);
      Layer series = layer(view, symbol + " at the hub", "");
      assertThat(series.y())
          .containsExactly(
              Arrays.stream(series.x())
                  .map(time -> waves(component, new Point(0, 90), time))
                  .toArray(),
              within(1e-9));
      // A line's variance, a²/2, is spread over 1/T, so that f S(f) is that times its number.
      double variance = 2.0 / (c + 1) / (c + 1);
      Layer spectrum = layer(view, "Spectrum of " + symbol, "this file");
      assertThat(spectrum.x()[3 * c + 2]).isCloseTo(3 * (c + 1) / 600.0, within(1e-12));
      assertThat(spectrum.y()[3 * c + 2]).isCloseTo(3 * (c + 1) * variance, within(1e-6));
      assertThat(layer(view, "σ by height", "σ_" + symbol).x()[2])
          .isCloseTo(Math.sqrt(variance), within(1e-9));
    }
    assertThat(layer(view, "Mean profile", "mean").y()).containsExactly(70, 90, 110);
    assertThat(layer(view, "Mean profile", "mean").x())
        .containsExactly(new double[] {9.2738, 10, 10.6205}, within(1e-4));
    assertThat(layer(view, "Mean profile", "fitted power law, α = 0.3").x()[0])
        .isCloseTo(9.2738, within(1e-4));
    assertThat(layer(view, "Mean profile", "claimed").x()[0]).isCloseTo(9.5098, within(1e-4));
    assertThat(view.hubWind()).isEqualTo("mean 10 m/s, σ_u 1.414 m/s, TI 14 %");
  }

  @Test
  void theSnapshotIsOfTheMomentThatItNames() throws IOException {
    FieldView view =
        view(
            GRID,
            1,
            600,
            1,
            WindClaim.NONE,
            (c, point, time) -> point.y() + point.z() / 100 + time);
    assertThat(plot(view, GridMap.class, "u over the rotor plane at 300 s").values())
        .containsExactly(overGrid(point -> point.y() + point.z() / 100 + 300));
  }

  @Test
  void thinningKeepsPeaksAndGaps() {
    PeakTrace trace = new PeakTrace(1);
    IntStream.range(0, 100_000)
        .forEach(
            i ->
                trace.add(
                    i,
                    i == 12_345
                        ? 9
                        : i == 12_346 ? -7 : i / 10_000 == 5 ? Double.NaN : Math.sin(i)));
    Layer line = trace.layer("", 0, 0, 1);
    assertThat(line.y()).hasSizeLessThan(1700).containsSequence(9, -7);
    assertThat(line.x()).containsSequence(12_345, 12_346);
    assertThat(Arrays.stream(line.y()).filter(Double::isNaN)).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "42 | 1     | 1     |        | most like Kaimal.*as strong as in NTM class B.",
        "42 | 1.143 | 1.143 |        | as strong as in NTM class A.",
        "21 | 1.145 | 1.145 |        | as strong as in NTM class A of edition 2.",
        "42 | 1     | 1     | kaimal | It looks like what it claims: Kaimal wind of NTM class B.*",
        "42 | 1.143 | 1.143 | kaimal | class A; but those of u are 14 % stronger than it claims.",
        "42 | 1     | 0.75  | kaimal | but those of v are 25 % weaker than it claims.",
        "42 | 1     | 1     | mann   | most like Kaimal.*but it claims Mann wind.",
        "0.1 | 1    | 1     |        | Its spectra are unlike those of the nearest IEC model.*",
      })
  void saysWhatItLooksLike(
      double lambda, double ofU, double ofOthers, @Nullable String model, String ending)
      throws IOException {
    WindClaim claim =
        model == null
            ? WindClaim.NONE
            : WindClaim.NONE.with(WindClaim.Key.MODEL, model).with(WindClaim.Key.CLASS, "B");
    assertThat(kaimal(lambda, new double[] {ofU, ofOthers, ofOthers}, claim).looksLike())
        .matches(".*" + ending);
  }

  @Test
  void theClaimedModelLiesOnItsOwnSpectrum() throws IOException {
    FieldView view =
        kaimal(
            42,
            new double[] {1, 1, 1},
            WindClaim.NONE.with(WindClaim.Key.MODEL, "kaimal").with(WindClaim.Key.CLASS, "B"));
    assertThat(layer(view, "Spectrum of w", "claimed").y())
        .containsExactly(layer(view, "Spectrum of w", "this file").y(), within(1e-3));
  }

  @Test
  void aBoxWithoutASpeedIsShownByDistanceInItsOwnAxes() throws IOException {
    Wind drifting = (c, point, distance) -> c == 1 ? 3 : waves(c, new Point(0, 0), distance / 2);
    FieldView view =
        new FieldView(record(WindRecord.builder(GRID, 2), GRID, 2, 600, 3, drifting), false, false);
    assertThat(plot(view, Chart.class, "u at").x().label()).isEqualTo("distance (m)");
    assertThat(layer(view, "Spectrum of u", "this file").x()[2])
        .isCloseTo(1 / 400.0, within(1e-12));
    assertThat(layer(view, "Spectrum of u", "this file").y()[2]).isCloseTo(6, within(1e-4));
    assertThat(view.looksLike()).endsWith("without --speed and --hub-height.");
  }

  @Test
  void valuesThatAreNotFiniteAreNamedAndLeftOut() throws IOException {
    FieldView view =
        view(
            GRID,
            1,
            600,
            3,
            WindClaim.NONE,
            (c, point, time) ->
                c == 0 && time == 7 && point.equals(GRID.get(4))
                    ? Double.NaN
                    : waves(c, point, time));
    assertThat(view.faults()).containsExactly("u is NaN or infinite at y = 0 m, z = 90 m");
    assertThat(layer(view, "u at the hub", "").y()).isNotEmpty().doesNotContain(Double.NaN);
    assertThat(layer(view, "Mean profile", "mean").x()[1]).isCloseTo(10, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, 1, 3, 1, 6, too short",
    "4, 1, 2, 1, 1, 4, too short",
    "1, 2, 30, 3, 1, 10, too short",
    "2, 2, 1900, 1, 1, 6, unlike",
    "2, 2, 600, 3, 0, 10, no eddies"
  })
  void anyShapeHasItsPlots(
      int columns, int rows, int samples, int components, double noise, int plots, String words)
      throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    FieldView view =
        view(
            Point.grid(columns, rows, 30, 30, 90),
            1,
            samples,
            components,
            WindClaim.NONE,
            (c, point, time) -> (c == 0 ? 10 : 0) + noise * random.nextGaussian());
    assertThat(view.exhibits()).hasSize(plots);
    assertThat(view.looksLike()).contains(words).doesNotContain("NaN");
    assertThat(view.place()).isEqualTo(columns * rows == 1 ? "at the hub" : "near the hub");
  }
}
