package org.windtck.benchmarks.internal.defects;

import static org.windtck.api.Component.U;
import static org.windtck.api.Component.V;
import static org.windtck.api.Component.W;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Mistakes that are made in real generators. */
public final class DefectCatalogue {
  private static final double TWO_PI = 2 * Math.PI;

  /** Every defect. */
  public static final List<Defect> ALL =
      Stream.of(
              level(),
              spectra(),
              additions(),
              coherence(),
              tails(),
              data(),
              FieldDefects.ALL,
              MannDefects.ALL,
              OtherModelDefects.ALL)
          .flatMap(List::stream)
          .toList();

  private DefectCatalogue() {}

  private static Consumer<FieldRecipe> after(Consumer<Field> change) {
    return recipe -> recipe.then(change);
  }

  private static List<Defect> level() {
    return List.of(
        new Defect(
            "one-sided-as-two-sided",
            "sigma-u",
            "variance is doubled",
            after(field -> field.scale(Math.sqrt(2)))),
        new Defect(
            "two-sided-as-one-sided",
            "sigma-u",
            "variance is halved",
            after(field -> field.scale(Math.sqrt(0.5)))),
        new Defect(
            "summed-over-rad-per-s",
            "sigma-u",
            "2π times too large",
            after(field -> field.scale(Math.sqrt(TWO_PI)))),
        new Defect("class-a-for-b", "sigma-v", "class A", after(field -> field.scale(0.16 / 0.14))),
        new Defect(
            "isotropic", "sigma-w", "isotropic", after(field -> field.map(W, value -> 2 * value))),
        new Defect("v-and-w-swapped", "sigma-v", "swapped", after(field -> field.swap(V, W))),
        new Defect("u-and-v-swapped", "sigma-u", "swapped", after(field -> field.swap(U, V))),
        new Defect(
            "weak-top-row",
            "uniformity",
            "differs over the grid",
            after(
                field ->
                    Stream.of(field.of(U))
                        .skip(6)
                        .forEach(values -> Field.map(values, value -> 0.7 * value)))),
        new Defect(
            "mean-left-out", "mean-speed", "add the mean wind", recipe -> recipe.meanTimes(0)),
        new Defect(
            "profile-anchored-at-10-m",
            "mean-speed",
            "another height",
            recipe -> recipe.meanTimes(Math.pow(recipe.request().hubHeight() / 10, 0.2))));
  }

  private static List<Defect> spectra() {
    return List.of(
        new Defect(
            "lambda-as-length-scale",
            "length-scale",
            "Λ₁ looks used as L_u",
            recipe -> recipe.lengthScaleTimes(1 / 8.1)),
        new Defect(
                "rad-per-s-for-hz",
                "length-scale",
                "rad/s where it takes Hz",
                recipe ->
                    recipe.spectrum(
                        (model, component, f) -> TWO_PI * model.spectrum(component, TWO_PI * f)))
            .with("records", 100),
        new Defect(
            "hz-for-rad-per-s",
            "length-scale",
            "Hz where it takes rad/s",
            recipe ->
                recipe.spectrum(
                    (model, component, f) -> model.spectrum(component, f / TWO_PI) / TWO_PI)),
        new Defect(
            "half-length-scale",
            "length-scale",
            "too short",
            recipe -> recipe.lengthScaleTimes(0.5)),
        new Defect(
            "wrong-time-step",
            "length-scale",
            "time step looks",
            recipe -> recipe.timeStepTimes(2)),
        new Defect(
            "exponent-two",
            "spectrum-u",
            "exponent",
            recipe ->
                recipe.spectrum(
                    (model, component, f) ->
                        1.5
                            * model.spectrum(component, 0)
                            * Math.pow(
                                model.spectrum(component, f) / model.spectrum(component, 0), 1.2))),
        new Defect(
            "low-pass-filter",
            "spectrum-u",
            "high frequencies are missing",
            recipe ->
                recipe.spectrum(
                    (model, component, f) -> model.spectrum(component, f) / (1 + f * f))),
        new Defect(
            "coarse-quantisation",
            "spectrum-u",
            "quantis",
            after(field -> field.eachSeries(values -> Field.map(values, Math::rint)))));
  }

