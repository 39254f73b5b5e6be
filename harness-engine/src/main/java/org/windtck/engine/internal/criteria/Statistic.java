package org.windtck.engine.internal.criteria;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.windtck.engine.internal.summary.Pool;
import org.windtck.engine.internal.verdict.Scale;

/**
 * An estimator, ready for one condition.
 *
 * @param parts names its figures; one empty name where there is a single figure
 * @param shares how the risk of the joint interval is split between them; they sum to 1
 * @param working gives the figures of any pool, on the working scale
 */
record Statistic(
    Scale scale, List<String> parts, double[] shares, Function<Pool, double[]> working) {

  /** Makes a statistic whose figures take equal shares of the risk. */
  Statistic(Scale scale, List<String> parts, Function<Pool, double[]> working) {
    this(scale, parts, parts.stream().mapToDouble(part -> 1.0 / parts.size()).toArray(), working);
  }

  /** Makes a statistic of one figure, from its natural value. */
  static Statistic of(Scale scale, ToDoubleFunction<Pool> natural) {
    return new Statistic(
        scale, List.of(""), pool -> new double[] {scale.working(natural.applyAsDouble(pool))});
  }
}
