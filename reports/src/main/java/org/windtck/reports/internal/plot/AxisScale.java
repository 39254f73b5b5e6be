package org.windtck.reports.internal.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.windtck.engine.internal.certificate.exhibit.Axis;

/**
 * The range of an axis, and its ticks.
 *
 * @param low the lower end; its logarithm on a logarithmic axis
 * @param high the upper end, likewise
 */
record AxisScale(Axis axis, double low, double high) {
  /** Larger values are left out, so that differences cannot overflow. */
  private static final double LARGEST = 1e300;

  private static final double SMALLEST = 1e-300;
  private static final double PADDING = 0.04;

  /** A grid line, which is a minor one if it has no label. */
  record Tick(double value, String label) {}

  /** Fits a scale around the values that the axis can show. Bars stand on zero, unpadded. */
  static AxisScale around(Axis axis, DoubleStream values, boolean fromZero) {
    boolean log = isLog(axis);
    DoubleSummaryStatistics shown =
        values.filter(v -> shows(axis, v)).map(v -> log ? Math.log10(v) : v).summaryStatistics();
    double low = shown.getCount() == 0 ? 0 : shown.getMin();
    double high = shown.getCount() == 0 ? 1 : shown.getMax();
    if (!axis.categories().isEmpty()) {
      return new AxisScale(
          axis, Math.min(low, -0.5), Math.max(high, axis.categories().size() - 0.5));
    }
    boolean anchored = fromZero && !log;
    if (anchored) {
      low = Math.min(low, 0);
      high = Math.max(high, 0);
    }
    double size = Math.max(Math.abs(low), Math.abs(high));
    if (high - low <= Math.max(1e-9 * (log ? 1 : size), SMALLEST)) {
      double half = log || size < 1e9 * SMALLEST ? 0.5 : 0.1 * size;
      return new AxisScale(axis, low - half, high + half);
    }
    double padding = PADDING * (high - low);
    double paddedLow = anchored && low == 0 ? 0 : low - padding;
    return log
        ? new AxisScale(axis, Math.max(paddedLow, -301), Math.min(high + padding, 301))
        : new AxisScale(axis, paddedLow, high + padding);
  }

  private static boolean isLog(Axis axis) {
    return axis.logarithmic() && axis.categories().isEmpty();
  }

  private static boolean shows(Axis axis, double value) {
    return Math.abs(value) < LARGEST && (!isLog(axis) || value > SMALLEST);
  }

  boolean shows(double value) {
    return shows(axis, value);
  }

  boolean categorical() {
    return !axis.categories().isEmpty();
  }

  /** Returns the position from 0 to 1. A value beyond an end gives that end. */
  double fraction(double value) {
    double position = isLog(axis) ? Math.log10(Math.max(value, 0)) : value;
    return Math.max(0, Math.min(1, (position - low) / (high - low)));
  }

  /** Returns ticks, of which at most about the given number have a label. */
  List<Tick> ticks(int labels) {
    if (categorical()) {
      List<String> names = axis.categories();
      int stride = (names.size() + labels - 1) / labels;
      return IntStream.iterate(0, i -> i < names.size(), i -> i + stride)
          .mapToObj(i -> new Tick(i, names.get(i)))
          .toList();
    }
    if (!isLog(axis)) {
      return evenTicks(low, high, labels);
    }
    return high - low < 1
        ? evenTicks(Math.pow(10, low), Math.pow(10, high), labels - 1)
        : decadeTicks(labels);
  }

  private static List<Tick> evenTicks(double from, double to, int labels) {
    double least = (to - from) / Math.max(labels, 3);
    int exponent = (int) Math.floor(Math.log10(least));
    double ratio = least / Math.pow(10, exponent);
    int digit = ratio <= 1 ? 1 : ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10;
    BigDecimal step = BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent).stripTrailingZeros();
    List<Tick> ticks = new ArrayList<>();
    for (long i = (long) Math.ceil(from / step.doubleValue()); i * step.doubleValue() <= to; i++) {
      BigDecimal value = step.multiply(BigDecimal.valueOf(i));
      ticks.add(new Tick(value.doubleValue(), label(value, Math.abs(exponent) > 5)));
    }
    return ticks;
  }

  private List<Tick> decadeTicks(int labels) {
    int stride = (int) Math.ceil((high - low) / labels);
    boolean roomy = 3 * (high - low) <= labels;
    boolean scientific = low < -5 || high > 6;
    List<Tick> ticks = new ArrayList<>();
    for (int decade = (int) Math.floor(low); decade <= high; decade++) {
      for (int digit = 1; digit <= (high - low > 6 ? 1 : 9); digit++) {
        double position = decade + Math.log10(digit);
        if (position >= low && position <= high && decade % stride == 0) {
          BigDecimal value = BigDecimal.valueOf(digit).scaleByPowerOfTen(decade);
          boolean labelled = digit == 1 || (roomy && (digit == 2 || digit == 5));
          ticks.add(new Tick(value.doubleValue(), labelled ? label(value, scientific) : ""));
        }
      }
    }
    return ticks;
  }

  private static String label(BigDecimal value, boolean scientific) {
    if (value.signum() == 0) {
      return "0";
    }
    int exponent = value.precision() - value.scale() - 1;
    String text =
        scientific && exponent != 0
            ? value.scaleByPowerOfTen(-exponent).stripTrailingZeros().toPlainString()
                + "e"
                + exponent
            : value.toPlainString();
    return text.replace('-', '−');
  }
}
