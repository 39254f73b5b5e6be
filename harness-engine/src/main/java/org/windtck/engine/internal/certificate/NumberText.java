package org.windtck.engine.internal.certificate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.windtck.api.Point;

/** Writes numbers for people, the same in every locale. */
public final class NumberText {
  private NumberText() {}

  /** Rounds to four significant digits, without trailing zeros. */
  public static String of(double value) {
    return rounded(value, 4);
  }

  /** Writes a value with its unit, which may be empty. */
  public static String of(double value, String unit) {
    return unit.isEmpty() ? of(value) : of(value) + " " + unit;
  }

  /** Writes a range as "1 to 2", "up to 2" or "from 1". */
  public static String of(Range range) {
    if (Double.isInfinite(range.low())) {
      return Double.isInfinite(range.high()) ? "unbounded" : "up to " + of(range.high());
    }
    return Double.isInfinite(range.high())
        ? "from " + of(range.low())
        : of(range.low()) + " to " + of(range.high());
  }

  /** Writes a point's coordinates. */
  public static String of(Point point) {
    return "y = " + of(point.y(), "m") + ", z = " + of(point.z(), "m");
  }

  /** Rounds to two significant digits. */
  public static String rough(double value) {
    return rounded(value, 2);
  }

  /** Writes a stated value in full, without the noise of single precision. */
  public static String exact(double value) {
    return rounded(value, 7);
  }

  /** Writes a fraction as a percentage of two significant digits, or three from 100 %. */
  public static String percent(double fraction) {
    return rounded(100 * fraction, Math.abs(fraction) < 1 ? 2 : 3) + " %";
  }

  /** Writes so many decimals, so that a column lines up; a dash if the value is not finite. */
  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
        : "–";
  }

  /** Writes "1 record" or "2 records". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Joins at most so many names; the last place counts those that do not fit. */
  public static String some(List<String> names, int most) {
    return some(names, most, ", ", "");
  }

  /** Joins names likewise with a separator; a noun, if not empty, says what is counted. */
  public static String some(List<String> names, int most, String separator, String noun) {
    int rest = names.size() - most + 1;
    return names.size() <= most
        ? String.join(separator, names)
        : String.join(separator, names.subList(0, most - 1))
            + " and "
            + (noun.isEmpty() ? rest + " more" : count(rest, "more " + noun));
  }

  private static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return String.valueOf(value);
    }
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    boolean extreme = value != 0 && (Math.abs(value) < 1e-6 || Math.abs(value) >= 1e9);
    return extreme ? rounded.toString() : rounded.toPlainString();
  }
}
