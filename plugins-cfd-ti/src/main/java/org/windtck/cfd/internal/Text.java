package org.windtck.cfd.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.stream.Collectors;

/** Numbers for messages. */
final class Text {
  private Text() {}

  /** Rounds to two decimals, or to three digits below 1. */
  static String number(double value) {
    if (!Double.isFinite(value)) {
      return String.valueOf(value);
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    BigDecimal rounded =
        Math.abs(value) < 1
            ? exact.round(new MathContext(3))
            : exact.setScale(2, RoundingMode.HALF_UP);
    return rounded.stripTrailingZeros().toPlainString();
  }

  static String degrees(Collection<Double> directions) {
    return directions.stream()
        .map(direction -> number(direction) + "°")
        .collect(Collectors.joining(", "));
  }
}
