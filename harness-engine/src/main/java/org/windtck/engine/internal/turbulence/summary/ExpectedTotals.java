package org.windtck.engine.internal.turbulence.summary;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.windtck.analysis.internal.model.PointPair;
import org.windtck.analysis.internal.model.WindModel;
import org.windtck.analysis.internal.spectral.ExpectedPeriodogram;
import org.windtck.analysis.internal.spectral.Welch;
import org.windtck.api.Component;
import org.windtck.api.Point;

/** The expectation of a record's totals under a model, without simulation. */
final class ExpectedTotals {
  private ExpectedTotals() {}

  static Totals of(WindModel model, SummarySpec spec, boolean periodic) {
    RecordShape shape = spec.shape();
    Totals totals = Totals.zero(spec);
    Function<DoubleUnaryOperator, double[]> periodogram =
        density -> ExpectedPeriodogram.of(density, shape.samples(), shape.timeStep(), periodic);
    for (int c = 0; c < shape.components(); c++) {
      Component component = Component.values()[c];
      Function<WindModel, double[]> linesOf =
          once(local -> periodogram.apply(frequency -> local.spectrum(component, frequency)));
      double[] lines = mean(spec.probePoints().stream().map(point -> model.at(point.z())), linesOf);
      totals.spectra()[c] = spec.bins().sum(lines);
      if (component == Component.U) {
        System.arraycopy(lines, 1, totals.lowLines(), 0, totals.lowLines().length);
      }
      Function<WindModel, double[]> variance =
          once(
              local ->
                  new double[] {
                    Arrays.stream(spec.bins().sum(linesOf.apply(local))).sum() / shape.duration()
                  });
      totals.covariances()[c][c] =
          mean(shape.points().stream().map(point -> model.at(point.z())), variance)[0];
      Arrays.setAll(
          totals.pointVariances()[c],
          point -> variance.apply(model.at(shape.points().get(point).z()))[0]);
    }
    Arrays.fill(totals.pointMeans(), model.speed());

    if (shape.has(Component.W)) {
      Totals.addScaled(
          totals.uwCospectrum(), spec.bins().sum(periodogram.apply(model::uwCospectrum)), 1);
      totals.covariances()[0][2] = Arrays.stream(totals.uwCospectrum()).sum() / shape.duration();
      totals.covariances()[2][0] = totals.covariances()[0][2];
    }
    for (int c = 0; c < spec.crossComponents(); c++) {
      Component component = Component.values()[c];
      Function<WindModel, double[]> atProbe =
          once(local -> forCoherence(f -> local.spectrum(component, f), spec, periodic));
      Arrays.setAll(
          totals.probeSpectra()[c],
          probe -> atProbe.apply(model.at(spec.probePoints().get(probe).z())));
      IntStream.range(0, spec.separations().size())
          .parallel()
          .forEach(index -> addCross(model, spec, periodic, component, index, totals));
    }
    return totals;
  }

  /** Works a figure out once for each height at which the model differs. */
  static Function<WindModel, double[]> once(Function<WindModel, double[]> figure) {
    Map<WindModel, double[]> known = new HashMap<>();
    return local -> known.computeIfAbsent(local, figure);
  }

  private static <K> double[] mean(Stream<K> places, Function<K, double[]> figure) {
    Map<K, Long> counts =
        places.collect(
            Collectors.groupingBy(place -> place, LinkedHashMap::new, Collectors.counting()));
    double all = counts.values().stream().mapToLong(count -> count).sum();
    return counts.entrySet().stream()
        .map(each -> MathArrays.scale(each.getValue() / all, figure.apply(each.getKey())))
        .reduce(MathArrays::ebeAdd)
        .orElseThrow();
  }

  private static double[] forCoherence(
      DoubleUnaryOperator density, SummarySpec spec, boolean periodic) {
    RecordShape shape = spec.shape();
    return spec.bins()
        .sum(
            spec.isWindowed() && !periodic
                ? new Welch(shape.samples()).expected(density, shape.timeStep())
                : ExpectedPeriodogram.of(density, shape.samples(), shape.timeStep(), periodic));
  }

  private static void addCross(
      WindModel model,
      SummarySpec spec,
      boolean periodic,
      Component component,
      int index,
      Totals totals) {
    RecordShape shape = spec.shape();
    Separation apart = spec.separations().get(index);
    List<Point> probes = spec.probePoints();
    double[] co =
        mean(
            apart.pairs().stream()
                .map(
                    pair ->
                        PointPair.of(model, probes.get(pair.lower()), probes.get(pair.upper()))),
            pair ->
                forCoherence(
                    f -> pair.cospectrum(component, f, apart.dy(), apart.dz()), spec, periodic));
    Totals.addScaled(totals.coSpectra()[component.ordinal()][index], co, apart.pairs().size());
    if (apart.dz() > 0 && model.isTilted()) {
      DoubleUnaryOperator quad =
          f ->
              model.spectrum(component, f)
                  * model.quadCoherence(component, f, apart.dy(), apart.dz());
      Totals.addScaled(
          totals.quadSpectra()[component.ordinal()][index],
          spec.bins()
              .sum(
                  ExpectedPeriodogram.ofQuadrature(
                      quad, shape.samples(), shape.timeStep(), periodic || spec.isWindowed())),
          apart.pairs().size());
    }
  }
}
