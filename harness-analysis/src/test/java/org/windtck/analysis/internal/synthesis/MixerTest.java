package org.windtck.analysis.internal.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windtck.analysis.internal.field.Lattice;
import org.windtck.analysis.internal.model.KaimalModel;
import org.windtck.analysis.internal.model.NpdModel;
import org.windtck.api.Component;
import org.windtck.api.Point;

class MixerTest {
  private static final KaimalModel MODEL = KaimalModel.iec(11, 90, 2);

  @ParameterizedTest
  @CsvSource({
    "true, 5, 4, 1",
    "true, 5, 4, 12",
    "true, 5, 4, 120",
    "true, 1, 7, 3",
    "true, 6, 1, 30",
    "false, 5, 4, 1",
    "false, 5, 4, 12"
  })
  void linesHaveTheStandardsCoherence(boolean circulant, int columns, int rows, int line) {
    List<Point> points = new ArrayList<>(Point.grid(columns, rows, 100, 60, 90));
    Collections.shuffle(points, new Random(1));
    LineMixer mixer =
        circulant
            ? new CirculantMixer(Lattice.of(points).orElseThrow(), MODEL::decay, 600, 1500)
            : new CholeskyMixer(MODEL, Component.U, points, 600, 1500);
    assertCoherence(
        mixer,
        line,
        points,
        (first, second) -> {
          double r = first.distanceTo(second);
          return Math.exp(-12 * Math.hypot(line / 600.0 * r / 11, 0.12 * r / 340.2));
        });
  }

  /** On the fine grid, the matrix of the third line has negative eigenvalues. */
  @ParameterizedTest
  @CsvSource({
    "true, 4, 60, 3",
    "true, 4, 60, 40",
    "false, 3, 60, 3",
    "true, 7, 6, 3",
    "false, 7, 6, 3"
  })
  void linesHaveNpdCoherenceWhereItNeedsRepairToo(boolean rings, int side, double span, int line) {
    List<Point> points = Point.grid(side, side, span, span, 40);
    NpdModel npd = NpdModel.of(30, 40, OptionalDouble.empty());
    assertCoherence(
        new RepairingMixer(npd, points, Lattice.of(points).filter(any -> rings), 600, 1500),
        line,
        points,
        (first, second) ->
            npd.between(first, second)
                .coherence(
                    Component.U, line / 600.0, first.y() - second.y(), first.z() - second.z()));
  }

  private static void assertCoherence(
      LineMixer mixer, int line, List<Point> points, ToDoubleBiFunction<Point, Point> wanted) {
    int draws = 10_000;
    double[][] products = new double[points.size()][points.size()];
    for (int seed = 0; seed < draws; seed++) {
      double[] x = mixer.draw(line, Amplitudes.GAUSSIAN, seed);
      for (int i = 0; i < points.size(); i++) {
        for (int j = 0; j <= i; j++) {
          products[i][j] += (x[2 * i] * x[2 * j] + x[2 * i + 1] * x[2 * j + 1]) / draws;
        }
      }
    }
    for (int i = 0; i < points.size(); i++) {
      for (int j = 0; j <= i; j++) {
        assertThat(products[i][j])
            .isCloseTo(
                wanted.applyAsDouble(points.get(i), points.get(j)), within(4.5 / Math.sqrt(draws)));
      }
    }
  }

  @Test
  void coincidentPointsGetTheSameWind() {
    List<Point> points = List.of(new Point(0, 90), new Point(0, 90), new Point(10, 90));
    float[][] u =
        new VeersSynthesis(MODEL, Component.U, points, 300, 2).generate(1, Amplitudes.GAUSSIAN);
    assertThat(u[1]).containsExactly(u[0], within(1e-5f)).isNotEqualTo(u[2]);
  }
}
