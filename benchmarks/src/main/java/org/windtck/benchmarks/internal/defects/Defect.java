package org.windtck.benchmarks.internal.defects;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * A mistake, and how the harness must answer it.
 *
 * @param criterion the check that must fail, with its variant if it has one
 * @param cause words that its reason must hold
 * @param keys of the plan under which it must
 */
public record Defect(
    String id,
    String criterion,
    String cause,
    Consumer<FieldRecipe> mistake,
    Map<String, Object> keys) {
  /** Makes a defect that 50 records on the default grid show. */
  Defect(String id, String criterion, String cause, Consumer<FieldRecipe> mistake) {
    this(id, criterion, cause, mistake, Map.of("speeds", 11, "records", 50));
  }

  /** Makes one that spoils the finished fluctuations so grossly that six seeds show it. */
  static Defect gross(String id, String criterion, String cause, Consumer<Field> change) {
    return new Defect(id, criterion, cause, recipe -> recipe.then(change)).with("records", 6);
  }

  Defect with(String key, Object value) {
    Map<String, Object> more = new LinkedHashMap<>(keys);
    more.put(key, value);
    return new Defect(id, criterion, cause, mistake, more);
  }

  /** Returns the defect on a grid of so many points a side, 10 m apart. */
  Defect onGrid(int side) {
    int span = 10 * (side - 1);
    return with("grid", Map.of("columns", side, "rows", side, "width", span, "height", span));
  }

  /** Returns the same mistake in a Mann box, held to that model. */
  Defect underMann() {
    return new Defect(
            "mann-" + id,
            criterion,
            cause,
            recipe -> {
              recipe.mann(Map.of());
              mistake.accept(recipe);
            },
            keys)
        .with("profile", "iec-mann");
  }

  @Override
  public String toString() {
    return id;
  }
}
