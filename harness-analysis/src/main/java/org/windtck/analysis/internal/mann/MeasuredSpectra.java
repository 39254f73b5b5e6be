package org.windtck.analysis.internal.mann;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Estimated one-point spectra to fit, averaged into bands of a twentieth of a decade. Lines at k₁ ≤
 * 0 or with a value that is not finite are left out, as are bands of an autospectrum without
 * energy.
 */
public final class MeasuredSpectra {
  private static final int BANDS_PER_DECADE = 20;

  /**
   * Beyond about this many lines, a band's error is the model's rather than the sample's. Without
   * the cap the crowded inertial range, which says little of L and Γ, would decide the fit.
   */
  private static final double AMPLE_LINES = 10;

  /** The mean of a band's lines: k₁ in rad/m, the two-sided value in m³/s². */
  record Band(ComponentPair pair, double k1, double value, double weight) {}

  private final List<Band> bands = new ArrayList<>();

  private MeasuredSpectra(
      double[] abscissa, Map<ComponentPair, double[]> spectra, double toK1, double toTwoSided) {
    if (!spectra.containsKey(ComponentPair.UU)) {
      throw new IllegalArgumentException("a fit needs the spectrum of u");
    }
    new EnumMap<>(spectra).forEach((pair, values) -> add(pair, abscissa, values, toK1, toTwoSided));
  }

  /** Takes two-sided spectra in m³/s² at k₁ in rad/m: that of u, and any of v, w and u–w. */
  public static MeasuredSpectra twoSided(double[] k1, Map<ComponentPair, double[]> spectra) {
    return new MeasuredSpectra(k1, spectra, 1, 1);
  }

  /**
   * Takes one-sided spectra in (m/s)²/Hz at frequencies in Hz: that of u, and any of v, w and u–w.
   */
  public static MeasuredSpectra oneSided(
      double[] frequencies, double meanSpeed, Map<ComponentPair, double[]> spectra) {
    return new MeasuredSpectra(
        frequencies, spectra, 2 * Math.PI / meanSpeed, meanSpeed / (4 * Math.PI));
  }

  List<Band> bands() {
    return bands;
  }

  private void add(
      ComponentPair pair, double[] abscissa, double[] values, double toK1, double toTwoSided) {
    if (values.length != abscissa.length) {
      throw new IllegalArgumentException(
          pair + " has " + values.length + " values for " + abscissa.length + " lines");
    }
    if (pair.isOdd()) {
      throw new IllegalArgumentException("the tensor has no " + pair + " spectrum to fit");
    }
    Map<Long, Sum> sums = new TreeMap<>();
    for (int i = 0; i < values.length; i++) {
      double k1 = abscissa[i] * toK1;
      if (k1 > 0 && Double.isFinite(k1) && Double.isFinite(values[i])) {
        Sum sum =
            sums.computeIfAbsent(Math.round(BANDS_PER_DECADE * Math.log10(k1)), band -> new Sum());
        sum.lines++;
        sum.k1 += k1;
        sum.value += values[i] * toTwoSided;
      }
    }
    for (Sum sum : sums.values()) {
      if (sum.value > 0 || pair == ComponentPair.UW) {
        bands.add(
            new Band(
                pair,
                sum.k1 / sum.lines,
                sum.value / sum.lines,
                sum.lines / (sum.lines + AMPLE_LINES)));
      }
    }
  }

  private static final class Sum {
    int lines;
    double k1;
    double value;
  }
}
