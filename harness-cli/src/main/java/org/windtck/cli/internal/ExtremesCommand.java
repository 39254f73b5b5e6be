package org.windtck.cli.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.windtck.api.Options;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.plan.Plan;
import org.windtck.engine.internal.runner.Plans;
import org.windtck.engine.internal.runner.Run;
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
        Plans.standard()
            .restrictedTo(List.of(Options.of(Map.of("id", Plans.EXTREMES.id(), "options", given))));
    Path folder = Objects.requireNonNullElse(out, Path.of("windtck-report"));
    Run.Outcome outcome =
        Launch.run(
            Run.of(plan, ExtremesCommand.class.getClassLoader()),
            json && out == null ? Optional.empty() : Optional.of(folder),
            commandLine().getErr());
    Certificate certificate = outcome.certificate();
    List<String> notes = certificate.sources().get(0).notes();
    boolean required =
        given.flag("agreement", false)
            || given.has("turbine-class")
            || given.has("reference-speed");
    if (json) {
      Map<String, @Nullable Object> plain = new LinkedHashMap<>(outcome.figures());
      plain.put("verdict", required ? certificate.verdict().id() : null);
      plain.put("notes", notes);
      JsonOutput.print(plain, out());
    } else if (required) {
      new ResultTable(certificate, out(), false).print(folder);
    } else {
      new ResultTable(certificate, out(), false).printTables();
      notes.forEach(note -> out().println(Terminal.plain("Note: " + note)));
      out().println("Report: " + folder.resolve("index.html").toAbsolutePath().normalize());
    }
    return required ? ExitStatus.of(certificate.verdict()) : ExitStatus.PASS;
  }
}
