package org.windtck.engine.internal.steady;

import java.util.List;
import org.windtck.engine.internal.certificate.NumberText;

/** Writes figures so that the columns of a table line up. */
final class ScoreText {
  static final String NONE = "–";
  private static final int MOST_NAMES = 12;

  private ScoreText() {}

  static String intensity(double fraction) {
    return NumberText.fixed(fraction, 4);
  }

  static String signed(double fraction) {
    return (fraction >= 0.00005 ? "+" : "") + intensity(fraction);
  }

  static String percent(double fraction) {
    return Double.isFinite(fraction) ? NumberText.fixed(100 * fraction, 1) + " %" : NONE;
  }

  static String degrees(double direction) {
    return NumberText.of(direction) + "°";
  }

  /** Joins the first names, and counts the rest. */
  static String some(List<String> names, String separator) {
    return NumberText.some(names, MOST_NAMES, separator, "");
  }
}
