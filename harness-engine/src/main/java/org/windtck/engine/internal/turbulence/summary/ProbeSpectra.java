package org.windtck.engine.internal.turbulence.summary;

import java.util.Arrays;
import java.util.List;
import org.windtck.analysis.internal.spectral.Fourier;
import org.windtck.analysis.internal.spectral.FrequencyBins;
import org.windtck.analysis.internal.spectral.LengthScaleFit;
import org.windtck.analysis.internal.spectral.Welch;
import org.windtck.api.Component;
import org.windtck.api.Point;

/**
 * The periodograms and cross-periodograms of one record's probes. Only the coherence of measured
 * wind has a window.
 */
final class ProbeSpectra {
  private ProbeSpectra() {}

  /** Transforms the series, given as {@code [component][probe][step]}, in place. */
  static void add(SummarySpec spec, double[][][] series, Totals totals) {
    RecordShape shape = spec.shape();
    Fourier fourier = Fourier.of(shape.samples());
    double density = 2 * shape.timeStep() / shape.samples();
    double perProbe = 1.0 / spec.probes().length;
    double[] power = new double[shape.samples() / 2 + 1];
    if (spec.isWindowed()) {
      addWindowed(spec, series, totals);
    }
    for (int c = 0; c < series.length; c++) {
      for (int probe = 0; probe < series[c].length; probe++) {
        double[] lines = series[c][probe];
        fourier.forward(lines);
        for (int line = 1; line < power.length; line++) {
          power[line] =
              density
                  * (lines[2 * line] * lines[2 * line] + lines[2 * line + 1] * lines[2 * line + 1]);
        }
        double[] binned = spec.bins().sum(power);
        Totals.addScaled(totals.spectra()[c], binned, perProbe);
        if (c < spec.crossComponents() && !spec.isWindowed()) {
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
    for (int c = 0; c < spec.crossComponents() && !spec.isWindowed(); c++) {
      addPairs(spec, c, series[c], density, totals);
    }
    if (spec.crossComponents() > 1 && !spec.isWindowed()) {
      addUWithV(spec, series, density, totals);
    }
    if (shape.has(Component.W)) {
      double[] unused = new double[spec.bins().count()];
      for (int probe = 0; probe < spec.probes().length; probe++) {
        addCross(
            spec.bins(),
            series[0][probe],
            series[2][probe],
            density * perProbe,
            totals.uwCospectrum(),
            unused);
      }
    }
  }

  /** The cross-spectrum changes its sign with the side, so each pair counts both ways. */
  private static void addUWithV(
      SummarySpec spec, double[][][] lines, double density, Totals totals) {
    List<Point> points = spec.probePoints();
    for (int index = 0; index < spec.separations().size(); index++) {
      Separation apart = spec.separations().get(index);
      for (Separation.Pair pair : apart.dz() == 0 ? apart.pairs() : List.<Separation.Pair>of()) {
        double half =
            density / 2 * Math.signum(points.get(pair.upper()).y() - points.get(pair.lower()).y());
        addCross(
            spec.bins(),
            lines[0][pair.lower()],
            lines[1][pair.upper()],
            half,
            totals.uvSpectra()[0][index],
            totals.uvSpectra()[1][index]);
        addCross(
            spec.bins(),
            lines[0][pair.upper()],
            lines[1][pair.lower()],
            -half,
            totals.uvSpectra()[0][index],
            totals.uvSpectra()[1][index]);
      }
    }
  }

  /**
   * Returns the binned periodogram of a series' changes, into which no jump between its ends leaks.
   * It spoils the series.
   */
  static double[] ofChanges(SummarySpec spec, double[] series) {
    int samples = spec.shape().samples();
    for (int step = samples - 1; step > 0; step--) {
      series[step] -= series[step - 1];
    }
    series[0] = 0;
    Fourier.of(samples).forward(series);
    double[] power = new double[spec.bins().count()];
    addCross(
        spec.bins(),
        series,
        series,
        2 * spec.shape().timeStep() / samples,
        power,
        new double[power.length]);
    return power;
  }

  /** Returns L_u in metres of one transformed series, given its mean speed in m/s. */
  static double lengthScale(RecordShape shape, double[] lines, double speed, double topFrequency) {
    double[] power =
        new double[LengthScaleFit.lines(shape.samples(), shape.timeStep(), topFrequency)];
    Arrays.setAll(
        power, i -> lines[2 * i + 2] * lines[2 * i + 2] + lines[2 * i + 3] * lines[2 * i + 3]);
    // One record cannot tell scales apart whose knee lies far below its first line.
    return speed > 0
        ? Math.min(LengthScaleFit.of(power, shape.duration(), speed), speed * shape.duration() / 3)
        : Double.NaN;
  }

  private static void addWindowed(SummarySpec spec, double[][][] series, Totals totals) {
    Welch welch = new Welch(spec.shape().samples());
    double density = welch.density(spec.shape().timeStep());
    double[] unused = new double[spec.bins().count()];
    for (int c = 0; c < spec.crossComponents(); c++) {
      for (int segment = 0; segment < Welch.SEGMENTS; segment++) {
        double[][] lines = new double[series[c].length][];
        for (int probe = 0; probe < lines.length; probe++) {
          lines[probe] = welch.lines(series[c][probe], segment);
          addCross(
              spec.bins(),
              lines[probe],
              lines[probe],
              density,
              totals.probeSpectra()[c][probe],
              unused);
        }
        addPairs(spec, c, lines, density, totals);
      }
    }
  }

  private static void addPairs(
      SummarySpec spec, int component, double[][] lines, double density, Totals totals) {
    for (int index = 0; index < spec.separations().size(); index++) {
      for (Separation.Pair pair : spec.separations().get(index).pairs()) {
        addCross(
            spec.bins(),
            lines[pair.lower()],
            lines[pair.upper()],
            density,
            totals.coSpectra()[component][index],
            totals.quadSpectra()[component][index]);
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
