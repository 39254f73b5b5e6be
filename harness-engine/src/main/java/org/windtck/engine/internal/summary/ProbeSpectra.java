package org.windtck.engine.internal.summary;

import java.util.Arrays;
import org.windtck.analysis.internal.spectral.Fourier;
import org.windtck.analysis.internal.spectral.FrequencyBins;
import org.windtck.api.Component;

/** The periodograms and cross-periodograms of one record's probes, without a window. */
final class ProbeSpectra {
  private ProbeSpectra() {}

  /** Transforms the series, given as {@code [component][probe][step]}, in place. */
  static void add(Layout layout, double[][][] series, Totals totals) {
    Shape shape = layout.shape();
    Fourier fourier = Fourier.of(shape.samples());
    double density = 2 * shape.timeStep() / shape.samples();
    double perProbe = 1.0 / layout.probes().length;
    double[] power = new double[shape.samples() / 2 + 1];
    for (int c = 0; c < series.length; c++) {
      for (int probe = 0; probe < series[c].length; probe++) {
        double[] lines = series[c][probe];
        fourier.forward(lines);
        for (int line = 1; line < power.length; line++) {
          power[line] =
              density
                  * (lines[2 * line] * lines[2 * line] + lines[2 * line + 1] * lines[2 * line + 1]);
        }
        double[] binned = layout.bins().sum(power);
        Totals.addScaled(totals.spectra()[c], binned, perProbe);
        if (c < layout.crossComponents()) {
          totals.probeSpectra()[c][probe] = binned;
        }
        if (c == 0) {
          Totals.addScaled(
              totals.lowLines(),
              Arrays.copyOfRange(power, 1, totals.lowLines().length + 1),
              perProbe);
        }
      }
    }
    for (int c = 0; c < layout.crossComponents(); c++) {
      for (int index = 0; index < layout.separations().size(); index++) {
        for (Separation.Pair pair : layout.separations().get(index).pairs()) {
          addCross(
              layout.bins(),
              series[c][pair.lower()],
              series[c][pair.upper()],
              density,
              totals.coSpectra()[c][index],
              totals.quadSpectra()[c][index]);
        }
      }
    }
    if (shape.has(Component.W)) {
      double[] unused = new double[layout.bins().count()];
      for (int probe = 0; probe < layout.probes().length; probe++) {
        addCross(
            layout.bins(),
            series[0][probe],
            series[2][probe],
            density * perProbe,
            totals.uwCospectrum(),
            unused);
      }
    }
  }

  private static void addCross(
      FrequencyBins bins,
      double[] lower,
      double[] upper,
      double density,
      double[] co,
      double[] quad) {
    for (int bin = 0; bin < bins.count(); bin++) {
      double real = 0;
      double imaginary = 0;
      int end = 2 * bins.firstLine(bin + 1);
      for (int i = 2 * bins.firstLine(bin); i < end; i += 2) {
        real += upper[i] * lower[i] + upper[i + 1] * lower[i + 1];
        imaginary += upper[i + 1] * lower[i] - upper[i] * lower[i + 1];
      }
      co[bin] += density * real;
      quad[bin] += density * imaginary;
    }
  }
}
