package org.windtck.engine.internal.drift;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.windtck.analysis.internal.stats.Estimate;
import org.windtck.analysis.internal.stats.Jackknife;
import org.windtck.engine.internal.certificate.StoredEstimate;
import org.windtck.engine.internal.verdict.Risks;

/**
 * How one figure changed between two runs.
 *
 * @param difference new less old, with its error
 * @param base what the difference is a share of
 * @param pairs how many records were compared one by one; 0 if the runs were compared as wholes
 */
public record Shift(String part, Estimate difference, double base, int pairs) {

  /** Compares the estimates of all records, as independent (Welch). */
  static Shift ofWholes(StoredEstimate old, StoredEstimate now, double room) {
    double first = old.error() * old.error();
    double second = now.error() * now.error();
    double freedom =
        first + second == 0
            ? 1
            : Math.pow(first + second, 2)
                / (first * first / Math.max(1, old.freedom())
                    + second * second / Math.max(1, now.freedom()));
    return new Shift(
        now.part(),
        new Estimate(
            now.value() - old.value(), Math.sqrt(first + second), (int) Math.max(1, freedom)),
        base(old.value(), room),
        0);
  }

  /**
   * Compares the opening records in pairs. What a seed puts into both records of a pair cancels,
   * and the test stays valid where the two have nothing in common.
   */
  static Shift ofPairs(StoredEstimate old, StoredEstimate now, double room) {
    List<double[]> differences =
        IntStream.range(0, old.opening().length)
            .mapToObj(i -> new double[] {(double) now.opening()[i] - old.opening()[i]})
            .toList();
    Estimate difference =
        Jackknife.of(differences.get(0), differences.subList(1, differences.size())).get(0);
    return new Shift(now.part(), difference, base(old.opening()[0], room), differences.size() - 1);
  }

  /**
   * A share of a figure near zero, such as a bias, would mean nothing; its limits give the scale.
   */
  private static double base(double value, double room) {
    return Math.max(Math.max(Math.abs(value), room), Double.MIN_NORMAL);
  }

  /** Returns the change as a fraction. */
  public double share() {
    return difference.value() / base;
  }

  boolean isClear(double risk) {
    return Math.abs(difference.value()) > difference.margin(risk);
  }

  /** Writes the change with its 95 % margin, unless that rounds to nothing. */
  public String describe() {
    double margin = difference.margin(Risks.INTERVAL) / base;
    String ofMargin = String.format(Locale.ROOT, " ± %.1f", 100 * margin);
    return String.format(Locale.ROOT, "%+.1f", 100 * share())
        + (ofMargin.equals(" ± 0.0") ? "" : ofMargin)
        + " %"
        + (part.isEmpty() ? "" : " " + part);
  }
}
