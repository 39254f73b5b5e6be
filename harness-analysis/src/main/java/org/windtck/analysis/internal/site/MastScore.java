package org.windtck.analysis.internal.site;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Means over one mast's directions, each weighted by its count.
 *
 * @param wbias the mean of modelled minus measured (Casella et al., equation 14)
 * @param wrmse the root of the mean squared error
 * @param ratio the mean of measured over modelled (equation 17); infinite where a modelled value is
 *     0
 */
public record MastScore(
    String mast,
    int directions,
    double measured,
    double modelled,
    double wbias,
    double wrmse,
    double ratio) {

  static MastScore of(String mast, List<Comparison> own) {
    return new MastScore(
        mast,
        own.size(),
        mean(own, Comparison::measured),
        mean(own, Comparison::modelled),
        mean(own, Comparison::error),
        Math.sqrt(mean(own, each -> each.error() * each.error())),
        mean(own, each -> each.measured() / each.modelled()));
  }

  private static double mean(List<Comparison> own, ToDoubleFunction<Comparison> value) {
    return own.stream().mapToDouble(each -> each.weight() * value.applyAsDouble(each)).sum()
        / own.stream().mapToDouble(Comparison::weight).sum();
  }
}
