package org.windtck.engine.internal.turbulence.diagnosis;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.windtck.analysis.internal.mann.ComponentPair;
import org.windtck.analysis.internal.mann.MannFit;
import org.windtck.analysis.internal.mann.MannParameters;
import org.windtck.analysis.internal.mann.MannSpectra;
import org.windtck.analysis.internal.mann.MeasuredSpectra;
import org.windtck.analysis.internal.model.MannWindModel;
import org.windtck.analysis.internal.spectral.FrequencyBins;
import org.windtck.api.Component;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.exhibit.Layer;
import org.windtck.engine.internal.turbulence.evidence.Evidence;

/** The Mann parameters that describe a source's spectra. They inform, and decide no verdict. */
public final class FittedMann {
  private static final Function<Evidence, Optional<FittedMann>> SEARCH = FittedMann::find;

  /** Fits to a few correct records stay nearer to the model than these. */
  private static final double OTHER_GAMMA = 0.5;

  private static final double OTHER_LENGTH = 1.3;
  private static final double OTHER_SIGMA = 0.1;
  private static final double CLOSE_FIT = 0.15;

  private final Evidence evidence;
  private final MannParameters model;
  private final MannFit fit;

  private FittedMann(Evidence evidence, MannParameters model, MannFit fit) {
    this.evidence = evidence;
    this.model = model;
    this.fit = fit;
  }

  /**
   * Returns the factors from a bin's sum to the true density; they undo leakage, and any loss to
   * the grid, as the model has them.
   */
  private static double[] toDensity(Evidence evidence, Component component) {
    double[] seen =
        GridLoss.of(evidence)
            .map(loss -> loss.spectrum(component))
            .orElseGet(() -> evidence.reference().expected().spectrum(component));
    return MathArrays.ebeDivide(
        Arrays.stream(evidence.spec().bins().frequencies())
            .map(f -> evidence.model().spectrum(component, f))
            .toArray(),
        seen);
  }

  /** Returns the fit itself. */
  public MannFit fit() {
    return fit;
  }

  public String describe() {
    return words(fit.parameters())
        + (evidence.shape().has(Component.W) ? "" : " (Γ held, since there is u alone)")
        + (GridLoss.of(evidence).isPresent() ? " (allowing for the missing compensation)" : "")
        + (fit.atLimit() ? " (at a bound of the fit: the spectra do not settle it)" : "");
  }

  /** Names the parameters, if others than the model's account for the spectra of all components. */
  Optional<String> otherParameters() {
    MannParameters found = fit.parameters();
    boolean otherGamma = Math.abs(found.gamma() - model.gamma()) > OTHER_GAMMA;
    boolean otherLength =
        Math.abs(Math.log(found.lengthScale() / model.lengthScale())) > Math.log(OTHER_LENGTH);
    if (!evidence.shape().has(Component.W)
        || fit.atLimit()
        || fit.misfit() > CLOSE_FIT
        || !(otherGamma || otherLength)) {
      return Optional.empty();
    }
    return Optional.of(
        "the spectra of u, v and w are those of Mann's tensor with "
            + (otherGamma
                ? "Γ = "
                    + NumberText.rough(found.gamma())
                    + " in place of "
                    + NumberText.of(model.gamma())
                : "")
            + (otherGamma && otherLength ? " and " : "")
            + (otherLength
                ? "L = "
                    + NumberText.rough(found.lengthScale())
                    + " m in place of "
                    + NumberText.of(model.lengthScale())
                : "")
            + otherLevel());
  }

  /** L and Γ can be changed at the right σ_u, so they do not excuse a wrong one. */
  private String otherLevel() {
    double sigma = evidence.pool().sigma(Component.U);
    double ratio = evidence.strength();
    return ratio < 1 - OTHER_SIGMA || sigma / evidence.model().sigma(Component.U) > 1 + OTHER_SIGMA
        ? ", at a level αε^(2/3) that makes σ_u "
            + NumberText.percent(Math.abs(ratio - 1))
            + (ratio > 1 ? " too high" : " too low")
        : "";
  }

  private static String words(MannParameters parameters) {
    return "αε^(2/3) = "
        + NumberText.of(parameters.alphaEpsilon(), "m^(4/3)/s²")
        + ", L = "
        + NumberText.of(parameters.lengthScale(), "m")
        + ", Γ = "
        + NumberText.of(parameters.gamma());
  }

  public Finding addTo(Finding finding) {
    return finding
        .withDetail("Fitted Mann parameters", describe())
        .withDetail("The model's Mann parameters", words(model));
  }

  /** Returns the fit as records like the source's would see it, for a plot of f S(f). */
  public Layer layer(Component component) {
    FrequencyBins bins = evidence.spec().bins();
    double[] toDensity = toDensity(evidence, component);
    MannSpectra spectra = fit.spectra();
    return Layer.of(
        "Mann fit",
        Layer.Mark.DASHED,
        1,
        bins.frequencies(),
        IntStream.range(0, bins.count())
            .mapToDouble(
                bin ->
                    bins.frequency(bin)
                        * spectra.oneSided(
                            ComponentPair.of(component),
                            bins.frequency(bin),
                            evidence.model().speed())
                        / (toDensity[bin] * bins.lines(bin)))
            .toArray());
  }

  /** Returns what the records show. */
  public static Optional<FittedMann> of(Evidence evidence) {
    return evidence.once(SEARCH);
  }

  /** Fits all three parameters, or holds Γ at the model's where there is u alone. */
  private static Optional<FittedMann> find(Evidence evidence) {
    if (!(evidence.model() instanceof MannWindModel mann)
        || !evidence.shape().origin().hasSeries()) {
      return Optional.empty();
    }
    Map<ComponentPair, double[]> spectra = new EnumMap<>(ComponentPair.class);
    for (Component component : evidence.components()) {
      spectra.put(
          ComponentPair.of(component),
          MathArrays.ebeMultiply(
              evidence.pool().spectrum(component), toDensity(evidence, component)));
    }
    boolean whole = evidence.shape().has(Component.W);
    if (whole && GridLoss.of(evidence).isEmpty()) {
      double[] both =
          MathArrays.ebeMultiply(
              toDensity(evidence, Component.U), toDensity(evidence, Component.W));
      spectra.put(
          ComponentPair.UW,
          MathArrays.ebeMultiply(
              evidence.pool().mean().uwCospectrum(),
              Arrays.stream(both).map(Math::sqrt).toArray()));
    }
    // An instrument's filter and noise are no part of the wind.
    int trusted = evidence.spec().bins().countUpTo(evidence.topFrequency());
    spectra.replaceAll((pair, values) -> Arrays.copyOf(values, trusted));
    MeasuredSpectra measured =
        MeasuredSpectra.oneSided(
            Arrays.copyOf(evidence.spec().bins().frequencies(), trusted), mann.speed(), spectra);
    MannParameters model = mann.tensor().parameters();
    return (whole ? MannFit.of(measured) : MannFit.atGamma(measured, model.gamma()))
        .map(fit -> new FittedMann(evidence, model, fit));
  }
}
