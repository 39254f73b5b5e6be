package org.windtck.benchmarks.internal.defects;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.windtck.api.Component;

/**
 * A defect of adjustable size, aimed at one criterion.
 *
 * @param what describes the defect
 * @param components how many the criterion needs; u alone is quicker
 * @param first a size that is too small to be caught
 * @param step by how much the size is raised, until it is caught
 */
public record Dial(
    String criterion,
    String what,
    int components,
    double first,
    double step,
    BiConsumer<FieldRecipe, Double> mistake) {

  /** A dial for each kind of criterion; a size is a fraction unless the description names it. */
  public static final List<Dial> ALL =
      Stream.of(strength(), shape(), gusts("3s"), gusts("10s")).flatMap(List::stream).toList();

  /** Returns what the source's option {@code defect} calls the dial. */
  public String id() {
    return criterion + ": " + what;
  }

  private static List<Dial> strength() {
    return List.of(
        new Dial(
            "mean-speed",
            "mean too high",
            1,
            0.02,
            0.001,
            (recipe, size) -> recipe.meanTimes(1 + size)),
        sigma(Component.U, "too high", 0.11, 1),
        sigma(Component.U, "too low", 0.05, -1),
        sigma(Component.V, "too high", 0.08, 1),
        sigma(Component.V, "too low", 0.05, -1),
        sigma(Component.W, "too high", 0.10, 1),
        sigma(Component.W, "too low", 0.05, -1),
        new Dial(
            "uniformity",
            "σ_u too low at one point",
            1,
            0.16,
            0.01,
            (recipe, size) ->
                recipe.then(
                    field -> Field.map(field.of(Component.U)[0], value -> (1 - size) * value))));
  }

  private static Dial sigma(Component component, String what, double first, int sign) {
    return new Dial(
        "sigma-" + component.symbol(),
        "σ " + what,
        component == Component.U ? 1 : 3,
        first,
        0.005,
        (recipe, size) ->
            recipe.then(field -> field.map(component, value -> (1 + sign * size) * value)));
  }

  private static List<Dial> shape() {
    return List.of(
        new Dial(
            "length-scale",
            "L_u too long",
            1,
            0.18,
            0.02,
            (recipe, size) -> recipe.lengthScaleTimes(1 + size)),
        new Dial(
            "length-scale",
            "L_u too short",
            1,
            0.16,
            0.02,
            (recipe, size) -> recipe.lengthScaleTimes(1 - size)),
        band(Component.U),
        band(Component.V),
        band(Component.W),
        new Dial(
            "coherence-c1",
            "C1 too high",
            1,
            0.16,
            0.01,
            (recipe, size) -> recipe.coherenceConstantsTimes(1 + size, 1)),
        new Dial(
            "coherence-c1",
            "C1 too low",
            1,
            0.15,
            0.01,
            (recipe, size) -> recipe.coherenceConstantsTimes(1 - size, 1)),
        new Dial(
            "coherence-c2",
            "C2 too high",
            1,
            1.1,
            0.1,
            (recipe, size) -> recipe.coherenceConstantsTimes(1, 1 + size)),
        new Dial(
            "coherence-c2",
            "C2 too low",
            1,
            0.6,
            0.05,
            (recipe, size) -> recipe.coherenceConstantsTimes(1, 1 - size)));
  }

  private static Dial band(Component spoiled) {
    return new Dial(
        "spectrum-" + spoiled.symbol(),
        "too much power at 0.11–0.21 Hz",
        spoiled == Component.U ? 1 : 3,
        0.24,
        0.02,
        (recipe, size) ->
            recipe.spectrum(
                (model, component, f) ->
                    model.spectrum(component, f)
                        * (component == spoiled && f > 63.5 / 600 && f < 127.5 / 600
                            ? 1 + size
                            : 1)));
  }

  private static List<Dial> gusts(String time) {
    return Stream.of("mean", "cov", "tail")
        .map(
            kind ->
                new Dial(
                    "gust-" + kind + "-" + time,
                    "heavy tails, x + size · x³",
                    1,
                    0.02,
                    0.02,
                    (recipe, size) ->
                        recipe.then(
                            field -> field.reshape(Component.U, x -> x + size * x * x * x))))
        .toList();
  }
}
