package org.windtck.engine.internal.certificate;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The answer for one criterion, or for a run. */
public enum Verdict {
  FAIL,
  INCONCLUSIVE,
  PASS,
  NOT_APPLICABLE;

  /** Orders the verdicts that most need attention first. */
  public static final Comparator<Verdict> WORST_FIRST = Comparator.naturalOrder();

  /** Returns the name that users read and certificates store. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Finds a verdict by that name. */
  public static Optional<Verdict> withId(String id) {
    return Stream.of(values()).filter(verdict -> verdict.id().equals(id)).findFirst();
  }

  /** Combines verdicts: the worst one, and inconclusive if nothing was judged. */
  public static Verdict overall(Stream<Verdict> verdicts) {
    return verdicts
        .filter(verdict -> verdict != NOT_APPLICABLE)
        .min(WORST_FIRST)
        .orElse(INCONCLUSIVE);
  }
}
