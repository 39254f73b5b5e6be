package org.windtck.engine.internal.turbulence.criteria;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.windtck.analysis.internal.model.WindModel;
import org.windtck.api.Component;
import org.windtck.api.WindClaim;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.plan.LimitRule;
import org.windtck.engine.internal.turbulence.diagnosis.SigmaDiagnosis;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.evidence.Statistic;
import org.windtck.engine.internal.turbulence.plots.SpectrumPlot;
import org.windtck.engine.internal.verdict.HeldEstimate;
import org.windtck.engine.internal.verdict.Judgement;
import org.windtck.engine.internal.verdict.Risks;
import org.windtck.engine.internal.verdict.WorkingScale;

/** {@code sigma-u}, {@code sigma-v} and {@code sigma-w}: the root of the mean variance. */
final class Sigma extends Criterion {
  private final Component component;

  Sigma(Component component) {
    super(
        new Check(
            "sigma-" + component.symbol(),
            null,
            "Standard deviation of " + component.symbol(),
            "The root of the variance about each record's mean, averaged over records and points. A record lacks the slowest and the fastest eddies, so its σ is below the nominal one unless the generator rescales it. The limits allow for both kinds of generator."),
        new JudgedQuantity(
            "σ_" + component.symbol(),
            "m/s",
            true,
            component == Component.U
                ? JudgedQuantity.ShownBy.ANY_RECORDS
                : JudgedQuantity.ShownBy.SERIES,
            1));
    this.component = component;
  }

  @Override
  Optional<String> whyNotApplicable(Evidence evidence) {
    return evidence.lacks(component);
  }

  /** A class's σ₁ is a quantile of a site's σ and not its mean, but stated values still hold. */
  @Override
  Optional<Finding> whyOnlyShown(Evidence evidence, LimitRule rule) {
    return RepresentativeSigma.classOf(evidence)
        .filter(any -> rule.kind() != LimitRule.Kind.VALUES && rule.expected() == null)
        .map(
            any ->
                Finding.of(
                        Verdict.NOT_APPLICABLE,
                        "measured wind is held to a class by " + RepresentativeSigma.ID)
                    .withDetail(Finding.SUPERSEDED, RepresentativeSigma.ID));
  }

  @Override
  Statistic statistic(Evidence evidence) {
    Statistic statistic =
        Statistic.of(WorkingScale.LOG, pool -> pool.sigma(component))
            .correctWithin(expected -> correct(evidence, expected));
    // An unknown model's points may move together, as Mann's v does, and so count as only one.
    return evidence.prescribesShape()
        ? statistic
        : statistic.erringBy(part -> evidence.reference().expected().sigmaScatter(component));
  }

  private Range correct(Evidence evidence, double expected) {
    WindClaim claim = evidence.context().stated().claim();
    String scaled = claim.text(WindClaim.Key.SCALED).orElse("");
    if (scaled.equals("none") && evidence.prescribesShape()) {
      // Such records may be cut from series that are little longer than they are.
      return new Range(
          Math.min(expected, evidence.reference().ideal().sigma(component)),
          Math.max(expected, evidence.reference().ideal().sigma(component)));
    }
    if (!scaled.isEmpty() && !scaled.equals("none")) {
      double ratio =
          component == Component.U
              ? 1
              : claim
                  .number(
                      component == Component.V
                          ? WindClaim.Key.SIGMA_V_RATIO
                          : WindClaim.Key.SIGMA_W_RATIO)
                  .orElse(evidence.model().sigma(component) / evidence.model().sigma(Component.U));
      double target = ratio * evidence.context().stated().sigma();
      // Where the hub is weak by chance, the rest is scaled up by more than it is scaled down
      // otherwise.
      double elsewhere =
          scaled.equals("hub")
              ? Math.exp(2 * Math.pow(evidence.reference().expected().sigmaScatter(component), 2))
              : 1;
      return new Range(Math.min(expected, target), Math.max(nominal(evidence), target * elsewhere));
    }
    // An instrument keeps half the power at about three times the frequency that it follows well.
    int kept = evidence.spec().bins().countUpTo(3 * evidence.topFrequency());
    double[] spectrum = evidence.reference().expected().spectrum(component);
    double share = StatUtils.sum(spectrum, 0, kept) / StatUtils.sum(spectrum);
    return new Range(expected * Math.sqrt(share), nominal(evidence));
  }

  /** Returns the model's σ over all frequencies and points. */
  private double nominal(Evidence evidence) {
    WindModel model = evidence.model();
    return model.isHomogeneous()
        ? model.sigma(component)
        : Math.sqrt(
            evidence.shape().points().stream()
                .mapToDouble(point -> Math.pow(model.at(point.z()).sigma(component), 2))
                .average()
                .orElseThrow());
  }

  private static Optional<String> remark(Evidence evidence, HeldEstimate held) {
    Range correct = held.correct();
    Range interval = held.interval(Risks.INTERVAL);
    if (correct.low() == correct.high()
        || !evidence.prescribesShape()
        || evidence.shape().origin().isReal()) {
      return Optional.empty();
    }
    if (interval.contains(correct)) {
      return Optional.of("the records cannot tell whether it is rescaled");
    }
    return Optional.of(
        held.value() > (correct.low() + correct.high()) / 2
            ? "it looks rescaled to the nominal " + NumberText.of(correct.high(), "m/s")
            : "it looks not rescaled: a record of this length and time step holds "
                + NumberText.of(correct.low(), "m/s"));
  }

  @Override
  String cause(Evidence evidence, HeldEstimate held) {
    return SigmaDiagnosis.cause(component, evidence, held);
  }

  @Override
  Finding illustrate(Finding finding, Evidence evidence, Judgement judgement) {
    double band = evidence.reference().expected().sigma(component);
    double nominal = nominal(evidence);
    Optional<String> remark =
        finding.verdict() == Verdict.PASS ? remark(evidence, judgement.worst()) : Optional.empty();
    Finding detailed =
        finding
            .withReason(finding.reason() + remark.map(words -> "; " + words).orElse(""))
            .withDetail("Nominal σ", NumberText.of(nominal, "m/s") + ", over all frequencies")
            .withDetail(
                "σ that a record can hold",
                NumberText.of(band, "m/s")
                    + ", or "
                    + NumberText.percent(band / nominal)
                    + " of nominal");
    if (component == Component.U && evidence.shape().points().size() > 1) {
      detailed =
          detailed.with(Uniformity.map(evidence, component, judgement.worst().limits().range()));
    }
    return evidence.shape().origin().hasSeries()
        ? detailed.with(SpectrumPlot.of(evidence, component, List.of()))
        : detailed;
  }
}
