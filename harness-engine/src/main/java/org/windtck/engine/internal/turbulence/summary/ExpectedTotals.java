package org.windtck.engine.internal.turbulence.summary;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.windtck.analysis.internal.model.WindModel;
import org.windtck.analysis.internal.spectral.ExpectedPeriodogram;
import org.windtck.analysis.internal.spectral.Welch;
import org.windtck.api.Component;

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
      double[] lines = periodogram.apply(frequency -> model.spectrum(component, frequency));
      totals.spectra()[c] = spec.bins().sum(lines);
      totals.covariances()[c][c] = Arrays.stream(totals.spectra()[c]).sum() / shape.duration();
      if (component == Component.U) {
        System.arraycopy(lines, 1, totals.lowLines(), 0, totals.lowLines().length);
      }
    }
    Arrays.fill(totals.pointMeans(), model.speed());
    for (int c = 0; c < shape.components(); c++) {
      Arrays.fill(totals.pointVariances()[c], totals.covariances()[c][c]);
    }
    if (shape.has(Component.W)) {
      Totals.addScaled(
          totals.uwCospectrum(), spec.bins().sum(periodogram.apply(model::uwCospectrum)), 1);
      totals.covariances()[0][2] = Arrays.stream(totals.uwCospectrum()).sum() / shape.duration();
      totals.covariances()[2][0] = totals.covariances()[0][2];
    }
    for (int c = 0; c < spec.crossComponents(); c++) {
      Component component = Component.values()[c];
      Arrays.fill(
          totals.probeSpectra()[c],
          forCoherence(f -> model.spectrum(component, f), spec, periodic));
      IntStream.range(0, spec.separations().size())
          .parallel()
          .forEach(index -> addCross(model, spec, periodic, component, index, totals));
    }
    return totals;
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
    DoubleUnaryOperator co =
        f -> model.spectrum(component, f) * model.coherence(component, f, apart.dy(), apart.dz());
    Totals.addScaled(
        totals.coSpectra()[component.ordinal()][index],
        forCoherence(co, spec, periodic),
        apart.pairs().size());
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
