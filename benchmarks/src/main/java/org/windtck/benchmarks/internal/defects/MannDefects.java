package org.windtck.benchmarks.internal.defects;

import static org.windtck.api.Component.U;
import static org.windtck.api.Component.V;
import static org.windtck.api.Component.W;
import static org.windtck.benchmarks.internal.defects.Defect.gross;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.windtck.api.Point;

/** Mistakes that are made with Mann boxes. */
final class MannDefects {
  static final List<Defect> ALL =
      Stream.of(
              gross(
                  "v-negated",
                  "uv-coherence",
                  "wrong sign",
                  field -> field.map(V, value -> -value)),
              gross(
                  "columns-reversed",
                  "uv-coherence",
                  "reverse order",
                  field -> field.move(point -> new Point(-point.y() + 0.0, point.z()))),
              gross(
                  "v-of-another-seed",
                  "uv-coherence",
                  "another seed",
                  field ->
                      field.series()[V.ordinal()] =
                          field.ofSeed().apply(~field.request().seed())[V.ordinal()]),
              gross(
                  "w-negated",
                  "uw-correlation",
                  "sign is wrong",
                  field -> field.map(W, value -> -value)),
              gross(
                  "read-backwards",
                  "eddy-tilt",
                  "backwards",
                  field -> field.eachSeries(Field::reverse)),
              gross(
                  "coherent-small-eddies",
                  "coherence-high",
                  "stay coherent",
                  field -> field.shareUAbove(0.2)),
              gross(
                      "row-of-w-late",
                      "neighbours",
                      "reversed or shifted",
                      field ->
                          field.at(
                              W,
                              point -> point.z() == 80,
                              (point, values) -> field.delay(values, 200)))
                  .onGrid(7),
              gross(
                  "lulls-clipped",
                  "distribution",
                  "clipped",
                  field -> field.reshape(U, x -> Math.max(-1.5, x))),
              made("gamma-3", "sigma-w", "Γ = ", Map.of("gamma", 3)),
              made("half-length-scale", "length-scale", "L = ", Map.of("length-scale", 16.8)),
              made(
                  "uncompensated",
                  "spectrum-u",
                  "no high-frequency compensation",
                  Map.of("compensation", false)),
              made("not-padded", "coherence-u", "periodic across the rotor", Map.of("padding", 1))
                  .onGrid(8))
          .map(Defect::underMann)
          .toList();

  private MannDefects() {}

  private static Defect made(String id, String criterion, String cause, Map<String, ?> options) {
    return new Defect(id, criterion, cause, recipe -> recipe.mann(options)).with("records", 24);
  }
}
