package org.windtck.engine.internal.turbulence.criteria;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.windtck.analysis.internal.spectral.FrequencyBins;
import org.windtck.api.Component;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.exhibit.Axis;
import org.windtck.engine.internal.certificate.exhibit.Chart;
import org.windtck.engine.internal.certificate.exhibit.Layer;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.evidence.Statistic;
import org.windtck.engine.internal.turbulence.plots.SamplingBand;
import org.windtck.engine.internal.turbulence.summary.Pool;
import org.windtck.engine.internal.verdict.HeldEstimate;
import org.windtck.engine.internal.verdict.Judgement;
import org.windtck.engine.internal.verdict.WorkingScale;

/** {@code uw-correlation}: the correlation of u and w, which carries momentum downwards. */
final class UwCorrelation extends Criterion {
  private static final double NEAR_ZERO = 0.1;

  UwCorrelation() {
    super(
        new Check(
            "uw-correlation",
            null,
            "Correlation of u and w",
            "The covariance of u and w over σ_u σ_w, each averaged over records and points, in the axes of the mean wind."),
        JudgedQuantity.of("the u–w correlation", ""));
  }

  @Override
  Optional<String> whyNotApplicable(Evidence evidence) {
    return evidence.lacks(Component.W);
  }

  @Override
  Statistic statistic(Evidence evidence) {
    return Statistic.of(WorkingScale.LINEAR, pool -> pool.correlation(Component.U, Component.W));
  }

  @Override
  String cause(Evidence evidence, HeldEstimate held) {
    if (held.expected() == 0) {
      return "u and w are correlated, as in Mann turbulence or measured wind, but the model has them independent";
    }
    if (Math.abs(held.value()) < NEAR_ZERO) {
      return "u and w are independent, as in the Kaimal model or in isotropic turbulence (Γ = 0), so the wind carries no shear stress";
    }
    if (held.value() * held.expected() < 0) {
      return "the sign is wrong, so u or w looks negated; w must point up";
    }
    return "the shear stress is too "
        + (held.isHigh() ? "weak" : "strong")
        + " for the variances; check Γ";
  }

  @Override
  Finding illustrate(Finding finding, Evidence evidence, Judgement judgement) {
    FrequencyBins bins = evidence.spec().bins();
    double[] frequencies = bins.frequencies();
    Function<Pool, double[]> weighted =
        pool ->
            IntStream.range(0, bins.count())
                .mapToDouble(
                    bin -> frequencies[bin] * pool.mean().uwCospectrum()[bin] / bins.lines(bin))
                .toArray();
    return finding.with(
        new Chart(
            "Cospectrum of u and w",
            "One-sided, averaged over records and points. The area under it is the covariance.",
            Axis.log("frequency f (Hz)"),
            Axis.linear("f S_uw(f) (m²/s²)"),
            List.of(
                SamplingBand.of(
                    evidence,
                    "95 % sampling error",
                    Layer.SOURCE,
                    frequencies,
                    WorkingScale.LINEAR,
                    weighted),
                Layer.of(
                    "model",
                    Layer.Mark.LINE,
                    Layer.REFERENCE,
                    frequencies,
                    weighted.apply(evidence.reference().expected())),
                Layer.of(
                    "source",
                    Layer.Mark.POINTS,
                    Layer.SOURCE,
                    frequencies,
                    weighted.apply(evidence.pool())))));
  }
}
