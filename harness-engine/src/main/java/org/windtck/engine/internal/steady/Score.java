package org.windtck.engine.internal.steady;

import java.util.Collections;
import java.util.Comparator;
import java.util.stream.Stream;
import org.windtck.analysis.internal.site.Conversion;
import org.windtck.analysis.internal.site.SiteScore;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Limits;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.plan.LimitRule;
import org.windtck.engine.internal.verdict.IntervalRule;

/** The two criteria for steady sources (Casella et al., equations 12 and 13). */
enum Score {
  WBIAS(
      SiteLimits.WBIAS,
      "Weighted bias of turbulence intensity",
      "The mean of modelled minus measured TI"),
  WRMSE(
      SiteLimits.WRMSE,
      "Weighted root mean square error of turbulence intensity",
      "The root of the mean square of modelled minus measured TI");

  private final String id;
  private final String title;
  private final String method;

  Score(String id, String title, String method) {
    this.id = id;
    this.title = title;
    this.method = method;
  }

  Check check(Conversion conversion) {
    return new Check(
        id,
        conversion.id(),
        title,
        method
            + ", as a fraction. Masts count alike, and a mast's directions by their counts. From k, TI is "
            + (conversion == Conversion.LONGITUDINAL ? "√(⅔ k)" : "√(4/3 k)")
            + " over the horizontal speed. The score is judged without an interval. If the masts are ten-minute records, a sector's measured TI is the value that TI falls to in strong wind, as in Casella et al.; the weights U² of that fit are WindTCK's own.");
  }

  LimitRule rule(ScoredFlowModel model, Conversion conversion) {
    return model.settings().limits().of(id, conversion);
  }

  Limits limits(ScoredFlowModel model, Conversion conversion) {
    return rule(model, conversion).limits(Range.at(0));
  }

  double estimate(ScoredFlowModel model, Conversion conversion) {
    SiteScore score = model.score(conversion);
    return this == WBIAS ? score.wbias() : score.wrmse();
  }

  /** Returns what one error adds to the mean, before weighting. */
  double term(double error) {
    return this == WBIAS ? error : error * error;
  }

  /** Returns the score if the model were exact wherever there is no evidence. */
  double ifExactElsewhere(ScoredFlowModel model, Conversion conversion) {
    double sum =
        model.firm(conversion).stream()
            .mapToDouble(each -> each.weight() * term(each.error()))
            .sum();
    return this == WBIAS ? sum : Math.sqrt(sum);
  }

  /** Judges the score by itself, whatever the other conversion gives. */
  Verdict verdict(ScoredFlowModel model, Conversion conversion) {
    if (rule(model, conversion).kind() == LimitRule.Kind.OFF) {
      return Verdict.NOT_APPLICABLE;
    }
    Range limits = limits(model, conversion).range();
    Verdict seen = IntervalRule.judge(Range.at(estimate(model, conversion)), limits);
    if (!model.isThin()) {
      return seen;
    }
    Verdict atBest = IntervalRule.judge(Range.at(ifExactElsewhere(model, conversion)), limits);
    return seen == Verdict.FAIL && atBest == Verdict.FAIL && model.coverage() > 0
        ? Verdict.FAIL
        : Verdict.INCONCLUSIVE;
  }

  /** Judges a conversion by both scores. */
  static Verdict overall(ScoredFlowModel model, Conversion conversion) {
    return Verdict.overall(Stream.of(values()).map(score -> score.verdict(model, conversion)));
  }

  /** Says whether the plan leaves a conversion any criterion. */
  static boolean isJudged(ScoredFlowModel model, Conversion conversion) {
    return Stream.of(values())
        .anyMatch(score -> score.verdict(model, conversion) != Verdict.NOT_APPLICABLE);
  }

  /** Returns the conversion that decides the model's verdict: by its own, then by WRMSE. */
  static Conversion best(ScoredFlowModel model) {
    return Collections.min(
        model.settings().conversions(),
        Comparator.comparing((Conversion each) -> !isJudged(model, each))
            .thenComparing(each -> overall(model, each), Verdict.WORST_FIRST.reversed())
            .thenComparingDouble(each -> model.score(each).wrmse()));
  }
}
