package org.windtck.engine.internal.extremes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.windtck.analysis.internal.extremes.DragLaw;
import org.windtck.analysis.internal.extremes.ExtremeFit;
import org.windtck.analysis.internal.extremes.ExtremeWinds;
import org.windtck.analysis.internal.extremes.SpeedHistory;
import org.windtck.analysis.internal.model.TurbineClass;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.formats.internal.logger.LongSeries;
import org.windtck.formats.internal.logger.SeriesOptions;

/**
 * The extreme winds of one file, and what is required of them.
 *
 * @param years the return period
 * @param bound what the 50-year speed must stay below, if anything
 * @param needsAgreement whether the two methods must agree
 * @param ofMeans whether the rows are means, and not the highest speeds of their times
 * @param move how the levels get from the anemometer to the place that is judged, if they do
 * @param readingNotes what was assumed or left out in reading the file, as sentences
 */
public record Extremes(
    Path file,
    String column,
    ExtremeWinds winds,
    double years,
    Optional<Bound> bound,
    boolean needsAgreement,
    SpeedHistory history,
    boolean ofMeans,
    Optional<DragLaw> move,
    List<String> readingNotes) {

  private static final double DESIGN_YEARS = 50;
  private static final double MOST_YEARS = 10_000;
  private static final int MOST_NAMED = 50;

  /**
   * A reference speed.
   *
   * @param speed m/s
   */
  public record Bound(double speed, String origin) {}

  /** Reads the options, and then the file that {@code path} names. */
  public static Extremes read(Options options) {
    Optional<Path> path = options.path("path");
    OptionalDouble threshold = options.positive("threshold");
    Optional<Bound> bound = bound(options);
    double years = options.number("return-period").orElse(DESIGN_YEARS);
    if (years < 2 || years > MOST_YEARS) {
      throw options.invalid("return-period", "must lie from 2 to 10000 years");
    }
    if (options.has("turbine-class") && years != DESIGN_YEARS) {
      throw options.invalid(
          "return-period",
          "must be 50 with a turbine class, whose reference speed is the 50-year one");
    }
    boolean needsAgreement = options.flag("agreement", bound.isEmpty());
    int months = (int) options.integer("period-months", 1, 12).orElse(12);
    if (12 % months != 0) {
      throw options.invalid("period-months", "must divide the year: 1, 2, 3, 4, 6 or 12");
    }
    MoveOptions moving = new MoveOptions(options);
    SeriesOptions reading = SeriesOptions.from(options);
    options.rejectUnknownKeys();
    Path file =
        path.orElseThrow(() -> options.invalid("path", "must name the file of a long series"));
    LongSeries series = LongSeries.read(file, reading);
    Optional<DragLaw> move = moving.read(series.instrument().height());
    SpeedHistory history = new SpeedHistory(series.seconds(), series.speeds());
    ExtremeWinds winds;
    try {
      winds =
          ExtremeWinds.of(
              history,
              threshold.stream().map(given -> given * series.factor()).findFirst(),
              months);
    } catch (InputException e) {
      String leftOut =
          series.notes().stream()
              .filter(note -> note.contains("stuck or dead"))
              .collect(Collectors.joining(" "));
      throw InputException.of(file, e.getMessage() + (leftOut.isEmpty() ? "" : ". " + leftOut));
    }
    if (winds.overThreshold().filter(peaks -> peaks.rate() * years <= 1).isPresent()) {
      throw InputException.of(
          file,
          "the threshold is exceeded less than once in "
              + NumberText.of(years)
              + " years; lower it, or ask for a longer return period");
    }

    return new Extremes(
        file,
        series.instrument().name(),
        winds,
        years,
        bound,
        needsAgreement,
        history,
        series.means(),
        move,
        series.notes());
  }

  private static Optional<Bound> bound(Options options) {
    Optional<String> name =
        options.text("turbine-class").map(text -> text.toUpperCase(Locale.ROOT));
    OptionalDouble stated = options.positive("reference-speed");
    if (name.isEmpty()) {
      return stated.stream().mapToObj(speed -> new Bound(speed, "Set by the plan")).findFirst();
    }
    Double speed = TurbineClass.named(name.get()).map(TurbineClass::referenceSpeed).orElse(null);
    if (speed == null || stated.isPresent()) {
      throw options.invalid(
          "turbine-class",
          speed == null
              ? "must be I, II, III or T; for class S give 'reference-speed' in m/s"
              : "and 'reference-speed' exclude each other; give one");
    }
    return Optional.of(new Bound(speed, "IEC 61400-1: V_ref of class " + name.get()));
  }

  /** Returns what a reader must know, as sentences. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>(readingNotes);
    if (!winds.leftOut().isEmpty()) {
      notes.add(
          "Left out as incomplete: "
              + NumberText.some(
                  winds.leftOut().stream()
                      .map(
                          period ->
                              period.name() + " (" + NumberText.percent(period.coverage()) + ")")
                      .toList(),
                  MOST_NAMED)
              + ".");
    }
    if (winds.overThreshold().isEmpty()) {
      notes.add(
          "Each row is taken as the highest speed of its "
              + period()
              + ", so there are no peaks over a threshold.");
    }
    if (!isAnnual()) {
      notes.add(ShortPeriods.assumption(winds.maxima(), years));
    }
    methods().stream()
        .flatMap(method -> doubt(method).stream())
        .distinct()
        .forEach(doubt -> notes.add("Warning: " + doubt + "."));
    move.ifPresent(
        law ->
            notes.add(
                "The levels are "
                    + MoveOptions.describe(law)
                    + ", in neutral air, with no obstacles and one roughness far upwind. Their standard errors leave out the errors of that law and of the roughness lengths."));
    winds.outlier().ifPresent(outlier -> notes.add(flag(outlier)));
    return notes;
  }

  String flag(ExtremeWinds.Outlier outlier) {
    return "The storm of "
        + outlier.storm().time().toLocalDate()
        + " ("
        + NumberText.of(outlier.storm().speed(), "m/s")
        + ") does not belong with the others: its chance among them is "
        + (outlier.chance() < 1e-4 ? "under 0.01 %" : NumberText.percent(outlier.chance()))
        + ". Without it, the levels "
        + (move.isPresent() ? "at the anemometer are " : "are ")
        + NumberText.of(outlier.maximaWithout().level(years).level())
        + " ("
        + words(Method.ANNUAL_MAXIMA)
        + ") and "
        + NumberText.of(outlier.peaksWithout().level(years).level(), "m/s")
        + " (peaks over threshold). It may be an error, or another kind of weather that returns sooner than either fit says.";
  }

  /** Returns the methods that the series allows. */
  public List<Method> methods() {
    return winds.overThreshold().isPresent()
        ? List.of(Method.values())
        : List.of(Method.ANNUAL_MAXIMA);
  }

  /** Returns a method's fit at the anemometer. */
  public ExtremeFit fit(Method method) {
    return method == Method.ANNUAL_MAXIMA ? winds.maxima() : winds.peaks();
  }

  /** Returns a method's fit without the storm that does not belong, if there is one. */
  public Optional<ExtremeFit> fitWithout(Method method) {
    return winds
        .outlier()
        .map(
            outlier ->
                method == Method.ANNUAL_MAXIMA ? outlier.maximaWithout() : outlier.peaksWithout());
  }

  /** Returns a fit at the place that is judged. */
  ExtremeFit moved(ExtremeFit fit) {
    return move.map(law -> law.fit(fit)).orElse(fit);
  }

  Optional<String> doubt(Method method) {
    return ShortPeriods.doubt(winds.maxima(), method);
  }

  boolean isAnnual() {
    return winds.maxima().months() == 12;
  }

  /** Returns the noun for one period. */
  String period() {
    return isAnnual() ? "year" : winds.maxima().months() + "-month period";
  }

  /** Returns a method's name in a sentence. */
  String words(Method method) {
    return method == Method.ANNUAL_MAXIMA && !isAnnual()
        ? winds.maxima().months() + "-month maxima"
        : method.variant().replace('-', ' ');
  }

  /** Returns the level's name, such as U50. */
  public String symbol() {
    return "U" + NumberText.of(years);
  }

  /** The two ways to fit storms. */
  public enum Method {
    ANNUAL_MAXIMA,
    PEAKS_OVER_THRESHOLD;

    /** Returns the name in certificates, which is the same for periods of any length. */
    public String variant() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }
}
