package org.windtck.analysis.internal.mann;

/** Knots evenly spaced in ln k₁L from 10⁻⁴ to 10⁴, and cubic interpolation between them. */
record Knots(int perDecade) {
  private static final int DECADES = 8;
  private static final double LN_10 = Math.log(10);

  static final double FIRST = 1e-4;
  static final double LAST = 1e4;

  int count() {
    return DECADES * perDecade + 1;
  }

  /** Returns k₁L at a knot. */
  double at(int knot) {
    return FIRST * Math.pow(10, (double) knot / perDecade);
  }

  /** Interpolates values given at the knots. Outside them the end values hold. */
  double interpolate(double[] values, double k1) {
    double position = Math.max(0, Math.min(count() - 1, Math.log(k1 / FIRST) / LN_10 * perDecade));
    int first = stencil(position, count());
    return cubic(
        position - first, values[first], values[first + 1], values[first + 2], values[first + 3]);
  }

  /** Returns the first of the four knots around a position. */
  static int stencil(double position, int count) {
    return Math.max(0, Math.min(count - 4, (int) position - 1));
  }

  /** Evaluates the cubic through four values at 0, 1, 2 and 3. */
  static double cubic(double x, double a, double b, double c, double d) {
    return a + x * (b - a + (x - 1) / 2 * (c - 2 * b + a + (x - 2) / 3 * (d - 3 * c + 3 * b - a)));
  }
}
