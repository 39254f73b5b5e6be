package org.windtck.engine.internal.turbulence.diagnosis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.math3.util.MathArrays;
import org.windtck.analysis.internal.field.Lattice;
import org.windtck.analysis.internal.mann.ComponentPair;
import org.windtck.analysis.internal.mann.MannSpectra;
import org.windtck.analysis.internal.model.MannWindModel;
import org.windtck.api.Component;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.evidence.Octaves;

/**
 * Finds a Mann box without high-frequency compensation. Such a box holds no wavenumber beyond π/dy
 * and π/dz, which takes a known share from each component at each frequency.
 */
final class GridLoss {
  private static final Function<Evidence, Optional<GridLoss>> SEARCH = GridLoss::find;

  /** The points may be every second or fourth node of the box that they were taken from. */
  private static final double[] SHARES_OF_SPACING = {1, 0.5, 0.25};

  /** The loss is named if allowing for it leaves at most this share of the misfit. */
  private static final double MOST_MISFIT_LEFT = 0.4;

  /** A root-mean-square log ratio below this is no loss worth naming. */
  private static final double LEAST_MISFIT = 0.05;

  /** Below this share, what a band holds is leakage and rounding, which differ between boxes. */
  private static final double FLOOR = 0.03;

  private final Evidence evidence;
  private final double dy;
  private final double dz;
  private final double[][] spectra;

  private GridLoss(Evidence evidence, MannWindModel model, double dy, double dz) {
    this.evidence = evidence;
    this.dy = dy;
    this.dz = dz;
    MannSpectra cut = model.tensor().uncompensatedSpectra(dy, dz);
    this.spectra =
        evidence.components().stream()
            .map(
                component ->
                    evidence
                        .reference()
                        .expectedSpectrum(
                            f -> cut.oneSided(ComponentPair.of(component), f, model.speed())))
            .toArray(double[][]::new);
  }

  /**
   * Returns the scatter of log(source/candidate) over the octaves; each component's level is free,
   * since boxes are often rescaled.
   */
  private static double misfit(Evidence evidence, double[][] candidate) {
    double sum = 0;
    for (Component component : evidence.components()) {
      double[] source = logShares(evidence, component, evidence.pool().spectrum(component));
      double[] expected = logShares(evidence, component, candidate[component.ordinal()]);
      sum += StatUtils.populationVariance(MathArrays.ebeSubtract(source, expected));
    }
    return Math.sqrt(sum / evidence.components().size());
  }

  /** Returns the log of each octave's power over the model's, with the largest taken as 1. */
  private static double[] logShares(Evidence evidence, Component component, double[] spectrum) {
    double[] model = evidence.reference().expected().spectrum(component);
    double[] ratios =
        new Octaves(evidence, component)
            .judged().stream().mapToDouble(band -> band.sum(spectrum) / band.sum(model)).toArray();
    double largest = StatUtils.max(ratios);
    return Arrays.stream(ratios).map(ratio -> Math.log(FLOOR + ratio / largest)).toArray();
  }

  /** A filter in time takes as much from each component; a coarse grid takes most from u. */
  private boolean sparesVAndW() {
    if (!evidence.shape().has(Component.W)) {
      return true;
    }
    double[] expected = contrast(spectra);
    return new Covariance().covariance(contrast(evidence.pool().mean().spectra()), expected)
        > 0.5 * StatUtils.variance(expected);
  }

  private double[] contrast(double[][] byComponent) {
    double[] u = logShares(evidence, Component.U, byComponent[0]);
    double[] v = logShares(evidence, Component.V, byComponent[1]);
    double[] w = logShares(evidence, Component.W, byComponent[2]);
    return IntStream.range(0, u.length).mapToDouble(i -> u[i] - (v[i] + w[i]) / 2).toArray();
  }

  /** Returns what such a box gives in each bin. */
  double[] spectrum(Component component) {
    return spectra[component.ordinal()];
  }

  /** Says whether a σ in m/s is about what the loss leaves. */
  boolean explains(Component component, double sigma) {
    return sigma
        > 0.85 * Math.sqrt(StatUtils.sum(spectrum(component)) / evidence.shape().duration());
  }

  String describe() {
    return "the box has no high-frequency compensation, for its spectra lack just what cells of "
        + NumberText.of(dy)
        + " × "
        + NumberText.of(dz, "m")
        + " cannot hold; switch the compensation on, or use a finer grid";
  }

  /** Returns what the records show. */
  public static Optional<GridLoss> of(Evidence evidence) {
    return evidence.once(SEARCH);
  }

  private static Optional<GridLoss> find(Evidence evidence) {
    Optional<Lattice> grid = Lattice.of(evidence.shape().points());
    if (!(evidence.model() instanceof MannWindModel model)
        || grid.isEmpty()
        || evidence.shape().points().size() == 1) {
      return Optional.empty();
    }
    double misfit = misfit(evidence, evidence.reference().expected().mean().spectra());
    if (!(misfit > LEAST_MISFIT)) {
      return Optional.empty();
    }
    double dy = Lattice.spacing(grid.get().ys());
    double dz = Lattice.spacing(grid.get().zs());
    return Arrays.stream(SHARES_OF_SPACING)
        .mapToObj(share -> new GridLoss(evidence, model, share * dy, share * dz))
        .min(Comparator.comparingDouble(loss -> misfit(evidence, loss.spectra)))
        .filter(
            loss ->
                misfit(evidence, loss.spectra) < MOST_MISFIT_LEFT * misfit && loss.sparesVAndW());
  }
}
