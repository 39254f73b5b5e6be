package org.windtck.formats.internal.logger;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.windtck.formats.internal.table.TableReader;

/**
 * How a table's rows follow each other, judged from its start.
 *
 * @param start the first time in seconds, or NaN if no row has one
 * @param timeStep seconds between rows: negative if the newest comes first, NaN if unknown
 * @param tick seconds between stamps where several samples share each stamp, else 0
 */
public record Pace(double start, double timeStep, double tick) {
  private static final int USUAL_ROWS = 2000;
  private static final int MOST_ROWS = 100_000;
  private static final int LEAST_STAMPS = 6;

  /** Steps longer than this many usual ones are gaps. Jitter alone stays below it. */
  private static final double GAP = 1.9;

  /** A step from one stamp to the next, and the rows that bore the first. */
  private record Step(double seconds, int rows) {}

  static Pace measure(TableReader table, DoubleSupplier clock) {
    List<Step> steps = new ArrayList<>();
    double start = Double.NaN;
    double last = Double.NaN;
    int lastContent = 0;
    int run = 0;
    int sharing = 0;
    int rows = 0;
    while (rows < (steps.size() < LEAST_STAMPS ? MOST_ROWS : USUAL_ROWS) && table.next()) {
      double time = clock.getAsDouble();
      if (Double.isNaN(time)) {
        continue;
      }
      int content = table.columns().all().stream().map(table::text).toList().hashCode();
      if (rows++ == 0) {
        start = time;
      } else if (time != last) {
        steps.add(new Step(time - last, run));
        run = 0;
      } else if (content != lastContent) {
        sharing++;
      }
      run++;
      last = time;
      lastContent = content;
    }
    return steps.isEmpty() ? new Pace(start, Double.NaN, 0) : of(start, steps, sharing > rows / 10);
  }

  private static Pace of(double start, List<Step> steps, boolean coarse) {
    // A file may start within a tick, so the first step says nothing of the rate.
    List<Step> whole = coarse && steps.size() > 1 ? steps.subList(1, steps.size()) : steps;
    double usual = whole.stream().mapToDouble(Step::seconds).sorted().toArray()[whole.size() / 2];
    List<Step> regular =
        whole.stream().filter(s -> s.seconds() / usual > 0 && s.seconds() / usual < GAP).toList();
    double seconds = regular.stream().mapToDouble(Step::seconds).sum();
    int rows = coarse ? regular.stream().mapToInt(Step::rows).sum() : regular.size();
    return new Pace(start, neat(seconds / rows), coarse ? Math.abs(usual) : 0);
  }

  /** Loggers run at whole rates or whole seconds; what is left is the noise of the stamps. */
  private static double neat(double step) {
    for (double neat : new double[] {1 / Math.rint(1 / step), Math.rint(step)}) {
      if (Math.abs(neat / step - 1) < 0.003) {
        return neat;
      }
    }
    return Double.isFinite(step)
        ? new BigDecimal(step).round(new MathContext(4)).doubleValue()
        : Double.NaN;
  }
}
