package org.windtck.analysis.internal.mann;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.apache.commons.math3.stat.StatUtils;
import org.windtck.analysis.internal.mann.MeasuredSpectra.Band;

/**
 * The Mann parameters that best describe measured spectra.
 *
 * <p>The cost is the squared error of k₁F over bands evenly spaced in ln k₁. That is the variance
 * which each band holds, so the eddies that carry the energy decide, and noisy periodograms give no
 * bias. The level has a closed form. L and Γ are scanned over their whole ranges and then refined,
 * so there is no starting guess. Outlying bands then lose weight, and the fit is repeated.
 *
 * @param parameters the best fit
 * @param misfit the root-mean-square error of k₁F over that of k₁F itself, as finally weighted
 * @param atLimit whether L ended at an end of its range or Γ at its top: the spectra do not settle
 *     it
 */
public record MannFit(MannParameters parameters, double misfit, boolean atLimit) {
  private static final int LEAST_BANDS = 6;
  private static final int REWEIGHTINGS = 3;
  private static final double GAMMA_STEP = 0.5;
  private static final int GAMMA_STEPS = (int) (MannParameters.MAX_GAMMA / GAMMA_STEP);
  private static final Knots KNOTS = new Knots(5);
  private static final Map<Integer, SpectralShape> SHAPES = new ConcurrentHashMap<>();

  /** Fits the level alone. */
  private interface LevelFit {
    MannFit of(List<Band> bands, SpectralShape shape, double length, double gamma);
  }

  /**
   * Fits all three parameters. The spectrum of u alone says little about Γ; prefer {@link #atGamma}
   * there.
   *
   * @return nothing if u has energy in fewer than six bands
   */
  public static Optional<MannFit> of(MeasuredSpectra spectra) {
    return robustly(spectra.bands(), bands -> bestGamma(bands, MannFit::bestLevel));
  }

  /**
   * Fits the level and the length scale for a given Γ.
   *
   * @return nothing if u has energy in fewer than six bands
   */
  public static Optional<MannFit> atGamma(MeasuredSpectra spectra, double gamma) {
    return robustly(spectra.bands(), bands -> bestLength(bands, gamma, MannFit::bestLevel));
  }

  /**
   * Fits all three parameters to a formula's spectra of u, v and w. They have no noise, so the
   * error of the logarithm is taken; that gives Mann's own Γ = 3.9 for Kaimal's spectra.
   */
  static MannFit ofExact(MeasuredSpectra spectra) {
    return bestGamma(spectra.bands(), MannFit::bestLogLevel);
  }

  /** Returns the fitted spectra. */
  public MannSpectra spectra() {
    return new MannSpectra(parameters, shape(parameters.gamma()));
  }

  private static Optional<MannFit> robustly(
      List<Band> bands, Function<List<Band>, MannFit> fitter) {
    if (bands.stream().filter(band -> band.pair() == ComponentPair.UU).count() < LEAST_BANDS) {
      return Optional.empty();
    }
    MannFit fit = fitter.apply(bands);
    for (int pass = 0; pass < REWEIGHTINGS; pass++) {
      fit = fitter.apply(Reweighting.against(bands, fit.spectra()));
    }
    return Optional.of(fit);
  }

  private static MannFit bestGamma(List<Band> bands, LevelFit level) {
    double gamma =
        minimise(g -> bestLength(bands, g, level).misfit, 0, MannParameters.MAX_GAMMA, 8);
    MannFit fit = bestLength(bands, gamma, level);
    return new MannFit(
        fit.parameters, fit.misfit, fit.atLimit || gamma > MannParameters.MAX_GAMMA - 0.01);
  }

  private static MannFit bestLength(List<Band> bands, double gamma, LevelFit level) {
    SpectralShape shape = shape(gamma);
    // Beyond these, the spectra's knee lies far outside what was measured.
    DoubleSummaryStatistics k1 = bands.stream().mapToDouble(Band::k1).summaryStatistics();
    double low = Math.log(0.03 / k1.getMax());
    double high = Math.log(10 / k1.getMin());
    double best = minimise(x -> level.of(bands, shape, Math.exp(x), gamma).misfit, low, high, 16);
    MannFit fit = level.of(bands, shape, Math.exp(best), gamma);
    return new MannFit(fit.parameters, fit.misfit, best < low + 0.01 || best > high - 0.01);
  }

  private static MannFit bestLevel(
      List<Band> bands, SpectralShape shape, double length, double gamma) {
    double data = 0;
    double product = 0;
    double model = 0;
    for (Band band : bands) {
      double measured = band.k1() * band.value();
      double unit = band.k1() * shape.at(band.pair(), band.k1() * length);
      data += band.weight() * measured * measured;
      product += band.weight() * measured * unit;
      model += band.weight() * unit * unit;
    }
    // A cospectrum larger than the spectra allow could turn the sign.
    double level = Math.max(product, 1e-9 * Math.sqrt(data * model)) / model;
    double squares = data - 2 * level * product + level * level * model;
    MannParameters parameters =
        new MannParameters(level / Math.pow(length, 5.0 / 3), length, gamma);
    return new MannFit(parameters, Math.sqrt(Math.max(0, squares) / data), false);
  }

  private static MannFit bestLogLevel(
      List<Band> bands, SpectralShape shape, double length, double gamma) {
    double[] logs =
        bands.stream()
            .mapToDouble(band -> Math.log(band.value() / shape.at(band.pair(), band.k1() * length)))
            .toArray();
    return new MannFit(
        new MannParameters(
            Math.exp(StatUtils.mean(logs)) / Math.pow(length, 5.0 / 3), length, gamma),
        Math.sqrt(StatUtils.variance(logs)),
        false);
  }

  private static SpectralShape shape(double gamma) {
    int first = Knots.stencil(gamma / GAMMA_STEP, GAMMA_STEPS + 1);
    List<SpectralShape> four =
        IntStream.range(first, first + 4)
            .mapToObj(
                step -> SHAPES.computeIfAbsent(step, s -> SpectralShape.of(s * GAMMA_STEP, KNOTS)))
            .toList();
    return SpectralShape.between(four, gamma / GAMMA_STEP - first);
  }

  /**
   * Scans an interval in steps and refines every dip, since u alone can fit two Γ almost equally.
   */
  private static double minimise(UnivariateFunction cost, double low, double high, int steps) {
    IntToDoubleFunction at = i -> Math.max(low, Math.min(high, low + i * (high - low) / steps));
    double[] scan = IntStream.rangeClosed(0, steps).mapToDouble(at).map(cost::value).toArray();
    return IntStream.rangeClosed(0, steps)
        .filter(i -> scan[i] <= scan[Math.max(0, i - 1)] && scan[i] <= scan[Math.min(steps, i + 1)])
        .mapToObj(
            i ->
                new SearchInterval(
                    at.applyAsDouble(i - 1), at.applyAsDouble(i + 1), at.applyAsDouble(i)))
        .map(
            dip ->
                new BrentOptimizer(1e-9, 1e-3)
                    .optimize(
                        MaxEval.unlimited(),
                        new UnivariateObjectiveFunction(cost),
                        GoalType.MINIMIZE,
                        dip))
        .min(Comparator.comparingDouble(UnivariatePointValuePair::getValue))
        .orElseThrow()
        .getPoint();
  }
}
