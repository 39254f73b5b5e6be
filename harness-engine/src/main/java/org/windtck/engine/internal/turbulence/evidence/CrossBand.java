package org.windtck.engine.internal.turbulence.evidence;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.windtck.analysis.internal.spectral.FrequencyBins;
import org.windtck.api.Component;
import org.windtck.engine.internal.turbulence.summary.Pool;
import org.windtck.engine.internal.turbulence.summary.Separation;

/**
 * Sums the cross-spectra of all separations of one direction, up to the top of the load band. Each
 * line counts by its f r/U, whatever its power.
 */
public final class CrossBand {
  private final Component component;
  private final Map<Integer, double[]> weights = new LinkedHashMap<>();
  private double lines;

  /** Takes the weight of a line by its f r/U. */
  public CrossBand(
      Evidence evidence,
      Component component,
      Separation.Direction direction,
      DoubleUnaryOperator weight) {
    this.component = component;
    FrequencyBins bins = evidence.spec().bins();
    List<Separation> all = evidence.spec().separations();
    for (int index = 0; index < all.size(); index++) {
      double perHertz = all.get(index).distance() / evidence.model().speed();
      IntToDoubleFunction ofBin =
          bin ->
              bins.frequency(bin) > evidence.context().loadBand()
                  ? 0
                  : weight.applyAsDouble(bins.frequency(bin) * perHertz);
      int count =
          all.get(index).direction() == direction
              ? IntStream.range(0, bins.count())
                  .filter(bin -> ofBin.applyAsDouble(bin) > 0)
                  .map(bins::lines)
                  .sum()
              : 0;
      if (count > 0) {
        weights.put(index, evidence.whitened(component, ofBin));
        lines += (double) count * all.get(index).pairs().size();
      }
    }
  }

  /** Returns the number of lines with a weight, over all pairs. */
  public double lines() {
    return lines;
  }

  /** Returns the sums of a pool. */
  public Pool.CrossSum of(Pool pool) {
    return weights.entrySet().stream()
        .map(each -> pool.crossSum(component, each.getKey(), each.getValue()))
        .reduce(new Pool.CrossSum(0, 0, 0), Pool.CrossSum::plus);
  }
}
