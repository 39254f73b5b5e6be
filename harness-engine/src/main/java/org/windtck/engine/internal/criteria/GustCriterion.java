package org.windtck.engine.internal.criteria;

import java.util.Optional;
import java.util.OptionalDouble;
import org.windtck.analysis.internal.gust.Davenport;
import org.windtck.engine.internal.result.Check;
import org.windtck.engine.internal.result.Figures;
import org.windtck.engine.internal.summary.Pool;
import org.windtck.engine.internal.verdict.Scale;

/** What the criteria on the gust factor k_p share. */
abstract class GustCriterion extends Criterion {
  /** The scatter and the tail of k_p mean little with fewer records. */
  static final int LEAST_FOR_SHAPE = 20;

  private final double seconds;

  GustCriterion(String id, double seconds, String subject, String method) {
    super(
        new Check(
            id,
            null,
            Character.toUpperCase(subject.charAt(0))
                + subject.substring(1)
                + ", "
                + Figures.of(seconds, "s"),
            "k_p = (max − mean)/σ of u in each record and at each point, all three taken after a running mean of "
                + Figures.of(seconds, "s")
                + ". "
                + method),
        "the " + subject,
        "");
    this.seconds = seconds;
  }

  /** Returns the criterion's figure for a set of gust factors. */
  abstract double of(double[] gustFactors);

  @Override
  public final OptionalDouble averagingTime() {
    return OptionalDouble.of(seconds);
  }

  @Override
  final Optional<String> whyNotApplicable(Evidence evidence) {
    double step = evidence.shape().timeStep();
    return step > seconds
        ? Optional.of(
            "samples "
                + Figures.of(step, "s")
                + " apart cannot show a gust of "
                + Figures.of(seconds, "s"))
        : Optional.empty();
  }

  @Override
  final Statistic statistic(Evidence evidence) {
    return Statistic.of(Scale.LOG, pool -> of(gustFactors(pool)));
  }

  @Override
  final double expected(Evidence evidence, Statistic statistic) {
    return of(referenceFactors(evidence));
  }

  final double[] gustFactors(Pool pool) {
    return pool.gustFactors(seconds);
  }

  final double[] referenceFactors(Evidence evidence) {
    return evidence.reference().gustFactors(seconds);
  }

  final Davenport davenport(Evidence evidence) {
    return Davenport.ofKaimal(
        evidence.model().coherenceScale() / evidence.model().speed(),
        seconds,
        evidence.shape().duration());
  }
}
