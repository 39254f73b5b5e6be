package org.windtck.engine.internal.criteria;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.windtck.analysis.internal.model.KaimalModel;
import org.windtck.analysis.internal.model.KaimalSpectrum;
import org.windtck.analysis.internal.spectral.LengthScaleFit;
import org.windtck.api.Component;
import org.windtck.engine.internal.exhibit.Layer;
import org.windtck.engine.internal.result.Check;
import org.windtck.engine.internal.result.Figures;
import org.windtck.engine.internal.result.Finding;
import org.windtck.engine.internal.summary.Pool;
import org.windtck.engine.internal.summary.Shape;
import org.windtck.engine.internal.verdict.Judgement;
import org.windtck.engine.internal.verdict.Reading;
import org.windtck.engine.internal.verdict.Scale;

/** {@code length-scale}: L_u of the Kaimal form, fitted to the mean periodogram. */
final class LengthScale extends Criterion {
  /** In Hz: 24 lines of ten minutes. */
  private static final double LEAST_TOP_FREQUENCY = 0.04;

  LengthScale() {
    super(
        new Check(
            "length-scale",
            null,
            "Length scale L_u",
            "The Kaimal form is fitted by Whittle's likelihood to the periodogram of u, averaged over records and points, up to 0.5 Hz (or as far as an instrument follows the wind) and with its level free."),
        "L_u",
        "m");
  }

  @Override
  Optional<String> whyNotApplicable(Evidence evidence) {
    return whyNoFit(evidence);
  }

  static Optional<String> whyNoFit(Evidence evidence) {
    return evidence.topFrequency() < LEAST_TOP_FREQUENCY
        ? Optional.of(evidence.describeTop() + ", which leaves too little spectrum to fit")
        : Optional.empty();
  }

  static String size(Reading reading) {
    return "the eddies are "
        + (reading.isHigh() ? "too long" : "too short")
        + ", at "
        + Figures.percent(reading.ratio())
        + " of the expected size";
  }

  @Override
  String difference(Evidence evidence, Reading reading) {
    return isAtBound(reading.value()) ? cause(evidence, reading) : size(reading);
  }

  private static double[] lines(Pool pool, Evidence evidence) {
    Shape shape = evidence.shape();
    return Arrays.copyOf(
        pool.mean().lowLines(),
        LengthScaleFit.lines(shape.samples(), shape.timeStep(), evidence.topFrequency()));
  }

  @Override
  Statistic statistic(Evidence evidence) {
    return Statistic.of(Scale.LOG, pool -> fit(pool, evidence));
  }

  private static double fit(Pool pool, Evidence evidence) {
    return LengthScaleFit.of(
        lines(pool, evidence), evidence.shape().duration(), evidence.model().speed());
  }

  @Override
  boolean isAtBound(double estimate) {
    return estimate < 1.01 * LengthScaleFit.LEAST || estimate > 0.99 * LengthScaleFit.LARGEST;
  }

  @Override
  String cause(Evidence evidence, Reading reading) {
    if (isAtBound(reading.value())) {
      return reading.isHigh()
          ? "the spectrum has no knee, or falls faster than f^(−5/3); look for a trend or a low-pass filter"
          : "the spectrum is flat, like white noise";
    }
    return Suspects.of(reading.ratio())
        .near(1 / KaimalModel.LENGTH_SCALE_PER_LAMBDA, "Λ₁ looks used as L_u, which is 8.1 Λ₁")
        .near(2 * Math.PI, "the spectrum looks evaluated at rad/s where it takes Hz")
        .near(1 / (2 * Math.PI), "the spectrum looks evaluated at Hz where it takes rad/s")
        .near(1.0 / 3, "u looks made with the length scale of v")
        .orElse(
            size(reading)
                + "; "
                + TimeStretch.find(evidence)
                    .orElse("check the length scale and the form of the spectrum"));
  }

  @Override
  Finding illustrate(Finding finding, Evidence evidence, Judgement judgement) {
    double duration = evidence.shape().duration();
    double[] lines = lines(evidence.pool(), evidence);
    KaimalSpectrum form =
        new KaimalSpectrum(1, judgement.worst().value(), evidence.model().speed());
    double level =
        IntStream.range(0, lines.length)
            .mapToDouble(i -> lines[i] / form.density((i + 1) / duration))
            .average()
            .orElseThrow();
    double[] frequencies =
        Arrays.stream(evidence.layout().bins().frequencies())
            .filter(f -> f <= lines.length / duration)
            .toArray();
    Layer fit =
        Layer.of(
            "fit, L_u = " + Figures.of(form.lengthScale(), "m"),
            Layer.Mark.DASHED,
            1,
            frequencies,
            Arrays.stream(frequencies).map(f -> f * level * form.density(f)).toArray());
    return evidence
        .fittedMann()
        .map(fitted -> fitted.addTo(finding))
        .orElse(finding)
        .withDetail(
            "IEC 61400-1",
            "L_u = 8.1 Λ₁ = "
                + Figures.of(KaimalModel.iecLengthScale(evidence.shape().hubHeight()), "m"))
        .with(SpectrumPlot.of(evidence, Component.U, List.of(fit)));
  }

  @Override
  boolean followsFrom(BoxFault fault, Evidence evidence, Reading reading) {
    return fault == BoxFault.UNCOMPENSATED && reading.isHigh();
  }
}
