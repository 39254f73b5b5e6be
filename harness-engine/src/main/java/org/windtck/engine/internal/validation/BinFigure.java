package org.windtck.engine.internal.validation;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.windtck.analysis.internal.remote.Discrepancy;
import org.windtck.analysis.internal.remote.Match;
import org.windtck.analysis.internal.stats.Estimate;
import org.windtck.engine.internal.certificate.Limits;
import org.windtck.engine.internal.certificate.Measurement;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.certificate.StoredEstimate;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.verdict.HeldEstimate;
import org.windtck.engine.internal.verdict.Judgement;
import org.windtck.engine.internal.verdict.Risks;
import org.windtck.engine.internal.verdict.WorkingScale;

/**
 * One figure of the records in a speed bin, or of all records, held to its limits.
 *
 * @param bin the centre in m/s; 0 for all records
 * @param judgement by the bin's own interval
 * @param joint by the wider one that holds together with those of the other bins
 * @param counts false for a thin bin at the end of the campaign's speeds, which holds nothing back
 */
record BinFigure(
    int bin,
    List<Match> matches,
    Discrepancy figure,
    Judgement judgement,
    Judgement joint,
    boolean counts) {
  /** Fewer records do not know their own scatter. */
  static final int LEAST_RECORDS = 10;

  static BinFigure of(
      int bin,
      List<Match> matches,
      Discrepancy figure,
      Limits limits,
      Risks risks,
      int bins,
      boolean counts) {
    WorkingScale scale = figure.isSigned() ? WorkingScale.LINEAR : WorkingScale.LOG;
    Estimate estimate = figure.estimate(matches, scale::working);
    // No model says how far such records scatter.
    DoubleFunction<Judgement> judge =
        share ->
            new Judgement(
                List.of(
                    new HeldEstimate(
                        bin == 0 ? "" : bin + " m/s",
                        share,
                        estimate,
                        scale,
                        0,
                        Range.at(0),
                        limits)),
                risks,
                unused -> Double.POSITIVE_INFINITY);
    return new BinFigure(bin, matches, figure, judge.apply(1), judge.apply(1.0 / bins), counts);
  }

  private HeldEstimate held() {
    return judgement.heldEstimates().get(0);
  }

  boolean isThin() {
    return matches.size() < LEAST_RECORDS;
  }

  Verdict verdict() {
    return isThin() ? Verdict.INCONCLUSIVE : deciding().verdict();
  }

  /** A pass needs every bin, but any one can fail, which would give chance many tries. */
  Judgement deciding() {
    return limits().contains(held().value()) ? judgement : joint;
  }

  Range limits() {
    return held().limits().range();
  }

  /** Returns the figure, or NaN of no records. */
  double value() {
    return figure.of(matches);
  }

  Optional<Range> interval() {
    return isThin() ? Optional.empty() : Optional.of(judgement.interval(held()));
  }

  /** Returns how far the interval reaches beyond the limits, which is negative within them. */
  double excess() {
    return interval()
        .map(range -> Math.max(range.high() - limits().high(), limits().low() - range.low()))
        .orElse(Double.NEGATIVE_INFINITY);
  }

  /** Returns this bin's figures, with those of all bins for a later run to compare. */
  Measurement measurement(List<BinFigure> all) {
    return new Measurement(
        value(),
        interval().orElse(null),
        null,
        held().limits(),
        figure.unit(),
        all.stream().filter(each -> !each.isThin()).map(BinFigure::stored).toList());
  }

  private StoredEstimate stored() {
    Estimate working = held().working();
    return new StoredEstimate(
        held().part(),
        value(),
        working.error() * (figure.isSigned() ? 1 : value()),
        working.freedom(),
        new float[0]);
  }
}
