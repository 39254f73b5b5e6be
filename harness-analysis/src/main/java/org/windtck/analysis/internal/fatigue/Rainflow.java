package org.windtck.analysis.internal.fatigue;

/** Rainflow counting as in ASTM E1049, with the residue as half cycles. */
public final class Rainflow {
  private Rainflow() {}

  /**
   * Returns the damage-equivalent range (Σ n S^m / cycles)^(1/m), in the unit of the series.
   *
   * @param samples how many values of the array belong to the series
   * @param exponent m of the S–N curve
   * @param cycles how many cycles of that range do the same damage, such as one for each second
   */
  public static double equivalentRange(
      double[] series, int samples, double exponent, double cycles) {
    double[] stack = new double[samples];
    int start = 0;
    int end = 0;
    double damage = 0;
    for (int step = 0; step < samples; step++) {
      if (end - start >= 2
          && (stack[end - 1] - stack[end - 2]) * (series[step] - stack[end - 1]) >= 0) {
        stack[end - 1] = series[step];
      } else if (end == start || series[step] != stack[end - 1]) {
        stack[end++] = series[step];
      }
      while (end - start >= 3
          && Math.abs(stack[end - 1] - stack[end - 2])
              >= Math.abs(stack[end - 2] - stack[end - 3])) {
        double range = Math.pow(Math.abs(stack[end - 2] - stack[end - 3]), exponent);
        if (end - start == 3) {
          damage += range / 2;
          start++;
        } else {
          damage += range;
          stack[end - 3] = stack[end - 1];
          end -= 2;
        }
      }
    }
    for (int peak = start + 1; peak < end; peak++) {
      damage += Math.pow(Math.abs(stack[peak] - stack[peak - 1]), exponent) / 2;
    }
    return Math.pow(damage / cycles, 1 / exponent);
  }
}
