package org.windtck.cli.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.windtck.analysis.internal.extremes.ExtremeWinds;
import org.windtck.analysis.internal.extremes.PeaksOverThreshold;
import org.windtck.analysis.internal.extremes.PeriodicalMaxima;
import org.windtck.analysis.internal.extremes.ReturnLevel;
import org.windtck.api.Options;
import org.windtck.engine.internal.extremes.ExtremeExhibits;
import org.windtck.engine.internal.plan.Plan;
import org.windtck.engine.internal.result.Certificate;
import org.windtck.engine.internal.run.Certification;
import org.windtck.engine.internal.run.ExtremesExamination;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code windtck extremes}. */
@Command(
    name = "extremes",
    header = "Estimate the 50-year wind from years of mean speeds.",
    description = {
      "",
      "Examples:",
      "  windtck extremes daily.csv --unit km/h --threshold 61.2",
      "  windtck extremes mast.csv --column speed_100m --turbine-class II",
      ""
    })
final class ExtremesCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "A table of dates and mean speeds.")
  private String file = "";

  @Option(
      names = "--column",
      paramLabel = "NAME",
      description = "The column of speeds, where there are several.")
  private @Nullable String column;

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description = "m/s, km/h, knots or mph. Default: the heading's, or m/s.")
  private @Nullable String unit;

  @Option(
      names = "--threshold",
      paramLabel = "U",
      description = "In the file's unit. Default: what two storms a year exceed.")
  private @Nullable String threshold;

  @Option(names = "--return-period", paramLabel = "YEARS", description = "Default: 50.")
  private @Nullable String years;

  @Option(
      names = "--turbine-class",
      paramLabel = "CLASS",
      description = "Require that U50 stays below the reference speed of I, II, III or T.")
  private @Nullable String turbineClass;

  @Option(names = "--agreement", description = "Require that the two methods agree.")
  private boolean agreement;

  @Option(
      names = "--json",
      description = "Print JSON, in m/s. A report is then written only with --out.")
  private boolean json;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the report goes. Default: windtck-report.")
  private @Nullable Path out;

  @Mixin private SourceOptions options = new SourceOptions();

  @Override
  public Integer call() {
    Options given =
        options
            .flags()
            .put("path", "", file)
            .put("column", "--column", column)
            .put("unit", "--unit", unit)
            .put("threshold", "--threshold", threshold)
            .put("return-period", "--return-period", years)
            .put("turbine-class", "--turbine-class", turbineClass)
            .put("agreement", "--agreement", agreement ? "true" : null)
            .toOptions();
    Plan plan =
        Plan.standard()
            .restrictedTo(
                List.of(Options.of(Map.of("id", ExtremesExamination.INFO.id(), "options", given))));
    Certification certification = new Certification(plan, ExtremesCommand.class.getClassLoader());
    ExtremesExamination examination = (ExtremesExamination) certification.examinations().get(0);
    Certificate certificate = certification.runAll();
    Path folder = Objects.requireNonNullElse(out, Path.of("windtck-report"));
    if (!json || out != null) {
      Launch.write(certificate, folder);
    }
    boolean required = given.has("agreement") || examination.extremes().bound().isPresent();
    if (json) {
      Json.print(toPlain(examination, required ? certificate.verdict().id() : null), out());
    } else if (required) {
      new ResultTable(certificate, out(), false).print(folder);
    } else {
      Terminal.table(out(), ExtremeExhibits.table(examination.extremes()));
      examination.notes().forEach(note -> out().println(Terminal.plain("Note: " + note)));
      out().println("Report: " + folder.resolve("index.html").toAbsolutePath().normalize());
    }
    return required ? ExitStatus.of(certificate.verdict()) : ExitStatus.PASS;
  }

  private static Map<String, @Nullable Object> toPlain(
      ExtremesExamination examination, @Nullable String verdict) {
    ExtremeWinds winds = examination.extremes().winds();
    double period = examination.extremes().years();
    Map<String, @Nullable Object> plain = new LinkedHashMap<>();
    plain.put("returnPeriod", period);
    plain.putAll(toPlain(winds.maxima(), winds.peaks(), period));
    plain.put("methodsAgree", winds.methodsAgree(period));
    plain.put(
        "yearsLeftOut", winds.leftOut().stream().map(each -> each.first().getYear()).toList());
    plain.put("outlier", winds.outlier().map(outlier -> toPlain(outlier, period)).orElse(null));
    plain.put("verdict", verdict);
    plain.put("notes", examination.notes());
    return plain;
  }

  private static Map<String, Object> toPlain(ExtremeWinds.Outlier outlier, double period) {
    Map<String, Object> plain = new LinkedHashMap<>();
    plain.put("time", outlier.storm().time().toString());
    plain.put("speed", outlier.storm().speed());
    plain.put("chance", outlier.chance());
    plain.put("without", toPlain(outlier.maximaWithout(), outlier.peaksWithout(), period));
    return plain;
  }

  private static Map<String, Object> toPlain(
      PeriodicalMaxima maxima, PeaksOverThreshold peaks, double period) {
    Map<String, Object> annual = level(maxima.level(period));
    annual.put("years", maxima.storms().size());
    annual.put("alpha", maxima.alpha());
    annual.put("beta", maxima.beta());
    Map<String, Object> over = level(peaks.level(period));
    over.put("threshold", peaks.threshold());
    over.put("storms", peaks.storms().size());
    over.put("alpha", peaks.meanExcess());
    return new TreeMap<>(Map.of("annualMaxima", annual, "peaksOverThreshold", over));
  }

  private static Map<String, Object> level(ReturnLevel level) {
    return new LinkedHashMap<>(
        new TreeMap<>(Map.of("level", level.level(), "sigma", level.sigma())));
  }
}
