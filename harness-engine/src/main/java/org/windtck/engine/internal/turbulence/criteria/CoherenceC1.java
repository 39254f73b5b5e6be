package org.windtck.engine.internal.turbulence.criteria;

import java.util.Optional;
import org.windtck.analysis.internal.model.ExponentialCoherence;
import org.windtck.analysis.internal.spectral.CoherenceFit;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.exhibit.Axis;
import org.windtck.engine.internal.turbulence.diagnosis.KnownMistakes;
import org.windtck.engine.internal.turbulence.diagnosis.TimeStretch;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.evidence.PairChoice;
import org.windtck.engine.internal.turbulence.evidence.Statistic;
import org.windtck.engine.internal.turbulence.plots.CoherencePlot;
import org.windtck.engine.internal.turbulence.summary.Separation;
import org.windtck.engine.internal.verdict.HeldEstimate;
import org.windtck.engine.internal.verdict.Judgement;

/** {@code coherence-c1}: how fast coherence decays with f r/U. */
final class CoherenceC1 extends Criterion {
  static final String METHOD =
      "exp(−C1 √((f r/U)² + (C2 r/L_u)²)) is fitted by least squares to the co-coherence of u, for f r/U under 0.25. Spectra are averaged over records first, and divided then.";

  private final PairChoice pairs;

  CoherenceC1(PairChoice pairs) {
    super(
        new Check(
            "coherence-c1", pairs.variant(), "Coherence decay C1, " + pairs.describe(), METHOD),
        JudgedQuantity.of("C1", ""));
    this.pairs = pairs;
  }

  @Override
  Optional<String> whyNotApplicable(Evidence evidence) {
    return pairs.whyNone(evidence);
  }

  @Override
  Statistic statistic(Evidence evidence) {
    return pairs.decay(evidence);
  }

  @Override
  String cause(Evidence evidence, HeldEstimate held) {
    if (evidence.context().measured()) {
      return pairs
          .degeneracy(evidence)
          .orElse(
              "the points are "
                  + (held.isHigh() ? "less" : "more")
                  + " correlated than in the measured wind");
    }
    return pairs
        .degeneracy(evidence)
        .or(() -> TimeStretch.find(evidence))
        .or(() -> addedDistances(evidence, held))
        .orElse(
            KnownMistakes.of(held.ratio())
                .near(
                    2,
                    "coherence decays twice as fast as it should, as when the standard's formula is squared")
                .near(
                    0.5,
                    "coherence decays half as fast as it should, as when the root of the standard's formula is taken")
                .near(2 * Math.PI, "the coherence looks evaluated at rad/s where it takes Hz")
                .orElse(
                    "the points are too "
                        + (held.isHigh() ? "weakly" : "strongly")
                        + " correlated; check the decay constant, and the distances and speed that go into it"));
  }

  /** Adding the two distances stretches a diagonal by up to √2, and leaves the axes alone. */
  private Optional<String> addedDistances(Evidence evidence, HeldEstimate held) {
    boolean shown =
        pairs.direction() == Separation.Direction.INCLINED
            && held.isHigh()
            && held.ratio() < 1.55
            && Math.abs(new PairChoice(null).decay(evidence).logRatio(evidence)) < 0.08;
    return shown
        ? Optional.of(
            "only inclined pairs are too weakly correlated, as when their distance is taken as |Δy| + |Δz|")
        : Optional.empty();
  }

  @Override
  Finding illustrate(Finding finding, Evidence evidence, Judgement judgement) {
    Finding detailed =
        finding.withDetail("IEC 61400-1", "C1 = " + NumberText.of(ExponentialCoherence.IEC_C1));
    if (evidence.spec().isWindowed()) {
      detailed =
          detailed.withDetail(
              "Cross-spectra", "Welch: Hann segments of half a record, with half overlap");
    }
    if (pairs.degeneracy(evidence).isPresent()) {
      detailed =
          detailed.withDetail(
              "Fit",
              "ill-posed, so C2 is held at the standard's value and C1 matches the mean co-coherence, between "
                  + NumberText.of(CoherenceFit.LEAST_C1)
                  + " and "
                  + NumberText.of(CoherenceFit.LARGEST_C1));
    }
    return detailed.with(
        CoherencePlot.withFit(evidence, pairs, Axis.linear(CoherencePlot.REDUCED_FREQUENCY)));
  }
}
