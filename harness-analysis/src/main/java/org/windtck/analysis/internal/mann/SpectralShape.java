package org.windtck.analysis.internal.mann;

import java.util.List;

/** The one-point spectra for one Γ, with αε^(2/3) = 1 and L = 1, as a table over k₁L. Immutable. */
final class SpectralShape {
  private static final int SERIES = 4;
  private static final int CORRELATION = ComponentPair.UW.ordinal();

  /** Without oscillation, wide panels already integrate to 10⁻⁴. */
  private static final double PANEL_GROWTH = 1.3;

  private final Knots knots;

  /** ln F₁₁, ln F₂₂, ln F₃₃ and F₁₃/√(F₁₁F₃₃) at each knot; all are gentle in ln k₁. */
  private final double[][] series;

  private SpectralShape(Knots knots, double[][] series) {
    this.knots = knots;
    this.series = series;
  }

  /** Integrates the tensor over all k₂ and k₃. */
  static SpectralShape of(double gamma, Knots knots) {
    return within(gamma, knots, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** Integrates the tensor over |k₂L| and |k₃L| up to the given limits. */
  static SpectralShape within(double gamma, Knots knots, double k2Limit, double k3Limit) {
    double[][] series = new double[SERIES][knots.count()];
    for (int knot = 0; knot < knots.count(); knot++) {
      double k1 = knots.at(knot);
      double[][] spectra =
          new TensorPlane(gamma, k1, axis(k1, k2Limit), axis(k1, k3Limit)).crossSpectra(0, 0);
      for (int c = 0; c < CORRELATION; c++) {
        series[c][knot] = Math.log(spectra[c][0]);
      }
      series[CORRELATION][knot] =
          spectra[CORRELATION][0] / Math.sqrt(spectra[0][0] * spectra[2][0]);
    }
    return new SpectralShape(knots, series);
  }

  private static WavenumberAxis axis(double k1, double limit) {
    return WavenumberAxis.of(k1, Math.min(limit, WavenumberAxis.reach(k1)), PANEL_GROWTH);
  }

  /** Interpolates between four shapes at evenly spaced Γ, which lie at positions 0 to 3. */
  static SpectralShape between(List<SpectralShape> four, double position) {
    Knots knots = four.get(0).knots;
    double[][] series = new double[SERIES][knots.count()];
    for (int s = 0; s < SERIES; s++) {
      for (int k = 0; k < knots.count(); k++) {
        series[s][k] =
            Knots.cubic(
                position,
                four.get(0).series[s][k],
                four.get(1).series[s][k],
                four.get(2).series[s][k],
                four.get(3).series[s][k]);
      }
    }
    return new SpectralShape(knots, series);
  }

  /** Returns the two-sided spectrum at k₁L ≥ 0. */
  double at(ComponentPair pair, double k1) {
    if (pair.isOdd()) {
      return 0;
    }
    double tabulated = knots.interpolate(series[pair.ordinal()], k1);
    if (pair == ComponentPair.UW) {
      return tabulated * Math.sqrt(at(ComponentPair.UU, k1) * at(ComponentPair.WW, k1));
    }
    return Math.exp(tabulated) * (k1 > Knots.LAST ? Math.pow(k1 / Knots.LAST, -5.0 / 3) : 1);
  }

  /** Integrates the spectrum over all k₁, by the trapezoidal rule in ln k₁. */
  double covariance(ComponentPair pair) {
    double step = 0.1;
    double sum = 0;
    for (int i = -200; i <= 300; i++) {
      double k1 = Math.exp(i * step);
      sum += k1 * at(pair, k1);
    }
    return 2 * step * sum;
  }
}
