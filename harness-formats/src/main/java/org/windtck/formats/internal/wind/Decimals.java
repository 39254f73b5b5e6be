package org.windtck.formats.internal.wind;

import java.math.BigDecimal;
import java.math.MathContext;

/** Recovers the decimal that was meant from a number that was stored in single precision. */
final class Decimals {
  /** Four roundings to single precision. */
  private static final double TOLERANCE = 2.4e-7;

  private Decimals() {}

  /** Returns the shortest decimal within rounding error of a value: 0.2f gives 0.2. */
  static double meant(double value) {
    return shortest(value, TOLERANCE);
  }

  /** Returns the shortest decimal within a relative tolerance of a value. */
  static double shortest(double value, double tolerance) {
    if (!Double.isFinite(value) || value == 0) {
      return value;
    }
    BigDecimal exact = new BigDecimal(value);
    for (int digits = 1; ; digits++) {
      double rounded = exact.round(new MathContext(digits)).doubleValue();
      if (Math.abs(rounded - value) <= tolerance * Math.abs(value)) {
        return rounded;
      }
    }
  }

  /** Prints a value for people, to seven digits and without trailing zeros. */
  static String text(double value) {
    if (!Double.isFinite(value)) {
      return String.valueOf(value);
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(7)).stripTrailingZeros();
    return Math.abs(rounded.scale()) > 12 ? rounded.toString() : rounded.toPlainString();
  }
}
