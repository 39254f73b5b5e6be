package org.windtck.api;

import java.util.Locale;

/** A component of the wind vector. */
public enum Component {
  /** Along the mean wind. */
  U,
  /** To the left of the mean wind, looking downwind. */
  V,
  /** Up. */
  W;

  /** Returns {@code u}, {@code v} or {@code w}. */
  public String symbol() {
    return name().toLowerCase(Locale.ROOT);
  }
}
