package org.windtck.engine.internal.summary;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.windtck.analysis.internal.model.WindModel;
import org.windtck.analysis.internal.spectral.ExpectedPeriodogram;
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
    Arrays.fill(totals.probeSpectra(), totals.spectra()[0]);
    IntStream.range(0, layout.separations().size())
        .parallel()
        .forEach(
            index -> {
              Separation separation = layout.separations().get(index);
              double[] lines =
                  periodogram.apply(
                      frequency ->
                          model.spectrum(Component.U, frequency)
                              * model.coherence(
                                  Component.U, frequency, separation.dy(), separation.dz()));
              Totals.addScaled(
                  totals.coSpectra()[index], layout.bins().sum(lines), separation.pairs().size());
            });
    return totals;
  }
}
