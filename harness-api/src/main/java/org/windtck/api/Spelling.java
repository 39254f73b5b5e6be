package org.windtck.api;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Finds what a mistyped key was meant to be. */
final class Spelling {
  private Spelling() {}

  static String advice(String typed, Collection<String> known) {
    if (known.isEmpty()) {
      return "no key is taken here";
    }
    String nearest =
        Collections.min(
            known,
            Comparator.<String>comparingInt(key -> distance(typed, key))
                .thenComparing(key -> !key.startsWith(typed)));
    String all = "known here: " + String.join(", ", known);
    boolean close = distance(typed, nearest) <= Math.max(2, nearest.length() / 3);
    return close ? "did you mean '" + nearest + "'? (" + all + ")" : all;
  }

  /** Levenshtein distance, ignoring case. This module has no dependency that offers it. */
  private static int distance(String first, String second) {
    int[] row = IntStream.rangeClosed(0, second.length()).toArray();
    for (int i = 1; i <= first.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= second.length(); j++) {
        int replace = diagonal + (first.regionMatches(true, i - 1, second, j - 1, 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[second.length()];
  }
}
