package org.windtck.engine.internal.turbulence.criteria;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.MathArrays;
import org.windtck.analysis.internal.gust.Davenport;
import org.windtck.analysis.internal.model.KaimalModel;
import org.windtck.analysis.internal.model.MannWindModel;
import org.windtck.analysis.internal.model.WindModel;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.exhibit.Chart;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.evidence.Statistic;
import org.windtck.engine.internal.turbulence.plots.GustPlots;
import org.windtck.engine.internal.turbulence.summary.Pool;
import org.windtck.engine.internal.turbulence.summary.RecordOrigin;
import org.windtck.engine.internal.turbulence.summary.ReferenceSeries;
import org.windtck.engine.internal.turbulence.summary.SummarySpec;
import org.windtck.engine.internal.verdict.HeldEstimate;
import org.windtck.engine.internal.verdict.Judgement;
import org.windtck.engine.internal.verdict.WorkingScale;

/** What the criteria on the gust factor k_p share. */
abstract class GustCriterion extends Criterion {
  /** The scatter and the tail of k_p mean little with fewer records. */
  static final int LEAST_FOR_SHAPE = 20;

  private static final String OF_SIGMA =
      "Taking σ after the running mean is WindTCK's reading of Frandsen et al. (2007). With the σ of the raw samples, Gaussian wind has a mean k_p of 2.07 at 10 s and not 2.44, so the verdict of the profile hovsore on such wind rests on that reading.";

  private static final String OF_ROTOR =
      "This follows the filter of Frandsen et al. (2007) at single points. It is not the mean over the disc, which rotor-speed judges.";

  private static final double USUAL_ROTOR_SECONDS = 10;

  private static final int ARTICLE = "the ".length();

  private final double seconds;

  GustCriterion(String id, double seconds, JudgedQuantity quantity, String method) {
    super(
        new Check(
            id,
            null,
            Character.toUpperCase(quantity.subject().charAt(ARTICLE))
                + quantity.subject().substring(ARTICLE + 1)
                + ", "
                + (seconds == SummarySpec.ROTOR ? "rotor" : NumberText.of(seconds, "s")),
            "k_p = (max − mean)/σ of u in each record and at each point, all three taken after a running mean of "
                + (seconds == SummarySpec.ROTOR
                    ? "the time that halves the power at the frequency where the rotor's disc does"
                    : NumberText.of(seconds, "s"))
                + ". "
                + method
                + " "
                + (seconds == SummarySpec.ROTOR ? OF_ROTOR : OF_SIGMA)),
        quantity.logged(),
        SummarySpec.Needs.gusts(List.of(seconds)));
    this.seconds = seconds;
  }

  /** Returns the criterion's figure for a set of gust factors. */
  abstract double of(double[] gustFactors, Evidence evidence);

  /** Adds the plots and details of this figure. */
  abstract Finding plot(Finding finding, Evidence evidence, Judgement judgement);

  @Override
  final Optional<String> whyNotApplicable(Evidence evidence) {
    RecordOrigin origin = evidence.shape().origin();
    if (!origin.hasSeries()) {
      return origin.gustTime() == seconds
          ? Optional.empty()
          : Optional.of(otherGust(origin.gustTime()));
    }
    double step = evidence.shape().timeStep();
    String gust = "a gust of " + NumberText.of(seconds(evidence), "s");
    if (step > seconds(evidence)) {
      return Optional.of("samples " + NumberText.of(step, "s") + " apart cannot show " + gust);
    }
    double cutoff = Davenport.CUTOFF_TIMES_AVERAGING / seconds(evidence);
    return cutoff > evidence.topFrequency()
        ? Optional.of(
            evidence.describeTop()
                + ", and "
                + gust
                + " reaches "
                + NumberText.rough(cutoff)
                + " Hz")
        : Optional.empty();
  }

  private static String otherGust(double logged) {
    return Double.isNaN(logged)
        ? "the statistics need a maximum and the seconds that it is averaged over; give --gust-time, or the option 'gust-time'"
        : "the logger's maxima are of "
            + NumberText.of(logged, "s")
            + "; they serve gust-mean-"
            + NumberText.of(logged)
            + "s and its like, which a plan's 'limits' can add";
  }

  private double seconds(Evidence evidence) {
    return evidence.spec().seconds(seconds, evidence.model().speed());
  }

  @Override
  final Statistic statistic(Evidence evidence) {
    return Statistic.of(WorkingScale.LOG, pool -> of(gustFactors(pool, evidence), evidence))
        .expecting(() -> of(referenceFactors(evidence), evidence))
        .movingStatedBy(() -> fromUsualRotor(evidence));
  }

  /** A value measured at 10 s is moved to the rotor's time as the reference model's would move. */
  private double fromUsualRotor(Evidence evidence) {
    return seconds == SummarySpec.ROTOR
        ? of(referenceFactors(evidence), evidence)
            / of(evidence.reference().series().gustFactors(USUAL_ROTOR_SECONDS), evidence)
        : 1;
  }

  @Override
  final Finding illustrate(Finding finding, Evidence evidence, Judgement judgement) {
    Finding detailed = finding;
    if (seconds == SummarySpec.ROTOR) {
      detailed =
          detailed.withDetail("Averaging time of the rotor", NumberText.of(seconds(evidence), "s"));
    }
    if (!evidence.context().speedClaimed()) {
      detailed =
          detailed.withDetail(
              "Speed bin",
              "each k_p is moved from its record's speed to "
                  + NumberText.of(evidence.context().speed(), "m/s"));
    }
    if (!evidence.shape().origin().hasSeries()) {
      detailed =
          detailed.withDetail(
              "Logger's σ",
              "it is of the raw samples, so (max − mean)/σ is multiplied by the model's "
                  + NumberText.of(evidence.reference().series().toDefinition(seconds))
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
                    * Davenport.moved(gust, evidence.model().speed(), evidence.context().speed()))
        .toArray();
  }

  final Chart histogram(Evidence evidence) {
    return GustPlots.histogram(
        "k_p",
        "gust factor k_p",
        gustFactors(evidence.pool(), evidence),
        referenceFactors(evidence),
        List.of());
  }

  /** Compares the source with the measured wind, given a word for what is compared. */
  final String against(Evidence evidence, HeldEstimate held, String gusts) {
    double gaussian = of(referenceFactors(evidence), evidence);
    return gusts
        + " are "
        + (held.isHigh() ? "stronger" : "weaker")
        + " for their σ than in the measured wind"
        + (Math.abs(held.value() / gaussian - 1) < 0.05
            ? ", as in any Gaussian model (" + NumberText.of(gaussian) + ")"
            : "");
  }

  /**
   * Adds a figure by Davenport's formulas, which here are worked out for the length scale of
   * Kaimal's form.
   */
  final Finding withDavenport(
      Finding finding, Evidence evidence, ToDoubleFunction<Davenport> figure, String caveat) {
    WindModel model = evidence.model();
    if (!(model instanceof KaimalModel || model instanceof MannWindModel)) {
      return finding;
    }
    Davenport formulas =
        Davenport.ofKaimal(
            model.coherenceScale() / model.speed(), seconds(evidence), evidence.shape().duration());
    return finding.withDetail(
        "Davenport's formula",
        NumberText.of(figure.applyAsDouble(formulas))
            + " ("
            + caveat
            + "; not used for the verdict)");
  }
}
