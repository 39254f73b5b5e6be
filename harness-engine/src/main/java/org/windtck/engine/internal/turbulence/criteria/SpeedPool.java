package org.windtck.engine.internal.turbulence.criteria;

import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.windtck.analysis.internal.stats.Estimate;
import org.windtck.engine.internal.certificate.Limits;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.verdict.HeldEstimate;
import org.windtck.engine.internal.verdict.Risks;
import org.windtck.engine.internal.verdict.WorkingScale;

/** Pools one figure over the speeds of a load case, each against its own expected value. */
final class SpeedPool {
  private final List<Share> shares;
  private final boolean relative;

  /**
   * One speed's estimate.
   *
   * @param seeds of its records
   * @param weight of each of them
   */
  record Share(HeldEstimate held, Set<String> seeds, double weight) {}

  /** Relative figures become ratios to their expected values; others keep their unit. */
  SpeedPool(List<Share> shares, boolean relative) {
    this.shares = shares;
    this.relative = relative;
  }

  private WorkingScale scale() {
    return shares.stream().allMatch(share -> share.held().scale().equals(WorkingScale.LOG))
        ? WorkingScale.LOG
        : WorkingScale.LINEAR;
  }

  /**
   * Returns a speed's estimate on the common scale, without the bias of its few records, which
   * pooling would not lessen.
   */
  HeldEstimate common(HeldEstimate held) {
    WorkingScale scale = scale();
    double unit = relative ? held.expected() : 1;
    DoubleUnaryOperator working = own -> scale.working(held.scale().natural(own) / unit);
    Estimate own = held.working();
    // A bias beyond the error is that of a fit at its bound, which leaving out records does not
    // show.
    double value = own.value() - new Range(-own.error(), own.error()).nearest(own.bias());
    double error =
        Math.abs(
            working.applyAsDouble(own.value() + own.error()) - working.applyAsDouble(own.value()));
    UnaryOperator<Range> moved =
        range ->
            new Range(
                Math.min(range.low() / unit, range.high() / unit),
                Math.max(range.low() / unit, range.high() / unit));
    return new HeldEstimate(
        held.part(),
        held.share(),
        new Estimate(working.applyAsDouble(value), error, own.freedom()),
        scale,
        held.expected() / unit,
        moved.apply(held.correct()),
        new Limits(
            moved.apply(held.limits().range()),
            held.limits().origin(),
            held.limits().overridden()));
  }

  /** Returns the estimate of all speeds, with a share of the criterion's risk. */
  HeldEstimate pooled(double shareOfRisk) {
    return pooled(0, shares.size(), shareOfRisk);
  }

  /** Returns that of some of them. */
  HeldEstimate pooled(int from, int to, double shareOfRisk) {
    List<Share> some = shares.subList(from, to);
    List<HeldEstimate> own = some.stream().map(share -> common(share.held())).toList();
    double records = some.stream().mapToInt(share -> share.seeds().size()).sum();
    double[] weights =
        MathArrays.normalizeArray(
            some.stream().mapToDouble(share -> share.seeds().size() * share.weight()).toArray(), 1);
    ToDoubleFunction<ToDoubleFunction<HeldEstimate>> mean =
        figure ->
            IntStream.range(0, own.size())
                .mapToDouble(i -> weights[i] * figure.applyAsDouble(own.get(i)))
                .sum();
    double variance = 0;
    double fourths = 0;
    for (int i = 0; i < own.size(); i++) {
      double part = weights[i] * own.get(i).working().error();
      fourths += Math.pow(part, 4) / (own.get(i).working().freedom() + 2);
      for (int j = 0; j < own.size(); j++) {
        variance +=
            part * weights[j] * own.get(j).working().error() * overlap(some.get(i), some.get(j));
      }
    }
    long distinct = some.stream().flatMap(share -> share.seeds().stream()).distinct().count();
    // Satterthwaite's freedom, of the records that are not shared.
    int all = own.stream().mapToInt(held -> held.working().freedom()).sum();
    int least = own.stream().mapToInt(held -> held.working().freedom()).min().orElseThrow();
    Estimate estimate =
        new Estimate(
            mean.applyAsDouble(held -> held.working().value()),
            Math.sqrt(variance),
            (int)
                Math.max(
                    least,
                    Math.min(
                        fourths > 0 ? variance * variance / fourths : all,
                        all * distinct / records)));
    HeldEstimate first = own.get(0);
    Function<Function<HeldEstimate, Range>, Range> range =
        of ->
            new Range(
                mean.applyAsDouble(held -> of.apply(held).low()),
                mean.applyAsDouble(held -> of.apply(held).high()));
    return new HeldEstimate(
        first.part(),
        shareOfRisk,
        estimate,
        first.scale(),
        relative ? 1 : mean.applyAsDouble(HeldEstimate::expected),
        range.apply(HeldEstimate::correct),
        new Limits(
            range.apply(held -> held.limits().range()),
            first.limits().origin(),
            first.limits().overridden()));
  }

  /** Records of one seed are taken to err alike, so that they count once. */
  private static double overlap(Share first, Share second) {
    return first.seeds().stream().filter(second.seeds()::contains).count()
        / Math.sqrt((double) first.seeds().size() * second.seeds().size());
  }

  /** Returns the number of speeds. */
  int size() {
    return shares.size();
  }

  /** Returns the figure's mean share of its criterion's risk. */
  double share() {
    return shares.stream().mapToDouble(each -> each.held().share()).average().orElseThrow();
  }

  /**
   * Returns a guard against an error that is small by chance; it is asked for only where few
   * records are distinct.
   */
  double modelError() {
    return modelError(0, shares.size());
  }

  /** Returns the error that some speeds would have if each scattered like the worst of all. */
  double modelError(int from, int to) {
    double worst =
        shares.stream()
            .mapToDouble(
                share -> common(share.held()).working().error() * Math.sqrt(share.seeds().size()))
            .max()
            .orElseThrow();
    return worst
        / Math.sqrt(
            (double)
                shares.subList(from, to).stream()
                    .flatMap(share -> share.seeds().stream())
                    .distinct()
                    .count());
  }

  /**
   * Says whether the speeds at one end of the range lie further from the others than their errors
   * allow.
   */
  boolean differsFromRest(int from, int to) {
    Estimate own = pooled(from, to, 1).working();
    Estimate rest = (from == 0 ? pooled(to, shares.size(), 1) : pooled(0, from, 1)).working();
    return Math.abs(own.value() - rest.value())
        > new Estimate(0, Math.hypot(own.error(), rest.error()), own.freedom())
            .margin(Risks.FALSE_FAILURE);
  }
}
