package org.windtck.engine.internal.turbulence.criteria;

import java.util.Optional;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.plan.LimitRule;
import org.windtck.engine.internal.turbulence.diagnosis.CommonFault;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.evidence.Statistic;
import org.windtck.engine.internal.turbulence.plots.PartPlot;
import org.windtck.engine.internal.turbulence.summary.SummarySpec;
import org.windtck.engine.internal.verdict.HeldEstimate;
import org.windtck.engine.internal.verdict.Judgement;

/**
 * One statistic of the wind: its estimator, the cause of a failure, and its plots. What several
 * criteria share of each is in the packages {@code evidence}, {@code diagnosis} and {@code plots}.
 */
public abstract class Criterion {
  private final Check check;
  private final JudgedQuantity quantity;
  private final SummarySpec.Needs needs;

  Criterion(Check check, JudgedQuantity quantity) {
    this(check, quantity, SummarySpec.Needs.NOTHING);
  }

  Criterion(Check check, JudgedQuantity quantity, SummarySpec.Needs needs) {
    this.check = check;
    this.quantity = quantity;
    this.needs = needs;
  }

  /** Returns what the criterion asks. */
  public final Check check() {
    return check;
  }

  /** Returns what it needs to have kept of each record. */
  public final SummarySpec.Needs needs() {
    return needs;
  }

  final JudgedQuantity quantity() {
    return quantity;
  }

  /** Returns why the source cannot show this statistic, if it cannot. */
  Optional<String> whyNotApplicable(Evidence evidence) {
    return Optional.empty();
  }

  /** Returns why no number of such records can decide it, although it must be judged. */
  Optional<String> whyUndecidable(Evidence evidence) {
    return Optional.empty();
  }

  /** Returns the reason and details of a figure that is shown without a verdict, if it is. */
  Optional<Finding> whyOnlyShown(Evidence evidence, LimitRule rule) {
    return Optional.empty();
  }

  abstract Statistic statistic(Evidence evidence);

  /** Returns how much a record at a mean speed in m/s counts when speeds are pooled. */
  double weightAt(double speed) {
    return 1;
  }

  /** Returns the verdict on enough records; by default that of their intervals. */
  Verdict verdict(Judgement judgement) {
    return judgement.verdict();
  }

  /**
   * Returns the cause of a failure that no {@link CommonFault} explains, as the end of a sentence.
   */
  abstract String cause(Evidence evidence, HeldEstimate held);

  /** Adds plots and details to a finding; by default its figures, if there are several. */
  Finding illustrate(Finding finding, Evidence evidence, Judgement judgement) {
    return judgement.heldEstimates().size() > 1
        ? finding.with(PartPlot.of(check.title(), quantity.subject(), judgement))
        : finding;
  }
}