  private static List<Defect> additions() {
    return List.of(
        new Defect(
                "aliased",
                "spectrum-u",
                "aliasing",
                recipe ->
                    recipe.spectrum(
                        (model, component, f) ->
                            model.spectrum(component, f)
                                + IntStream.rangeClosed(1, 200)
                                    .mapToDouble(
                                        fold ->
                                            model.spectrum(component, fold - f)
                                                + model.spectrum(component, fold + f))
                                    .sum()))
            .with("time-step", 1),
        new Defect(
            "white-noise",
            "spectrum-u",
            "noise",
            after(field -> field.map(U, value -> value + 0.3 * field.random().nextGaussian()))),
        new Defect(
            "tone",
            "spectrum-u",
            "tone",
            after(field -> field.addToU(time -> 0.6 * Math.sin(TWO_PI * 0.3 * time)))),
        Defect.gross(
            "tone-above-load-band",
            "spectrum-high",
            "tone",
            field -> field.addToU(time -> 1.2 * Math.sin(TWO_PI * 2.2 * time))));
  }

  private static List<Defect> coherence() {
    return List.of(
        new Defect(
            "squared-coherence",
            "coherence-c1",
            "squared",
            recipe -> recipe.coherenceConstantsTimes(2, 1)),
        new Defect(
            "root-of-coherence",
            "coherence-c1",
            "root",
            recipe -> recipe.coherenceConstantsTimes(0.5, 1)),
        new Defect(
            "coherence-in-rad-per-s",
            "coherence-c1",
            "rad/s",
            recipe -> recipe.coherenceConstantsTimes(TWO_PI, 1 / TWO_PI)),
        new Defect(
            "independent-points",
            "coherence-c1",
            "independent",
            recipe -> recipe.coherence((correct, f, dy, dz) -> 0)),
        new Defect(
            "one-series-for-all-points",
            "coherence-c1",
            "the same wind",
            recipe -> recipe.coherence((correct, f, dy, dz) -> 1)),
        new Defect(
            "rows-made-apart",
            "coherence-c1 (vertical)",
            "independent",
            recipe ->
                recipe.coherence(
                    (correct, f, dy, dz) -> dz == 0 ? correct.at(f, Math.abs(dy)) : 0)),
        new Defect(
            "distances-added",
            "coherence-c1 (inclined)",
            "|Δy| + |Δz|",
            recipe ->
                recipe.coherence(
                    (correct, f, dy, dz) -> correct.at(f, Math.abs(dy) + Math.abs(dz)))),
        new Defect(
            "davenport-coherence",
            "coherence-c2",
            "left out",
            recipe -> recipe.coherenceConstantsTimes(1, 0)));
  }

  private static List<Defect> tails() {
    return List.of(
        new Defect(
            "clipped-tails",
            "gust-tail-3s",
            "clipped",
            after(field -> field.reshape(U, x -> Math.max(-2, Math.min(2, x))))),
        new Defect(
            "heavy-tails",
            "gust-tail-3s",
            "heavy tails",
            after(field -> field.reshape(U, x -> x + 0.1 * x * x * x))),
        new Defect(
            "skewed",
            "gust-mean-10s",
            "skewness",
            after(field -> field.reshape(U, x -> x - 0.1 * x * x))));
  }

  private static List<Defect> data() {
    return List.of(
        new Defect(
            "repeating-record",
            "contract",
            "repeats itself after 300 s",
            after(
                field ->
                    field.eachSeries(
                        values ->
                            System.arraycopy(
                                values, 0, values, values.length / 2, values.length / 2)))),
        new Defect("ignored-seed", "contract", "seed looks ignored", recipe -> recipe.seed(1)),
        new Defect(
            "seeded-by-the-clock",
            "contract",
            "another record when it was asked for again",
            recipe -> recipe.seed(System.nanoTime())),
        new Defect(
            "dead-point", "contract", "u is dead", after(field -> Arrays.fill(field.of(U)[2], 0))),
        new Defect(
            "end-not-filled",
            "contract",
            "stuck at one value",
            after(
                field ->
                    field.eachSeries(
                        values -> Arrays.fill(values, 2 * values.length / 3, values.length, 0)))),
        new Defect("spike", "contract", "u has a spike", after(field -> field.of(U)[4][500] += 40)),
        new Defect(
            "not-a-number", "contract", "NaN", after(field -> field.of(W)[4][100] = Float.NaN)),
        new Defect(
            "components-share-random-numbers",
            "contract",
            "same random numbers",
            after(DefectCatalogue::copyVToW)));
  }

  private static void copyVToW(Field field) {
    Arrays.setAll(field.of(W), point -> field.of(V)[point].clone());
    field.map(W, value -> 0.615 * value);
  }
}
