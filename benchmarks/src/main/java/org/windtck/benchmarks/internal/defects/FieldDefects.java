package org.windtck.benchmarks.internal.defects;

import static org.windtck.api.Component.U;
import static org.windtck.api.Component.V;
import static org.windtck.api.Component.W;
import static org.windtck.benchmarks.internal.defects.Defect.gross;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.windtck.api.Point;

/** Mistakes that the spectra and the coherence of a few points do not show. */
final class FieldDefects {
  static final List<Defect> ALL =
      Stream.of(awayFromProbes(), betweenPoints(), inVAndW(), inTime(), copies(), means())
          .flatMap(List::stream)
          .toList();

  private FieldDefects() {}

  /** On a grid of 9 × 9, the second row and the second column have no analysed point. */
  private static boolean inSecondRow(Point point) {
    return point.z() == 60;
  }

  private static boolean isHidden(Point point) {
    return point.equals(new Point(-30, 60));
  }

  private static List<Defect> awayFromProbes() {
    return Stream.of(
            gross(
                "noise-between-probes",
                "uniformity",
                "white noise",
                field ->
                    field.at(
                        U,
                        point -> point.y() == -30 || inSecondRow(point),
                        (point, values) ->
                            Field.map(
                                values,
                                value -> field.request().sigma() * field.random().nextGaussian()))),
            gross(
                "row-reversed",
                "neighbours",
                "reversed or shifted",
                field ->
                    field.at(FieldDefects::inSecondRow, (point, values) -> Field.reverse(values))),
            gross(
                "row-late",
                "neighbours",
                "reversed or shifted",
                field ->
                    field.at(
                        FieldDefects::inSecondRow, (point, values) -> field.delay(values, 200))),
            gross(
                "row-frozen",
                "contract",
                "stuck at one value for 120 s at the row z = 60 m",
                field ->
                    field.at(
                        FieldDefects::inSecondRow,
                        (point, values) -> Arrays.fill(values, 1000, 1600, values[1000]))),
            gross(
                "hidden-spike",
                "contract",
                "spike",
                field -> field.at(U, FieldDefects::isHidden, (point, values) -> values[700] = 70)),
            gross(
                "hidden-point-negated",
                "neighbours",
                "correlation of",
                field ->
                    field.at(
                        U,
                        FieldDefects::isHidden,
                        (point, values) -> Field.map(values, value -> -value))),
            gross(
                "hidden-w-doubled",
                "uniformity",
                "w differs over the grid",
                field ->
                    field.at(
                        W,
                        FieldDefects::isHidden,
                        (point, values) -> Field.map(values, value -> 2 * value))))
        .map(defect -> defect.onGrid(9))
        .toList();
  }

  private static List<Defect> betweenPoints() {
    return Stream.of(
            gross(
                "columns-swapped",
                "neighbours",
                "the columns",
                field ->
                    field.move(
                        point ->
                            Math.abs(point.y()) == 30 ? new Point(-point.y(), point.z()) : point)),
            gross(
                "nearest-neighbour",
                "neighbours",
                "filled in from the nearest",
                field ->
                    field.move(point -> new Point(20 * Math.floor(point.y() / 20), point.z()))),
            gross(
                "coherent-small-eddies",
                "rotor-speed",
                "too coherent",
                field -> field.shareUAbove(0.2)),
            gross(
                "lag-for-each-row",
                "phase",
                "each row lags",
                field ->
                    field.at(
                        point -> true, (point, values) -> field.delay(values, point.z() / 10))),
            gross(
                "lag-for-each-column",
                "phase",
                "each column lags",
                field ->
                    field.at(
                        point -> true, (point, values) -> field.delay(values, point.y() / 10))))
        .map(defect -> defect.onGrid(9))
        .toList();
  }

  private static List<Defect> inVAndW() {
    return List.of(
        gross(
            "v-grows-with-height",
            "uniformity (v)",
            "differs over the grid",
            field ->
                field.at(
                    V,
                    point -> true,
                    (point, values) ->
                        Field.map(values, value -> value * (0.95 + 0.65 * (point.z() - 90) / 20)))),
        gross(
            "window-on-w",
            "stationarity",
            "a window is left on",
            field ->
                field.at(
                    W,
                    point -> true,
                    (point, values) ->
                        field.taper(
                            values, time -> 1.633 * Math.pow(Math.sin(Math.PI * time / 600), 2)))),
        gross(
            "v-clipped",
            "distribution",
            "clipped",
            field -> field.reshape(V, x -> Math.max(-1.5, Math.min(1.5, x)))),
        gross("w-squashed", "distribution", "too light", field -> field.reshape(W, Math::tanh)),
        gross(
            "one-v-for-the-grid",
            "neighbours",
            "one series serves the whole grid",
            field -> Arrays.fill(field.of(V), field.of(V)[0])),
        oddOne("one-w-at-a-hundredth", "σ_w is", field -> field.map(W, value -> value / 100)),
        gross("u-in-v", "cross-correlation", "share random numbers", FieldDefects::mixUIntoV));
  }

