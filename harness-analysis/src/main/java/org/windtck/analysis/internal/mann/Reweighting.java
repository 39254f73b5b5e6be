package org.windtck.analysis.internal.mann;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.windtck.analysis.internal.mann.MeasuredSpectra.Band;

/**
 * Cauchy weights that take the say from bands which a fit cannot describe: a vibrating boom, a
 * noise floor, or mesoscale motion at the lowest wavenumbers.
 */
final class Reweighting {
  /** In standard deviations; it keeps 95 % of the efficiency for normal errors. */
  private static final double CAUCHY_WIDTH = 2.385;

  private static final double SIGMA_PER_MEDIAN_DEVIATION = 1.4826;

  /** Errors of a few per cent are never outliers, however well the other bands agree. */
  private static final double LEAST_SIGMA = 0.02;

  private Reweighting() {}

  /** Returns the bands with their weights lowered by their distance from a fit. */
  static List<Band> against(List<Band> bands, MannSpectra fit) {
    // A large outlier drags the fitted level, which the median undoes.
    double level =
        median(
            bands.stream()
                .filter(band -> band.pair() != ComponentPair.UW)
                .mapToDouble(band -> band.value() / fit.twoSided(band.pair(), band.k1()))
                .toArray());
    double[] errors =
        bands.stream()
            .mapToDouble(band -> Math.sqrt(band.weight()) * Math.abs(error(band, fit, level)))
            .toArray();
    double width =
        CAUCHY_WIDTH * Math.max(LEAST_SIGMA, SIGMA_PER_MEDIAN_DEVIATION * median(errors));
    return IntStream.range(0, errors.length)
        .mapToObj(
            i -> {
              Band band = bands.get(i);
              return new Band(
                  band.pair(),
                  band.k1(),
                  band.value(),
                  band.weight() / (1 + Math.pow(errors[i] / width, 2)));
            })
        .toList();
  }

  /** Returns a band's error over the scatter of one periodogram line. */
  private static double error(Band band, MannSpectra fit, double level) {
    double expected = fit.twoSided(band.pair(), band.k1());
    double error = band.value() / level - expected;
    if (band.pair() != ComponentPair.UW) {
      return error / expected;
    }
    double product =
        fit.twoSided(ComponentPair.UU, band.k1()) * fit.twoSided(ComponentPair.WW, band.k1());
    return error / Math.sqrt((product + expected * expected) / 2);
  }

  private static double median(double[] values) {
    return new Median().evaluate(values);
  }
}
