package org.windtck.engine.internal.turbulence.criteria;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.windtck.analysis.internal.model.GeneralModel;
import org.windtck.analysis.internal.spectral.FrequencyBins;
import org.windtck.api.Component;
import org.windtck.api.WindClaim;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.certificate.exhibit.Layer;
import org.windtck.engine.internal.turbulence.diagnosis.LookAlike;
import org.windtck.engine.internal.turbulence.diagnosis.SigmaDiagnosis;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.evidence.Octaves;
import org.windtck.engine.internal.turbulence.evidence.Statistic;
import org.windtck.engine.internal.turbulence.plots.SpectrumPlot;
import org.windtck.engine.internal.turbulence.summary.Pool;
import org.windtck.engine.internal.verdict.HeldEstimate;
import org.windtck.engine.internal.verdict.Judgement;
import org.windtck.engine.internal.verdict.WorkingScale;

/**
 * {@code inertial-range}: the level that every model's spectrum must approach. Its variants are v
 * and w.
 */
final class InertialRange extends Criterion {
  /** In f Λ₁/V. Below this, the standard's own models hold under half of the level. */
  private static final double START = 0.5;

  private static final int OCTAVES = 2;

  private final Component component;

  InertialRange(Component component) {
    super(
        new Check(
            "inertial-range",
            component == Component.U ? null : component.symbol(),
            "Inertial range of " + component.symbol(),
            "The power in the two highest octaves of the load band, over the level of clause 6.3: 0.05 σ₁² (Λ₁/V)^(−2/3) f^(−5/3) for u, and 4/3 of that for v and w. Real spectra approach that level slowly, and some generators rescale to σ₁. The limits allow for both. The worse octave decides."),
        JudgedQuantity.of("the relative level of " + component.symbol(), ""));
    this.component = component;
  }

  @Override
  Optional<String> whyNotApplicable(Evidence evidence) {
    return evidence.prescribesShape()
        ? Optional.of("the model's whole spectrum is judged instead")
        : evidence.lacks(component);
  }

  @Override
  Optional<String> whyUndecidable(Evidence evidence) {
    return bands(evidence).isEmpty()
        ? Optional.of(
            "the inertial range starts at about "
                + NumberText.rough(start(evidence))
                + " Hz, and no octave above that is judged; it needs a shorter time step, or a higher load-band")
        : Optional.empty();
  }

  private static GeneralModel model(Evidence evidence) {
    return (GeneralModel) evidence.model();
  }

  private static double start(Evidence evidence) {
    return START * evidence.model().speed() / model(evidence).lambda();
  }

  private List<FrequencyBins.Band> bands(Evidence evidence) {
    List<FrequencyBins.Band> high =
        new Octaves(evidence, component)
            .judged().stream()
                .filter(band -> evidence.spec().bins().frequency(band.first()) >= start(evidence))
                .toList();
    return high.subList(Math.max(0, high.size() - OCTAVES), high.size());
  }

  /** Returns the level by bin, with the leakage that records like these have. */
  private double[] asymptote(Evidence evidence) {
    double[] seen = evidence.reference().expected().spectrum(component);
    double[] frequencies = evidence.spec().bins().frequencies();
    return IntStream.range(0, seen.length)
        .mapToDouble(
            bin ->
                seen[bin]
                    * model(evidence).asymptote(component, frequencies[bin])
                    / evidence.model().spectrum(component, frequencies[bin]))
        .toArray();
  }

  @Override
  Statistic statistic(Evidence evidence) {
    List<FrequencyBins.Band> bands = bands(evidence);
    double[] level = asymptote(evidence);
    Pool standIn = evidence.reference().expected();
    double slowest = bands.get(0).sum(standIn.spectrum(component)) / bands.get(0).sum(level);
    boolean asItIs =
        evidence.shape().origin().isReal()
            || evidence
                .context()
                .stated()
                .claim()
                .text(WindClaim.Key.SCALED)
                .equals(Optional.of("none"));
    // A record that is weak by chance is scaled up by more than a strong one is scaled down.
    double rescaled =
        asItIs
            ? 1
            : Math.pow(evidence.model().sigma(component) / standIn.sigma(component), 2)
                * Math.exp(4 * Math.pow(standIn.sigmaScatter(component), 2));
    return new Statistic(
            WorkingScale.LOG,
            bands.stream().map(band -> "at " + Octaves.name(evidence, band)).toList(),
            pool ->
                bands.stream()
                    .mapToDouble(
                        band ->
                            WorkingScale.LOG.working(
                                band.sum(pool.spectrum(component)) / band.sum(level)))
                    .toArray())
        .expecting(() -> 1)
        .correctWithin(one -> new Range(Math.min(1, slowest), rescaled));
  }

  @Override
  String cause(Evidence evidence, HeldEstimate held) {
    double[] octaves = statistic(evidence).working().apply(evidence.pool());
    double tilt = octaves[octaves.length - 1] - octaves[0];
    double strength = evidence.strength();
    if (!held.isHigh() && tilt < -0.1) {
      return "the spectrum falls faster than f^(−5/3), as when a grid or a filter removes the small eddies; if the loads do not need them, lower load-band";
    }
    if (held.isHigh() && tilt > 0.2) {
      return "the spectrum falls more slowly than f^(−5/3), as with noise or aliasing";
    }
    double side = held.isHigh() ? 1 : -1;
    double unscaled = held.value() / (strength * strength);
    if (side * Math.log(strength) > 0.07
        && side * Math.log(LookAlike.levelOf(evidence, Component.U)) > 0.07
        && Math.abs(Math.log(unscaled / held.correct().nearest(unscaled))) < 0.25) {
      return SigmaDiagnosis.ofStrength(evidence);
    }
    return "the small eddies are too "
        + (held.isHigh() ? "strong" : "weak")
        + " for σ₁, as when the length scale of "
        + component.symbol()
        + " is too "
        + (held.isHigh() ? "short" : "long");
  }

  @Override
  Finding illustrate(Finding finding, Evidence evidence, Judgement judgement) {
    double[] high =
        Arrays.stream(evidence.spec().bins().frequencies())
            .filter(f -> f >= start(evidence))
            .toArray();
    return finding.with(
        SpectrumPlot.of(
            evidence,
            component,
            List.of(
                Layer.of(
                    "level of clause 6.3",
                    Layer.Mark.DASHED,
                    1,
                    high,
                    Arrays.stream(high)
                        .map(f -> f * model(evidence).asymptote(component, f))
                        .toArray()))));
  }
}
