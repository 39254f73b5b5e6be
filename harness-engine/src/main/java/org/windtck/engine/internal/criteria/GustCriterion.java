package org.windtck.engine.internal.criteria;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.util.MathArrays;
import org.windtck.analysis.internal.gust.Davenport;
import org.windtck.engine.internal.exhibit.Chart;
import org.windtck.engine.internal.result.Check;
import org.windtck.engine.internal.result.Figures;
import org.windtck.engine.internal.result.Finding;
import org.windtck.engine.internal.summary.Layout;
import org.windtck.engine.internal.summary.Origin;
import org.windtck.engine.internal.summary.Pool;
import org.windtck.engine.internal.summary.ReferenceSeries;
import org.windtck.engine.internal.verdict.Judgement;
import org.windtck.engine.internal.verdict.Reading;
import org.windtck.engine.internal.verdict.Rule;
import org.windtck.engine.internal.verdict.Scale;

/** What the criteria on the gust factor k_p share. */
abstract class GustCriterion extends Criterion {
  /** The scatter and the tail of k_p mean little with fewer records. */
  static final int LEAST_FOR_SHAPE = 20;

  private static final double USUAL_ROTOR_SECONDS = 10;

  private final double seconds;

  GustCriterion(String id, double seconds, String subject, String method) {
    super(
        new Check(
            id,
            null,
            Character.toUpperCase(subject.charAt(0))
                + subject.substring(1)
                + ", "
                + (seconds == Layout.ROTOR ? "rotor" : Figures.of(seconds, "s")),
            "k_p = (max − mean)/σ of u in each record and at each point, all three taken after a running mean of "
                + (seconds == Layout.ROTOR
                    ? "the time that halves the power at the frequency where the rotor's disc does"
                    : Figures.of(seconds, "s"))
                + ". "
                + method),
        "the " + subject,
        "");
    this.seconds = seconds;
  }

  /** Returns the criterion's figure for a set of gust factors. */
  abstract double of(double[] gustFactors, Evidence evidence);

  /** Adds the plots and details of this figure. */
  abstract Finding plot(Finding finding, Evidence evidence, Judgement judgement);

  @Override
  public final OptionalDouble averagingTime() {
    return OptionalDouble.of(seconds);
  }

  @Override
  final boolean needsSeries() {
    return false;
  }

  @Override
  final Optional<String> whyNotApplicable(Evidence evidence) {
    Origin origin = evidence.shape().origin();
    if (!origin.hasSeries()) {
      return origin.gustTime() == seconds
          ? Optional.empty()
          : Optional.of(otherGust(origin.gustTime()));
    }
    double step = evidence.shape().timeStep();
    String gust = "a gust of " + Figures.of(seconds(evidence), "s");
    if (step > seconds(evidence)) {
      return Optional.of("samples " + Figures.of(step, "s") + " apart cannot show " + gust);
    }
    double cutoff = Davenport.CUTOFF_TIMES_AVERAGING / seconds(evidence);
    return cutoff > evidence.topFrequency()
        ? Optional.of(
            evidence.describeTop() + ", and " + gust + " reaches " + Figures.rough(cutoff) + " Hz")
        : Optional.empty();
  }

  private static String otherGust(double logged) {
    return Double.isNaN(logged)
        ? "the statistics need a maximum and the seconds that it is averaged over; give --gust-time, or the option 'gust-time'"
        : "the logger's maxima are of "
            + Figures.of(logged, "s")
            + "; they serve gust-mean-"
            + Figures.of(logged)
            + "s and its like, which a plan's 'limits' can add";
  }

  private double seconds(Evidence evidence) {
    return evidence.layout().seconds(seconds, evidence.model().speed());
  }

  /** A value measured at 10 s is moved to the rotor's time as the reference model's would move. */
  @Override
  final Rule adapt(Rule rule, Evidence evidence) {
    return seconds != Layout.ROTOR || rule.overridden() || rule.expected() == null
        ? rule
        : rule.times(
            of(referenceFactors(evidence), evidence)
                / of(evidence.reference().series().gustFactors(USUAL_ROTOR_SECONDS), evidence));
  }

  @Override
  final Statistic statistic(Evidence evidence) {
    return Statistic.of(Scale.LOG, pool -> of(gustFactors(pool, evidence), evidence));
  }

  @Override
  final double expected(Evidence evidence, Statistic statistic) {
    return of(referenceFactors(evidence), evidence);
  }

  @Override
  final Finding illustrate(Finding finding, Evidence evidence, Judgement judgement) {
    Finding detailed = finding;
    if (seconds == Layout.ROTOR) {
      detailed =
          detailed.withDetail("Averaging time of the rotor", Figures.of(seconds(evidence), "s"));
    }
    if (!evidence.setting().speedClaimed()) {
      detailed =
          detailed.withDetail(
              "Speed bin",
              "each k_p is moved from its record's speed to "
                  + Figures.of(evidence.setting().speed(), "m/s"));
    }
    if (!evidence.shape().origin().hasSeries()) {
      detailed =
          detailed.withDetail(
              "Logger's σ",
              "it is of the raw samples, so (max − mean)/σ is multiplied by the model's "
                  + Figures.of(evidence.reference().series().toDefinition(seconds))
                  + " to give k_p");
    }
    return plot(detailed, evidence, judgement);
  }

  final double[] gustFactors(Pool pool, Evidence evidence) {
    return MathArrays.scale(
        evidence.reference().series().toDefinition(seconds), pool.gustFactors(seconds));
  }

  /** They are treated as the source's are, so that neither step can bias a verdict. */
  final double[] referenceFactors(Evidence evidence) {
    ReferenceSeries series = evidence.reference().series();
    double factor = series.toDefinition(seconds);
    return Arrays.stream(series.gustFactors(seconds))
        .map(
            gust ->
                factor
                    * Davenport.moved(gust, evidence.model().speed(), evidence.setting().speed()))
        .toArray();
  }

  final Chart histogram(Evidence evidence) {
    return GustPlots.histogram(
        "k_p",
        "gust factor k_p",
        gustFactors(evidence.pool(), evidence),
        referenceFactors(evidence));
  }

  /** Compares the source with the measured wind, given a word for what is compared. */
  final String against(Evidence evidence, Reading reading, String gusts) {
    double gaussian = of(referenceFactors(evidence), evidence);
    return gusts
        + " are "
        + (reading.isHigh() ? "stronger" : "weaker")
        + " for their σ than in the measured wind"
        + (Math.abs(reading.value() / gaussian - 1) < 0.05
            ? ", as in any Gaussian model (" + Figures.of(gaussian) + ")"
            : "");
  }

  final Davenport davenport(Evidence evidence) {
    return Davenport.ofKaimal(
        evidence.model().coherenceScale() / evidence.model().speed(),
        seconds(evidence),
        evidence.shape().duration());
  }
}
