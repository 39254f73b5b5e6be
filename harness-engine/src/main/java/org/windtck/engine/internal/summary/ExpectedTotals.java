package org.windtck.engine.internal.summary;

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

  static Totals of(WindModel model, Layout layout, boolean periodic) {
    Shape shape = layout.shape();
    Totals totals = Totals.zero(layout);
    Function<DoubleUnaryOperator, double[]> periodogram =
        density -> ExpectedPeriodogram.of(density, shape.samples(), shape.timeStep(), periodic);
    for (int c = 0; c < shape.components(); c++) {
      Component component = Component.values()[c];
      double[] lines = periodogram.apply(frequency -> model.spectrum(component, frequency));
      totals.spectra()[c] = layout.bins().sum(lines);
      totals.covariances()[c][c] = Arrays.stream(totals.spectra()[c]).sum() / shape.duration();
      if (component == Component.U) {
        System.arraycopy(lines, 1, totals.lowLines(), 0, totals.lowLines().length);
      }
    }
    Arrays.fill(totals.pointMeans(), model.speed());
    Arrays.fill(totals.pointVariances(), totals.covariances()[0][0]);
    if (shape.has(Component.W)) {
      Totals.addScaled(
          totals.uwCospectrum(), layout.bins().sum(periodogram.apply(model::uwCospectrum)), 1);
      totals.covariances()[0][2] = Arrays.stream(totals.uwCospectrum()).sum() / shape.duration();
      totals.covariances()[2][0] = totals.covariances()[0][2];
    }
    for (int c = 0; c < layout.crossComponents(); c++) {
      Component component = Component.values()[c];
      Arrays.fill(
          totals.probeSpectra()[c],
          forCoherence(f -> model.spectrum(component, f), layout, periodic));
      IntStream.range(0, layout.separations().size())
          .parallel()
          .forEach(index -> addCross(model, layout, periodic, component, index, totals));
    }
    return totals;
  }

  private static double[] forCoherence(
      DoubleUnaryOperator density, Layout layout, boolean periodic) {
    Shape shape = layout.shape();
    return layout
        .bins()
        .sum(
            layout.isWindowed() && !periodic
                ? new Welch(shape.samples()).expected(density, shape.timeStep())
                : ExpectedPeriodogram.of(density, shape.samples(), shape.timeStep(), periodic));
  }

  private static void addCross(
      WindModel model,
      Layout layout,
      boolean periodic,
      Component component,
      int index,
      Totals totals) {
    Shape shape = layout.shape();
    Separation apart = layout.separations().get(index);
    DoubleUnaryOperator co =
        f -> model.spectrum(component, f) * model.coherence(component, f, apart.dy(), apart.dz());
    Totals.addScaled(
        totals.coSpectra()[component.ordinal()][index],
        forCoherence(co, layout, periodic),
        apart.pairs().size());
    if (apart.dz() > 0 && model.isTilted()) {
      DoubleUnaryOperator quad =
          f ->
              model.spectrum(component, f)
                  * model.quadCoherence(component, f, apart.dy(), apart.dz());
      Totals.addScaled(
          totals.quadSpectra()[component.ordinal()][index],
          layout
              .bins()
              .sum(
                  ExpectedPeriodogram.ofQuadrature(
                      quad, shape.samples(), shape.timeStep(), periodic || layout.isWindowed())),
          apart.pairs().size());
    }
  }
}
