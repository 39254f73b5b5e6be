package org.windtck.engine.internal.turbulence.criteria;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.windtck.analysis.internal.spectral.FrequencyBins;
import org.windtck.api.Component;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.turbulence.diagnosis.FittedMann;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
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
            "The power in each octave of four lines or more, over the model's. The level, which σ judges, is removed by dividing by the geometric mean of these ratios. The worst octave decides."),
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
                    ? Optional.of(evidence.describeTop() + ", which leaves too few octaves")
                    : Optional.empty());
  }

  private static List<FrequencyBins.Band> bands(Evidence evidence) {
    return evidence.spec().bins().octavesUpTo(evidence.topFrequency());
  }

  @Override
  Statistic statistic(Evidence evidence) {
    FrequencyBins bins = evidence.spec().bins();
    List<FrequencyBins.Band> bands = bands(evidence);
    double[] model = evidence.reference().expected().spectrum(component);
    double duration = evidence.shape().duration();
    List<String> names =
        bands.stream()
            .map(
                band ->
                    "at "
                        + NumberText.rough(bins.firstLine(band.first()) / duration)
                        + "–"
                        + NumberText.rough(bins.firstLine(band.end()) / duration)
                        + " Hz")
            .toList();
    // The risk goes where the scatter is: an octave of many lines is sharp at any confidence.
    double[] scatter =
        bands.stream()
            .mapToDouble(band -> 1.0 / (bins.firstLine(band.end()) - bins.firstLine(band.first())))
            .toArray();
    double total = Arrays.stream(scatter).sum();
    return new Statistic(
            WorkingScale.LOG,
            names,
            pool -> {
              double[] logs =
                  bands.stream()
                      .mapToDouble(
                          band ->
                              WorkingScale.LOG.working(
                                  band.sum(pool.spectrum(component)) / band.sum(model)))
                      .toArray();
              double level =
                  pool.sigma(component) > 0 ? Arrays.stream(logs).sum() / logs.length : Double.NaN;
              return Arrays.stream(logs).map(log -> log - level).toArray();
            })
        .sharing(Arrays.stream(scatter).map(share -> share / total).toArray());
  }

  @Override
  String cause(Evidence evidence, HeldEstimate held) {
    Statistic statistic = statistic(evidence);
    double[] logs = statistic.working().apply(evidence.pool());
    int last = logs.length - 1;
    int band = statistic.parts().indexOf(held.part());
    if (band > 0
        && band < last
        && Math.abs(logs[band] - (logs[band - 1] + logs[band + 1]) / 2)
            > Math.abs(logs[band]) / 2) {
      return held.isHigh()
          ? "that band stands out from its neighbours, as a resonance or a tone does"
          : "that band lacks the power that its neighbours have";
    }
    // A wrong length scale bends the low end and leaves the high end parallel to the model.
    double highEnd = logs[last] - logs[last / 2 + 1];
    double lowEnd = logs[last / 2] - logs[0];
    if (Math.abs(highEnd) > 2 * Math.abs(lowEnd)) {
      return highEnd > 0
          ? "there is too much power at high frequencies, as from noise, coarse quantisation or aliasing"
          : "high frequencies are missing, as after a low-pass filter, interpolation or averaging over cells";
    }
    if (Math.abs(lowEnd) > 2 * Math.abs(highEnd) || lowEnd * highEnd < 0) {
      return "there is too "
          + (lowEnd > 0 ? "little" : "much")
          + " power at low frequencies, as with a length scale that is too "
          + (lowEnd > 0 ? "short" : "long")
          + " or another form of spectrum";
    }
    return "the spectrum falls "
        + (highEnd > 0 ? "more slowly" : "faster")
        + " than the model's throughout; check the exponent −5/3";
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