  private static void mixUIntoV(Field field) {
    for (int point = 0; point < field.of(V).length; point++) {
      for (int step = 0; step < field.request().samples(); step++) {
        field.of(V)[point][step] =
            0.893f * field.of(V)[point][step] + 0.45f * 0.8f * field.of(U)[point][step];
      }
    }
  }

  private static Defect oddOne(String id, String cause, Consumer<Field> change) {
    return gross(
            id,
            "contract",
            cause,
            field -> {
              if (field.isOddOne()) {
                change.accept(field);
              }
            })
        .with("records", 24);
  }

  private static List<Defect> inTime() {
    return List.of(
        gross(
            "fade-in",
            "stationarity",
            "faded in",
            field ->
                field.eachSeries(values -> field.taper(values, time -> Math.min(1, time / 60)))),
        gross(
            "growing-turbulence",
            "stationarity",
            "not stationary",
            field ->
                field.eachSeries(values -> field.taper(values, time -> 0.6 + 0.75 * time / 600))),
        gross(
                "ramp",
                "stationarity (mean)",
                "a ramp",
                field -> field.addToU(time -> 8 * (time / 600 - 0.5)))
            .with("records", 24),
        gross(
            "joined-halves",
            "distribution",
            "two series are joined",
            field -> field.addToU(time -> time < 300 ? -4 : 4)),
        gross(
            "lulls-clipped",
            "distribution",
            "clipped",
            field -> field.reshape(U, x -> Math.max(-1.5, x))),
        gross(
            "lulls-doubled",
            "distribution",
            "the lulls stretched",
            field -> field.reshape(U, x -> x < 0 ? 2 * x : x)),
        oddOne("one-record-strong", "stronger", field -> field.scale(2.2)),
        oddOne("one-record-weak", "weaker", field -> field.scale(0.45)));
  }

  private static Defect copy(String id, String cause, Consumer<Field> disguise) {
    return new Defect(
            id,
            "contract",
            cause,
            recipe -> {
              recipe.seed(1);
              recipe.then(disguise);
            })
        .with("records", 6);
  }

  private static List<Defect> copies() {
    return List.of(
        copy(
            "seeds-shifted",
            "shifted by",
            field -> {
              double seconds = 600 * field.random().nextDouble();
              field.eachSeries(values -> field.delay(values, seconds));
            }),
        copy(
            "seeds-mirrored",
            "is the same as",
            field ->
                field.move(
                    point ->
                        new Point(
                            field.request().seed() % 2 == 0 ? -point.y() + 0.0 : point.y(),
                            point.z()))),
        copy(
            "seeds-scaled-and-negated",
            "is the same as",
            field ->
                field.scale(
                    (field.random().nextBoolean() ? 1 : -1) * field.random().nextDouble(0.9, 1.1))),
        gross(
            "w-ignores-the-seed",
            "contract",
            "same random numbers",
            field -> field.series()[W.ordinal()] = field.ofSeed().apply(1)[W.ordinal()]));
  }

  private static List<Defect> means() {
    return Stream.of(
            new Defect(
                "steep-mean",
                "mean-field",
                "falls with height",
                recipe -> recipe.mean(z -> 11 - (z - 90) * (z < 90 ? 14 : 8) / 20)),
            new Defect(
                    "step-in-the-mean",
                    "mean-field",
                    "not smooth",
                    recipe -> recipe.mean(z -> recipe.powerLaw(z) + (z == 60 ? 3 : 0)))
                .onGrid(9),
            new Defect(
                    "rows-upside-down",
                    "shear",
                    "upside down",
                    recipe -> recipe.mean(z -> recipe.powerLaw(180 - z)))
                .with("shear", 0.2),
            gross(
                    "upflow-downwards",
                    "upflow",
                    "opposite sign",
                    field -> field.map(W, value -> value - 11 * Math.tan(Math.toRadians(8))))
                .with("upflow", 8),
            gross("yaw-left-out", "yaw", "not turned at all", field -> {}).with("yaw", 10))
        .map(defect -> defect.with("records", 6))
        .toList();
  }
}
