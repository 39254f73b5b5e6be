package org.windtck.engine.internal.turbulence.criteria;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.MathArrays;
import org.windtck.analysis.internal.spectral.FrequencyBins;
import org.windtck.api.Component;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.turbulence.diagnosis.FittedMann;
import org.windtck.engine.internal.turbulence.diagnosis.SpectrumDiagnosis;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.evidence.Octaves;
import org.windtck.engine.internal.turbulence.evidence.Statistic;
import org.windtck.engine.internal.turbulence.plots.SpectrumPlot;
import org.windtck.engine.internal.verdict.HeldEstimate;
import org.windtck.engine.internal.verdict.Judgement;
import org.windtck.engine.internal.verdict.WorkingScale;

/** {@code spectrum-u}, {@code spectrum-v} and {@code spectrum-w}: the shape, octave by octave. */
final class Spectrum extends Criterion {
  private static final int LEAST_BANDS = 3;

  private final Component component;

  Spectrum(Component component) {
    super(
        new Check(
            "spectrum-" + component.symbol(),
            null,
            "Shape of the spectrum of " + component.symbol(),
            "The power in each octave of the load band, over the model's. An octave must hold at least four of a record's frequencies. These ratios are divided by their geometric mean, so that only the shape counts and the level is left to σ. The worst octave decides."),
        JudgedQuantity.of("the relative power of " + component.symbol(), ""));
    this.component = component;
  }

  @Override
  Optional<String> whyNotApplicable(Evidence evidence) {
    return evidence
        .lacks(component)
        .or(
            () ->
                bands(evidence).size() < LEAST_BANDS
                    ? Optional.of(
                        (evidence.shape().origin().isReal()
                                ? evidence.describeTop()
                                : "the load band ends so low")
                            + ", which leaves too few octaves")
                    : Optional.empty());
  }

  private List<FrequencyBins.Band> bands(Evidence evidence) {
    return new Octaves(evidence, component).judged();
  }

  @Override
  Statistic statistic(Evidence evidence) {
    Octaves octaves = new Octaves(evidence, component);
    List<FrequencyBins.Band> bands = octaves.judged();
    // The risk goes where the scatter is: an octave of many lines is sharp at any confidence.
    double[] scatter =
        bands.stream().mapToDouble(band -> 1.0 / evidence.spec().bins().lines(band)).toArray();
    return new Statistic(
            WorkingScale.LOG,
            bands.stream().map(band -> "at " + Octaves.name(evidence, band)).toList(),
            pool -> {
              double level = octaves.level(pool);
              return Arrays.stream(octaves.logRatios(pool.spectrum(component)), 0, bands.size())
                  .map(log -> log - level)
                  .toArray();
            })
        .sharing(MathArrays.normalizeArray(scatter, 1));
  }

  @Override
  String cause(Evidence evidence, HeldEstimate held) {
    return SpectrumDiagnosis.of(evidence, component)
        .orElse(
            "that band has too " + (held.isHigh() ? "much" : "little") + " power for the others");
  }

  @Override
  Finding illustrate(Finding finding, Evidence evidence, Judgement judgement) {
    FrequencyBins bins = evidence.spec().bins();
    double[] centres =
        bands(evidence).stream()
            .mapToDouble(
                band -> Math.sqrt(bins.frequency(band.first()) * bins.frequency(band.end() - 1)))
            .toArray();
    Optional<FittedMann> fit = FittedMann.of(evidence);
    return fit.map(fitted -> fitted.addTo(finding))
        .orElse(finding)
        .with(
            SpectrumPlot.of(
                evidence, component, fit.map(fitted -> fitted.layer(component)).stream().toList()))
        .with(SpectrumPlot.bands(centres, judgement));
  }
}
