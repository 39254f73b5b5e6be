package org.windtck.engine.internal.turbulence.summary;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.windtck.analysis.internal.model.WindModel;
import org.windtck.analysis.internal.spectral.ExpectedPeriodogram;
import org.windtck.analysis.internal.spectral.FrequencyBins;
import org.windtck.analysis.internal.stats.Robust;
import org.windtck.api.Component;
import org.windtck.api.Point;

/** What a model gives for the changes of u from step to step, and between neighbours. */
public final class ExpectedChanges {
  private final WindModel model;
  private final SummarySpec spec;
  private final int window;
  private final Function<WindModel, double[]> spectra;
  private final Map<Neighbours, double[]> correlations = new HashMap<>();

  /** Takes the samples in each of the means whose changes neighbours are compared by. */
  public ExpectedChanges(WindModel model, SummarySpec spec, int window) {
    this.model = model;
    this.spec = spec;
    this.window = window;
    RecordShape shape = spec.shape();
    spectra =
        ExpectedTotals.once(
            local ->
                spec.bins()
                    .sum(
                        ExpectedPeriodogram.of(
                            f -> local.spectrum(Component.U, f),
                            shape.samples(),
                            shape.timeStep(),
                            true)));
  }

  /** Returns the correlation of each pair along an axis. */
  public double[] correlations(Neighbours axis) {
    return correlations.computeIfAbsent(axis, this::correlate);
  }

  private double[] correlate(Neighbours axis) {
    FrequencyBins bins = spec.bins();
    double[] gains = gains(window);
    Function<WindModel, double[]> between =
        ExpectedTotals.once(
            local -> {
              double[] power = MathArrays.ebeMultiply(gains, spectra.apply(local));
              double shared =
                  IntStream.range(0, power.length)
                          .mapToDouble(
                              bin ->
                                  power[bin]
                                      * local.coherence(
                                          Component.U, bins.frequency(bin), axis.dy(), axis.dz()))
                          .sum()
                      / StatUtils.sum(power);
              // A correlation from n pairs of values is too low by ρ (1 − ρ²)/2n (Fisher 1915).
              return new double[] {
                shared * (1 - (1 - shared * shared) * window / (2.0 * spec.shape().samples()))
              };
            });
    List<Point> points = spec.shape().points();
    return IntStream.range(0, axis.count())
        .mapToDouble(
            pair ->
                between
                    .apply(
                        model.between(
                            points.get(axis.first()[pair]), points.get(axis.second()[pair])))[0])
        .toArray();
  }

  /**
   * Returns what the changes between means over some samples keep of each bin, but for a factor.
   */
  private double[] gains(int samples) {
    FrequencyBins bins = spec.bins();
    return IntStream.range(0, bins.count())
        .mapToDouble(
            bin ->
                IntStream.range(bins.firstLine(bin), bins.firstLine(bin + 1))
                    .mapToDouble(line -> Math.PI * line / spec.shape().samples())
                    .map(
                        angle ->
                            Math.pow(Math.pow(Math.sin(samples * angle), 2) / Math.sin(angle), 2))
                    .average()
                    .orElseThrow())
        .toArray();
  }

  /**
   * Returns maps without what the model says changes with height, so that in correct wind all
   * points and pairs are alike. Such a model defines u alone.
   */
  public FieldMaps levelled(FieldMaps maps) {
    if (model.isHomogeneous()) {
      return maps;
    }
    double[] gains = gains(1);
    double[][] pairs =
        IntStream.range(0, spec.neighbours().size())
            .mapToObj(
                axis ->
                    levelled(
                        maps.correlations()[0][axis], correlations(spec.neighbours().get(axis))))
            .toArray(double[][]::new);
    return new FieldMaps(
        maps.records(),
        maps.means(),
        new double[][] {levelled(maps.variances()[0], StatUtils::sum)},
        new double[][] {levelled(maps.steps()[0], spectrum -> Pool.dot(gains, spectrum))},
        new double[][][] {pairs},
        maps.changes(),
        maps.noise(),
        maps.meanNoise());
  }

  private double[] levelled(double[] values, ToDoubleFunction<double[]> ofSpectrum) {
    double atHub = ofSpectrum.applyAsDouble(spectra.apply(model));
    return IntStream.range(0, values.length)
        .mapToDouble(
            point ->
                values[point]
                    * atHub
                    / ofSpectrum.applyAsDouble(
                        spectra.apply(model.at(spec.shape().points().get(point).z()))))
        .toArray();
  }

  private static double[] levelled(double[] found, double[] expected) {
    double usual = FastMath.atanh(Robust.median(expected));
    return IntStream.range(0, found.length)
        .mapToDouble(
            pair ->
                Math.tanh(
                    FastMath.atanh(Math.max(-1, Math.min(1, found[pair])))
                        - FastMath.atanh(expected[pair])
                        + usual))
        .toArray();
  }
}
