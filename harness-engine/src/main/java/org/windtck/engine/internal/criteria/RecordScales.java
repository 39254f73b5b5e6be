package org.windtck.engine.internal.criteria;

import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.windtck.engine.internal.result.Check;
import org.windtck.engine.internal.result.Finding;
import org.windtck.engine.internal.verdict.Judgement;
import org.windtck.engine.internal.verdict.Reading;
import org.windtck.engine.internal.verdict.Scale;

/** {@code length-scale-mean} and {@code length-scale-cov}: L_u fitted to each record alone. */
final class RecordScales extends Criterion {
  private static final String METHOD =
      "The Kaimal form is fitted by Whittle's likelihood to the periodogram of u in each record and at each point, with its level free. ";

  private final boolean scatter;

  private RecordScales(Check check, String subject, String unit, boolean scatter) {
    super(check, subject, unit);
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
  public boolean needsRecordScales() {
    return true;
  }

  @Override
  Optional<String> whyNotApplicable(Evidence evidence) {
    return LengthScale.whyNoFit(evidence);
  }

  @Override
  int leastRecords() {
    return scatter ? GustCriterion.LEAST_FOR_SHAPE : 1;
  }

  @Override
  Statistic statistic(Evidence evidence) {
    return Statistic.of(Scale.LOG, pool -> of(pool.lengthScales()));
  }

  @Override
  double expected(Evidence evidence, Statistic statistic) {
    return of(evidence.reference().series().lengthScales());
  }

  private double of(double[] scales) {
    double mean = StatUtils.mean(scales);
    return scatter ? Math.sqrt(StatUtils.variance(scales)) / mean : mean;
  }

  @Override
  String cause(Evidence evidence, Reading reading) {
    if (!scatter) {
      return LengthScale.size(reading) + "; check the length scale and the form of the spectrum";
    }
    return reading.isHigh()
        ? "the spectra differ too much between records, as with trends or a mixture of weathers"
        : "the spectra are too alike between records, as when amplitudes are fixed and only phases are random";
  }

  @Override
  Finding illustrate(Finding finding, Evidence evidence, Judgement judgement) {
    return finding.with(
        GustPlots.histogram(
            "L_u",
            "L_u of one record (m)",
            evidence.pool().lengthScales(),
            evidence.reference().series().lengthScales()));
  }
}
