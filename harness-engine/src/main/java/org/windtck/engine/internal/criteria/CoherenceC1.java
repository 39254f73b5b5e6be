package org.windtck.engine.internal.criteria;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.windtck.analysis.internal.model.ExponentialCoherence;
import org.windtck.analysis.internal.spectral.CoherenceFit;
import org.windtck.engine.internal.exhibit.Axis;
import org.windtck.engine.internal.result.Check;
import org.windtck.engine.internal.result.Figures;
import org.windtck.engine.internal.result.Finding;
import org.windtck.engine.internal.summary.Pool;
import org.windtck.engine.internal.summary.Separation;
import org.windtck.engine.internal.verdict.Judgement;
import org.windtck.engine.internal.verdict.Reading;
import org.windtck.engine.internal.verdict.Scale;

/** {@code coherence-c1}: how fast coherence decays with f r/U. */
final class CoherenceC1 extends Criterion {
  static final String METHOD =
      "exp(−C1 √((f r/U)² + (C2 r/L_u)²)) is fitted by least squares to the co-coherence of u, for f r/U under 0.25. Spectra are averaged over records first, and divided then.";

  private final PairChoice pairs;

  CoherenceC1(PairChoice pairs) {
    super(
        new Check(
            "coherence-c1", pairs.variant(), "Coherence decay C1, " + pairs.describe(), METHOD),
        "C1",
        "");
    this.pairs = pairs;
  }

  @Override
  Optional<String> whyNotApplicable(Evidence evidence) {
    return pairs.whyNone(evidence);
  }

  @Override
  Statistic statistic(Evidence evidence) {
    Function<Pool, CoherenceFit> fitter = pairs.fitter(evidence);
    if (pairs.degeneracy(evidence).isEmpty()) {
      return Statistic.of(Scale.LOG, pool -> fitter.apply(pool).solve().c1());
    }
    // The fit is ill-posed, but the mean coherence is not: take its interval and map that to C1.
    CoherenceFit form = fitter.apply(evidence.pool());
    Scale byMean = new Scale(c1 -> -form.meanCoherence(c1), working -> form.c1ForMean(-working));
    return new Statistic(
        byMean, List.of(""), pool -> new double[] {-fitter.apply(pool).meanCoherence()});
  }

  /** Leakage lowers the fit; it is undone by the factor that it has on the model. */
  @Override
  Statistic unbiased(Evidence evidence) {
    if (evidence.reference().periodic() || pairs.degeneracy(evidence).isPresent()) {
      return statistic(evidence);
    }
    Function<Pool, CoherenceFit> fitter = pairs.fitter(evidence);
    double factor =
        fitter.apply(evidence.reference().ideal()).solve().c1()
            / fitter.apply(evidence.reference().expected()).solve().c1();
    return Statistic.of(Scale.LOG, pool -> factor * fitter.apply(pool).solve().c1());
  }

  @Override
  String difference(Evidence evidence, Reading reading) {
    return pairs
        .degeneracy(evidence)
        .orElse(
            "the points are "
                + (reading.isHigh() ? "less" : "more")
                + " correlated than in the measured wind");
  }

  @Override
  boolean isAtBound(double estimate) {
    return estimate < 1.01 * CoherenceFit.LEAST_C1;
  }

  @Override
  String cause(Evidence evidence, Reading reading) {
    return pairs
        .degeneracy(evidence)
        .or(() -> TimeStretch.find(evidence))
        .or(() -> addedDistances(evidence, reading))
        .orElse(
            Suspects.of(reading.ratio())
                .near(
                    2,
                    "coherence decays twice as fast as it should, as when the standard's formula is squared")
                .near(
                    0.5,
                    "coherence decays half as fast as it should, as when the root of the standard's formula is taken")
                .near(2 * Math.PI, "the coherence looks evaluated at rad/s where it takes Hz")
                .orElse(
                    "the points are too "
                        + (reading.isHigh() ? "weakly" : "strongly")
                        + " correlated; check the decay constant, and the distances and speed that go into it"));
  }

  /** Adding the two distances stretches a diagonal by up to √2, and leaves the axes alone. */
  private Optional<String> addedDistances(Evidence evidence, Reading reading) {
    boolean shown =
        pairs.direction() == Separation.Direction.INCLINED
            && reading.isHigh()
            && reading.ratio() < 1.55
            && Math.abs(new CoherenceC1(new PairChoice(null)).logRatio(evidence)) < 0.08;
    return shown
        ? Optional.of(
            "only inclined pairs are too weakly correlated, as when their distance is taken as |Δy| + |Δz|")
        : Optional.empty();
  }

  @Override
  Finding illustrate(Finding finding, Evidence evidence, Judgement judgement) {
    Finding detailed =
        finding.withDetail("IEC 61400-1", "C1 = " + Figures.of(ExponentialCoherence.IEC_C1));
    if (evidence.layout().isWindowed()) {
      detailed =
          detailed.withDetail(
              "Cross-spectra", "Welch: Hann segments of half a record, with half overlap");
    }
    if (pairs.degeneracy(evidence).isPresent()) {
      detailed =
          detailed.withDetail(
              "Fit",
              "ill-posed, so C2 is held at the standard's value and C1 matches the mean co-coherence, between "
                  + Figures.of(CoherenceFit.LEAST_C1)
                  + " and "
                  + Figures.of(CoherenceFit.LARGEST_C1));
    }
    return detailed.with(
        CoherencePlot.withFit(evidence, pairs, Axis.linear(CoherencePlot.REDUCED_FREQUENCY)));
  }

  @Override
  boolean followsFrom(BoxFault fault, Evidence evidence, Reading reading) {
    return pairs.feels(fault, evidence);
  }
}
