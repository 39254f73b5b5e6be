package org.windtck.engine.internal.extremes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.windtck.analysis.internal.extremes.ExtremeWinds;
import org.windtck.analysis.internal.extremes.ReturnLevel;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.Limits;
import org.windtck.engine.internal.certificate.Measurement;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.certificate.StoredEstimate;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.verdict.IntervalRule;
import org.windtck.engine.internal.verdict.Reasons;

/** {@code extreme-agreement} and {@code extreme-speed}. */
public final class ExtremeCriteria {
  private static final Check AGREEMENT =
      new Check(
          "extreme-agreement",
          null,
          "Agreement of the two methods",
          "The level from annual maxima less that from peaks over threshold. The methods share their storms, so the limit is 1.96 times the larger standard error, and the difference itself is judged.");

  /** Rows further apart than this many seconds are not the standard's ten-minute means. */
  private static final double LONGEST_STEP = 630;

  /** In seconds: a day, which may have 25 hours. */
  private static final double LONGEST_MEAN = 25 * 3600;

  /** WindTCK's allowance for longer means: 1.2 for an hour, and 1.64 for a day. */
  private static final double AVERAGING_EXPONENT = 0.1;

  private final Extremes extremes;
  private final double timeStep;

  /** Prepares to judge one series. */
  public ExtremeCriteria(Extremes extremes) {
    this.extremes = extremes;
    this.timeStep = extremes.history().usualStep();
  }

  /** Returns each test with what makes its finding. */
  public Map<Check, Supplier<Finding>> tests() {
    Map<Check, Supplier<Finding>> tests = new LinkedHashMap<>();
    tests.put(AGREEMENT, () -> illustrated(agreement()));
    for (Extremes.Method method : extremes.methods()) {
      tests.put(
          new Check(
              "extreme-speed",
              method.variant(),
              subject(method),
              method == Extremes.Method.ANNUAL_MAXIMA
                  ? "A Gumbel distribution is fitted to the maxima of complete "
                      + extremes.period()
                      + "s by probability-weighted moments (Mann, Kristensen and Jensen)."
                  : "Storms over a threshold, a day apart, are taken as a Poisson process with exponential excesses (Mann, Kristensen and Jensen)."),
          () -> illustrated(speed(method)));
    }
    return tests;
  }

  private Finding agreement() {
    double years = extremes.years();
    ExtremeWinds winds = extremes.winds();
    if (winds.overThreshold().isEmpty()) {
      return new Finding(
          extremes.needsAgreement() ? Verdict.INCONCLUSIVE : Verdict.NOT_APPLICABLE,
          null,
          "the file holds one speed a "
              + extremes.period()
              + ", so there is no second method to compare with",
          Map.of(),
          List.of());
    }
    double margin = winds.agreementMargin(years);
    double difference = winds.maxima().level(years).level() - winds.peaks().level(years).level();
    Measurement figures =
        new Measurement(
            difference,
            null,
            0.0,
            new Limits(
                new Range(-margin, margin),
                "WindTCK default: 1.96 times the larger standard error",
                false),
            "m/s",
            List.of(StoredEstimate.normal(difference, margin / 1.96)));
    String subject = "the difference between the methods' " + extremes.symbol();
    if (!extremes.needsAgreement()) {
      return finding(
          Verdict.NOT_APPLICABLE,
          figures,
          Reasons.stated(subject, figures) + "; the plan does not require 'agreement'");
    }
    String cause =
        winds.outlier().isPresent()
            ? "one storm does not belong with the others"
            : extremes
                .doubt(Extremes.Method.ANNUAL_MAXIMA)
                .orElse(
                    "the threshold may be too low for exponential excesses, or the storms are of several kinds");
    return IntervalRule.judge(figures) == Verdict.PASS
        ? finding(Verdict.PASS, figures, Reasons.passed(subject, figures))
        : finding(Verdict.FAIL, figures, Reasons.failed(subject, figures, cause)).causedBy(cause);
  }

