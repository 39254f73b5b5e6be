package org.windtck.engine.internal.turbulence.criteria;

import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.evidence.LengthScaleEstimator;
import org.windtck.engine.internal.turbulence.evidence.Statistic;
import org.windtck.engine.internal.turbulence.plots.GustPlots;
import org.windtck.engine.internal.turbulence.plots.ScaleDistribution;
import org.windtck.engine.internal.turbulence.summary.Pool;
import org.windtck.engine.internal.turbulence.summary.SummarySpec;
import org.windtck.engine.internal.verdict.HeldEstimate;
import org.windtck.engine.internal.verdict.Judgement;
import org.windtck.engine.internal.verdict.WorkingScale;

/** {@code length-scale-mean} and {@code length-scale-cov}: L_u fitted to each record alone. */
final class RecordScales extends Criterion {
  private static final String METHOD =
      "Kaimal's formula is fitted to the spectrum of u in each record and at each point, as for length-scale. ";

  private final boolean scatter;

  private RecordScales(Check check, String subject, String unit, boolean scatter) {
    super(
        check,
        JudgedQuantity.of(subject, unit).fromRecords(scatter ? GustCriterion.LEAST_FOR_SHAPE : 1),
        SummarySpec.Needs.RECORD_SCALES);
    this.scatter = scatter;
  }

  static RecordScales mean() {
    return new RecordScales(
        new Check(
            "length-scale-mean",
            null,
            "Mean of the records' own L_u",
            METHOD + "This is the mean of those fits."),
        "the mean of the records' L_u",
        "m",
        false);
  }

  static RecordScales cov() {
    return new RecordScales(
        new Check(
            "length-scale-cov",
            null,
            "COV of the records' own L_u",
            METHOD + "This is the standard deviation of those fits over their mean."),
        "the COV of the records' L_u",
        "",
        true);
  }

  @Override
  Optional<String> whyNotApplicable(Evidence evidence) {
    return LengthScaleEstimator.whyNoFit(evidence);
  }

  @Override
  Statistic statistic(Evidence evidence) {
    return Statistic.of(WorkingScale.LOG, pool -> of(pool.lengthScales()))
        .expecting(() -> of(evidence.reference().series().lengthScales()));
  }

  private double of(double[] scales) {
    double mean = StatUtils.mean(scales);
    return scatter ? Math.sqrt(StatUtils.variance(scales)) / mean : mean;
  }

  @Override
  String cause(Evidence evidence, HeldEstimate held) {
    if (!scatter) {
      return LengthScale.size(held) + "; check the length scale and the form of the spectrum";
    }
    return held.isHigh()
        ? "the spectra differ too much between records, as with trends or a mixture of weathers"
        : "the spectra are too alike between records, as when amplitudes are fixed and only phases are random";
  }

  @Override
  Finding illustrate(Finding finding, Evidence evidence, Judgement judgement) {
    Optional<ScaleDistribution> weibull = ScaleDistribution.of(evidence, Pool::lengthScales);
    return weibull
        .map(fit -> finding.withDetail("Weibull fit", fit.describe()))
        .orElse(finding)
        .with(
            GustPlots.histogram(
                "L_u",
                "L_u of one record (m)",
                evidence.pool().lengthScales(),
                evidence.reference().series().lengthScales(),
                weibull.map(ScaleDistribution::curve).stream().toList()));
  }
}
