package org.windtck.engine.internal.certificate;

import org.jspecify.annotations.Nullable;

/**
 * What one test asks, whatever the source.
 *
 * @param criterion the id that plans and the docs use, such as {@code length-scale}
 * @param variant which case of the criterion, such as {@code lateral}; null for the main one
 * @param title what is measured, in a few words
 * @param method how it is measured, in a sentence or two
 */
public record Check(String criterion, @Nullable String variant, String title, String method) {

  /** The criterion on the soundness of a source's data. */
  public static final String CONTRACT = "contract";

  /** The criterion that holds what files state to what was ordered. */
  public static final String CLAIM = "claim";

  /** The criterion under which a comparison with a baseline is stored. */
  public static final String DRIFT = "drift";

  /** Returns the criterion for a line that has no title; one id says nothing by itself. */
  public String spelledOut() {
    return criterion.equals(CONTRACT) ? CONTRACT + " (soundness of the data)" : criterion;
  }

  /** Returns the criterion with its variant, unique within a condition. */
  public String name() {
    return variant == null ? criterion : criterion + " (" + variant + ")";
  }
}
