package org.windtck.benchmarks.internal.defects;

import static org.windtck.api.Component.U;
import static org.windtck.api.Component.V;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Mistakes under the profiles {@code npd}, {@code iec-von-karman} and {@code iec-general}. */
final class OtherModelDefects {
  static final List<Defect> ALL =
      List.of(
          npd(
              "npd-power-law",
              "mean-profile",
              "another profile",
              recipe -> {
                recipe.npd(true);
                recipe.mean(recipe::powerLaw);
              }),
          npd(
              "npd-hub-spectrum-everywhere",
              "uniformity",
              "differs over the grid",
              recipe -> recipe.npd(false)),
          npd(
                  "npd-one-weak-u",
                  "contract",
                  "weaker",
                  recipe -> {
                    recipe.npd(true);
                    recipe.then(
                        field -> field.map(U, value -> field.isOddOne() ? 0.8 * value : value));
                  })
              .with("records", 24),
          under(
              "iec-von-karman",
              "kaimal-for-von-karman",
              "sigma-w",
              "this is Kaimal wind",
              recipe -> {}),
          general(
              "weak-v",
              "sigma-v",
              "at least 0.7",
              recipe -> recipe.then(field -> field.map(V, value -> 0.7 * value))),
          general(
              "filtered",
              "inertial-range",
              "filter",
              recipe ->
                  recipe.spectrum(
                      (model, component, f) -> model.spectrum(component, f) / (1 + f * f))),
          general(
              "short-eddies",
              "inertial-range",
              "too short",
              recipe -> recipe.lengthScaleTimes(0.25)),
          general(
              "independent-points",
              "coherence-u",
              "independent",
              recipe -> recipe.coherence((correct, f, dy, dz) -> 0)));

  private OtherModelDefects() {}

  private static Defect under(
      String profile, String id, String criterion, String cause, Consumer<FieldRecipe> mistake) {
    return new Defect(id, criterion, cause, mistake).with("profile", profile).with("records", 6);
  }

  private static Defect general(
      String id, String criterion, String cause, Consumer<FieldRecipe> mistake) {
    return under("iec-general", "general-" + id, criterion, cause, mistake);
  }

  private static Defect npd(
      String id, String criterion, String cause, Consumer<FieldRecipe> mistake) {
    return under("npd", id, criterion, cause, mistake)
        .with("speeds", 25)
        .with("grid", Map.of("width", 130, "height", 130))
        .with("time-step", 0.5);
  }
}
