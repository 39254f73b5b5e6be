package org.windtck.benchmarks.internal.defects;

import java.util.function.Consumer;

/**
 * A mistake, and how the harness must answer it.
 *
 * @param criterion the check that must fail, with its variant if it has one
 * @param cause words that its reason must hold
 */
public record Defect(String id, String criterion, String cause, Consumer<FieldRecipe> mistake) {

  @Override
  public String toString() {
    return id;
  }
}
