package org.windtck.engine.internal.verdict;

import java.util.function.DoubleUnaryOperator;

/**
 * A rising map to the scale on which a statistic's error is nearly normal. Intervals are symmetric
 * there.
 */
public record WorkingScale(DoubleUnaryOperator toWorking, DoubleUnaryOperator toNatural) {
  private static final double ZERO = 1e-9;

  /** For a statistic of any sign. */
  public static final WorkingScale LINEAR = new WorkingScale(value -> value, value -> value);

  /** For a statistic that cannot be negative, but may well be zero. */
  public static final WorkingScale NON_NEGATIVE =
      new WorkingScale(value -> value, value -> Math.max(0, value));

  /** For a positive statistic. A broken source may give zero, which stays finite here. */
  public static final WorkingScale LOG =
      new WorkingScale(
          value -> Math.log(Math.max(ZERO, value)),
          log -> log < Math.log(2 * ZERO) ? 0 : Math.exp(Math.min(log, 100)));

  /** Maps a value to the working scale. */
  public double working(double natural) {
    return toWorking.applyAsDouble(natural);
  }

  /** Maps a value back. */
  public double natural(double working) {
    return toNatural.applyAsDouble(working);
  }
}
