package org.windtck.engine.internal.turbulence.criteria;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.windtck.analysis.internal.model.KaimalModel;
import org.windtck.analysis.internal.model.KaimalSpectrum;
import org.windtck.analysis.internal.model.VonKarmanModel;
import org.windtck.api.Component;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.exhibit.Layer;
import org.windtck.engine.internal.turbulence.diagnosis.FittedMann;
import org.windtck.engine.internal.turbulence.diagnosis.KnownMistakes;
import org.windtck.engine.internal.turbulence.diagnosis.SpectrumDiagnosis;
import org.windtck.engine.internal.turbulence.diagnosis.TimeStretch;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.evidence.LengthScaleEstimator;
import org.windtck.engine.internal.turbulence.evidence.Statistic;
import org.windtck.engine.internal.turbulence.plots.SpectrumPlot;
import org.windtck.engine.internal.verdict.HeldEstimate;
import org.windtck.engine.internal.verdict.Judgement;

/** {@code length-scale}: L_u of the Kaimal form, fitted to the mean periodogram. */
final class LengthScale extends Criterion {

  LengthScale() {
    super(
        new Check(
            "length-scale",
            null,
            "Length scale L_u",
            "Kaimal's formula is fitted to the mean spectrum of u over all records and points, up to 0.5 Hz or as far as an instrument follows the wind. σ is fitted too, so that it does not affect L_u. The fit is by maximum likelihood (a Whittle fit)."),
        JudgedQuantity.of("L_u", "m"));
  }

  @Override
  Optional<String> whyNotApplicable(Evidence evidence) {
    return LengthScaleEstimator.whyNoFit(evidence);
  }

  static String size(HeldEstimate held) {
    return "the eddies are "
        + (held.isHigh() ? "too long" : "too short")
        + ", at "
        + NumberText.percent(held.ratio())
        + " of the expected size";
  }

  @Override
  Statistic statistic(Evidence evidence) {
    return LengthScaleEstimator.of(evidence);
  }

  /** The faster the wind, the more lines a record has below the spectrum's knee. */
  @Override
  double weightAt(double speed) {
    return speed;
  }

  @Override
  String cause(Evidence evidence, HeldEstimate held) {
    Optional<String> other =
        evidence.context().measured()
            ? Optional.empty()
            : SpectrumDiagnosis.otherThanScale(evidence);
    if (other.isPresent()) {
      return "the fit is pulled by another fault, for " + other.get();
    }
    if (LengthScaleEstimator.isAtBound(held.value())) {
      return held.isHigh()
          ? "the spectrum has no knee, or falls faster than f^(−5/3); look for a trend or a low-pass filter"
          : "the spectrum is flat, like white noise";
    }
    if (evidence.context().measured()) {
      return size(held);
    }
    return KnownMistakes.of(held.ratio())
        .near(1 / KaimalModel.LENGTH_SCALE_PER_LAMBDA, "Λ₁ looks used as L_u, which is 8.1 Λ₁")
        .near(2 * Math.PI, "the spectrum looks evaluated at rad/s where it takes Hz")
        .near(1 / (2 * Math.PI), "the spectrum looks evaluated at Hz where it takes rad/s")
        .near(1.0 / 3, "u looks made with the length scale of v")
        .orElse(
            size(held)
                + "; "
                + TimeStretch.find(evidence)
                    .orElse("check the length scale and the form of the spectrum"));
  }

  @Override
  Finding illustrate(Finding finding, Evidence evidence, Judgement judgement) {
    double duration = evidence.shape().duration();
    double[] lines = LengthScaleEstimator.lines(evidence.pool(), evidence);
    KaimalSpectrum form =
        new KaimalSpectrum(1, judgement.worst().value(), evidence.model().speed());
    double level =
        IntStream.range(0, lines.length)
            .mapToDouble(i -> lines[i] / form.density((i + 1) / duration))
            .average()
            .orElseThrow();
    double[] frequencies =
        Arrays.stream(evidence.spec().bins().frequencies())
            .filter(f -> f <= lines.length / duration)
            .toArray();
    Layer fit =
        Layer.of(
            "fit, L_u = " + NumberText.of(form.lengthScale(), "m"),
            Layer.Mark.DASHED,
            1,
            frequencies,
            Arrays.stream(frequencies).map(f -> f * level * form.density(f)).toArray());
    String standard =
        evidence.model() instanceof VonKarmanModel own
            ? "L = "
                + NumberText.of(own.lengthScale(), "m")
                + " in von Kármán's form; the expected value is what Kaimal's form makes of that"
            : "L_u = 8.1 Λ₁ = "
                + NumberText.of(KaimalModel.iecLengthScale(evidence.shape().hubHeight()), "m");
    return FittedMann.of(evidence)
        .map(fitted -> fitted.addTo(finding))
        .orElse(finding)
        .withDetail("IEC 61400-1", standard)
        .with(SpectrumPlot.of(evidence, Component.U, List.of(fit)));
  }
}
