package org.windtck.engine.internal.turbulence.summary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.windtck.analysis.internal.spectral.LengthScaleFit;

/**
 * The statistics that add up over records. Spectra are one-sided densities in m²/s²/Hz, summed over
 * the lines of each bin.
 *
 * @param pointMeans of u at every point
 * @param pointVariances by component and point
 * @param covariances between the components, averaged over the points
 * @param lowLines the periodogram of u that the length scale is fitted to, averaged over the probes
 * @param spectra by component and bin, averaged over the probes
 * @param uwCospectrum by bin, averaged over the probes
 * @param probeSpectra by component, probe and bin, for the spec's cross components
 * @param coSpectra by those components, separation and bin, summed over the pairs
 * @param quadSpectra likewise; positive where the upper point leads
 * @param uvSpectra of u at a probe with v at the one to its left: the co- and the quadrature part,
 *     by separation and bin, summed over the pairs
 * @param rotorSpectra of the changes from step to step of the rotor's signals, by bin
 * @param neighbours the mean correlation of neighbours' changes of u, by axis
 * @param stretchSteps the mean squared change from step to step, by component and stretch of time
 * @param stretchMeans of u over the grid, less the record's
 */
public record Totals(
    double[] pointMeans,
    double[][] pointVariances,
    double[][] covariances,
    double[] lowLines,
    double[][] spectra,
    double[] uwCospectrum,
    double[][][] probeSpectra,
    double[][][] coSpectra,
    double[][][] quadSpectra,
    double[][][] uvSpectra,
    double[][] rotorSpectra,
    double[] neighbours,
    double[][] stretchSteps,
    double[] stretchMeans) {

  static Totals zero(SummarySpec spec) {
    RecordShape shape = spec.shape();
    int points = shape.points().size();
    int bins = spec.bins().count();
    int separations = spec.separations().size();
    return new Totals(
        new double[points],
        new double[shape.components()][points],
        new double[shape.components()][shape.components()],
        new double[LengthScaleFit.lines(shape.samples(), shape.timeStep())],
        new double[shape.components()][bins],
        new double[bins],
        new double[spec.crossComponents()][spec.probes().length][bins],
        new double[spec.crossComponents()][separations][bins],
        new double[spec.crossComponents()][separations][bins],
        new double[2][spec.crossComponents() > 1 ? separations : 0][bins],
        new double[spec.disc().isPresent() ? RotorDisc.Signal.values().length : 0][bins],
        new double[spec.neighbours().size()],
        new double[shape.components()][Sweep.STRETCHES],
        new double[Sweep.STRETCHES]);
  }

  /** Adds a multiple of other totals to these. */
  void add(Totals other, double weight) {
    List<double[]> into = parts();
    List<double[]> from = other.parts();
    for (int part = 0; part < into.size(); part++) {
      addScaled(into.get(part), from.get(part), weight);
    }
  }

  static void addScaled(double[] into, double[] from, double weight) {
    for (int i = 0; i < into.length; i++) {
      into[i] += weight * from[i];
    }
  }

  private List<double[]> parts() {
    List<double[]> parts =
        new ArrayList<>(List.of(pointMeans, lowLines, uwCospectrum, neighbours, stretchMeans));
    Stream.of(
            pointVariances,
            covariances,
            spectra,
            uvSpectra[0],
            uvSpectra[1],
            rotorSpectra,
            stretchSteps)
        .forEach(rows -> Collections.addAll(parts, rows));
    for (int c = 0; c < coSpectra.length; c++) {
      Collections.addAll(parts, probeSpectra[c]);
      Collections.addAll(parts, coSpectra[c]);
      Collections.addAll(parts, quadSpectra[c]);
    }
    return parts;
  }
}
