package org.windtck.engine.internal.extremes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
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
 * @param notes what a reader must know, as sentences
 */
public record Extremes(
    Path file,
    String column,
    ExtremeWinds winds,
    double years,
    Optional<Bound> bound,
    boolean needsAgreement,
    double timeStep,
    List<String> notes) {

  private static final double DESIGN_YEARS = 50;
  private static final double MOST_YEARS = 10_000;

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
    SeriesOptions reading = SeriesOptions.from(options);
    options.rejectUnknownKeys();
    Path file =
        path.orElseThrow(() -> options.invalid("path", "must name the file of a long series"));
    LongSeries series = LongSeries.read(file, reading);
    SpeedHistory history = new SpeedHistory(series.seconds(), series.speeds());
    ExtremeWinds winds;
    try {
      winds =
          ExtremeWinds.of(
              history, threshold.stream().map(given -> given * series.factor()).findFirst());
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
    List<String> notes = new ArrayList<>(series.notes());
    describe(winds, years, notes);
    return new Extremes(
        file,
        series.instrument().name(),
        winds,
        years,
        bound,
        needsAgreement,
        history.usualStep(),
        List.copyOf(notes));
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

  private static void describe(ExtremeWinds winds, double years, List<String> notes) {
    if (!winds.leftOut().isEmpty()) {
      notes.add(
          "Left out as incomplete: "
              + winds.leftOut().stream()
                  .map(period -> period.name() + " (" + NumberText.percent(period.coverage()) + ")")
                  .collect(Collectors.joining(", "))
              + ".");
    }
    if (winds.overThreshold().isEmpty()) {
      notes.add(
          "Each row is taken as the highest speed of its year, so there are no peaks over a threshold.");
    }
    winds.outlier().ifPresent(outlier -> notes.add(flag(outlier, years)));
  }

  static String flag(ExtremeWinds.Outlier outlier, double years) {
    return "The storm of "
        + outlier.storm().time().toLocalDate()
        + " ("
        + NumberText.of(outlier.storm().speed(), "m/s")
        + ") does not belong with the others: its chance among them is "
        + (outlier.chance() < 1e-4 ? "under 0.01 %" : NumberText.percent(outlier.chance()))
        + ". Without it, the levels are "
        + NumberText.of(outlier.maximaWithout().level(years).level())
        + " (annual maxima) and "
        + NumberText.of(outlier.peaksWithout().level(years).level(), "m/s")
        + " (peaks over threshold). It may be an error, or another kind of weather that returns sooner than either fit says.";
  }

  /** Returns the methods that the series allows. */
  public List<Method> methods() {
    return winds.overThreshold().isPresent()
        ? List.of(Method.values())
        : List.of(Method.ANNUAL_MAXIMA);
  }

  /** Returns a method's fit. */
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

  /** Returns the level's name, such as U50. */
  public String symbol() {
    return "U" + NumberText.of(years);
  }

  /** The two ways to fit storms. */
  public enum Method {
    ANNUAL_MAXIMA,
    PEAKS_OVER_THRESHOLD;

    /** Returns the method's name in a sentence. */
    public String words() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }
}
