package org.windtck.engine.internal.drift;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What became of one result.
 *
 * @param old null for a result that is new
 * @param now null for one that has vanished
 * @param shift that of the figure which says most; null where the two share no figure
 */
public record Change(
    Snapshot.Key key,
    Snapshot.@Nullable Item old,
    Snapshot.@Nullable Item now,
    @Nullable Shift shift,
    Kind kind) {

  /** The kinds of change, gravest first. */
  public enum Kind {
    DRIFT("drift", true),
    VANISHED("vanished", true),
    NOW_FAILS("now fails", true),
    NO_LONGER_JUDGED("no longer judged", true),
    OTHER_VERDICT("other verdict", false),
    NEW("new", false),
    NONE("no drift", false);

    private final String words;
    private final boolean regression;

    Kind(String words, boolean regression) {
      this.words = words;
      this.regression = regression;
    }

    /** Returns what tables call the kind. */
    public String words() {
      return words;
    }

    /** Says whether the kind fails the comparison. */
    public boolean isRegression() {
      return regression;
    }
  }

  /** The header of {@link #row}. */
  public static final List<String> HEADER =
      List.of("finding", "criterion", "condition", "old", "new", "change");

  /** Returns old beside new. */
  public List<String> row() {
    return List.of(
        kind.words(),
        key.check(),
        key.condition(),
        old == null ? "" : old.describe(),
        now == null ? "" : now.describe(),
        shift == null ? "" : shift.describe());
  }

  /** Says in a few words what happened. */
  public String describe() {
    String what =
        switch (kind) {
          case DRIFT -> "drifted by " + Objects.requireNonNull(shift).describe();
          case VANISHED -> "has vanished";
          case NEW -> "is new";
          case NONE -> "has not drifted";
          case NOW_FAILS, NO_LONGER_JUDGED, OTHER_VERDICT ->
              "went from "
                  + Objects.requireNonNull(old).verdict().id()
                  + " to "
                  + Objects.requireNonNull(now).verdict().id();
        };
    return key.check() + " " + what + " (" + key.condition() + ")";
  }
}