  private Finding speed(Extremes.Method method) {
    ReturnLevel level = extremes.moved(extremes.fit(method)).level(extremes.years());
    Range interval = new Range(level.lower(), level.upper());
    Range allowed =
        new Range(
            Double.NEGATIVE_INFINITY,
            extremes.bound().map(Extremes.Bound::speed).orElse(Double.POSITIVE_INFINITY));
    Measurement figures =
        new Measurement(
            level.level(),
            interval,
            null,
            new Limits(allowed, extremes.bound().map(Extremes.Bound::origin).orElse("None"), false),
            "m/s",
            List.of(StoredEstimate.normal(level.level(), level.sigma())));
    String subject = subject(method);
    String moved = extremes.move().map(move -> "; " + MoveOptions.describe(move)).orElse("");
    if (extremes.bound().isEmpty()) {
      return finding(
          Verdict.NOT_APPLICABLE,
          figures,
          Reasons.stated(subject, figures) + "; no turbine class is given to hold it to" + moved);
    }
    Verdict verdict = IntervalRule.judge(figures);
    Optional<String> doubt =
        extremes
            .doubt(method)
            .or(
                () ->
                    verdict == Verdict.FAIL
                        ? Optional.empty()
                        : tooCoarse(level.level(), allowed.high()));
    if (doubt.isPresent()) {
      return finding(
              Verdict.INCONCLUSIVE,
              figures,
              Reasons.stated(subject, figures) + ", but " + doubt.get() + moved)
          .causedBy(doubt.get());
    }
    if (verdict == Verdict.PASS) {
      return finding(verdict, figures, Reasons.passed(subject, figures) + caveat() + moved);
    }
    String cause =
        verdict == Verdict.FAIL
            ? "the site's storms are too strong for this reference speed"
            : "more years of data would decide";
    String reason =
        verdict == Verdict.FAIL
            ? Reasons.failed(subject, figures, cause)
            : Reasons.stated(subject, figures)
                + ", which may lie above or below the limit of "
                + NumberText.of(allowed.high(), "m/s")
                + "; "
                + cause;
    return finding(verdict, figures, reason + moved).causedBy(cause);
  }

  private String subject(Extremes.Method method) {
    return extremes.symbol() + " from " + extremes.words(method);
  }

  /** A table of annual maxima does not show what they are averaged over. */
  private boolean averagesTooLong() {
    return timeStep > LONGEST_STEP && extremes.winds().overThreshold().isPresent();
  }

  /** Says why a level of long means cannot pass a limit on the ten-minute mean, if so. */
  private Optional<String> tooCoarse(double level, double limit) {
    if (!averagesTooLong() || !extremes.ofMeans()) {
      return Optional.empty();
    }
    String rows = "the rows are " + NumberText.of(timeStep / 3600, "h") + " apart, ";
    if (timeStep > LONGEST_MEAN) {
      return Optional.of(
          rows
              + "and such means show no storm; give ten-minute or hourly means, or state with 'period-months' that each row is the highest speed of its period");
    }
    double tenMinute = level * Math.pow(timeStep / 600, AVERAGING_EXPONENT);
    return tenMinute > limit
        ? Optional.of(
            rows
                + "so the ten-minute level may be about "
                + NumberText.rough(tenMinute)
                + " m/s, which is above the limit; ten-minute means would decide")
        : Optional.empty();
  }

  private String caveat() {
    return averagesTooLong()
        ? "; but the reference speed is a ten-minute mean at hub height, and rows "
            + NumberText.of(timeStep / 3600, "h")
            + " apart understate that"
        : extremes.move().isPresent() ? "" : "; this holds at the height of the measurements";
  }

  private static Finding finding(Verdict verdict, Measurement figures, String reason) {
    return new Finding(verdict, figures, reason, Map.of(), List.of());
  }

  private Finding illustrated(Finding finding) {
    return extremes
        .winds()
        .outlier()
        .map(outlier -> finding.withDetail("Storm that does not belong", extremes.flag(outlier)))
        .orElse(finding)
        .with(ExtremeExhibits.plot(extremes));
  }

  /** Returns what a reader must know beside the series' own notes. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>(extremes.notes());
    if (averagesTooLong()) {
      notes.add(
          (extremes.bound().isPresent() ? "Warning: the" : "The")
              + " rows are "
              + NumberText.of(timeStep / 3600, "h")
              + " apart. The extreme ten-minute mean, which a turbine class limits, is higher than these levels.");
    }
    return notes;
  }

  /** Returns what the levels do not cover. */
  List<String> notJudged() {
    List<String> open = new ArrayList<>();
    if (averagesTooLong()) {
      open.add(
          "the extreme ten-minute mean, since the rows are "
              + NumberText.of(timeStep / 3600, "h")
              + " apart");
    }
    open.add(
        extremes.move().isPresent()
            ? "hills and obstacles, since the levels are moved as over flat ground"
            : "other heights and places than the anemometer's");
    open.add("extreme gusts");
    return open;
  }
}
