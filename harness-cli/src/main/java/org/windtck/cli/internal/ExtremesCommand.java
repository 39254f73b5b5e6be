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
      "  windtck extremes mast.csv --period-months 6",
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

  @Option(
      names = "--period-months",
      paramLabel = "N",
      description = "Take the maxima of periods of 1, 2, 3, 4 or 6 months. Default: 12.")
  private @Nullable String months;

  @Option(
      names = "--height",
      paramLabel = "M",
      description = "The anemometer's height above ground; it also chooses among columns.")
  private @Nullable String height;

  @Option(
      names = "--roughness-length",
      paramLabel = "Z0",
      description = "z0 in m around the anemometer, to move the levels.")
  private @Nullable String roughness;

  @Option(
      names = "--to-height",
      paramLabel = "M",
      description = "Move the levels to this height, over flat ground, and judge them there.")
  private @Nullable String toHeight;

  @Option(
      names = "--to-roughness-length",
      paramLabel = "Z0",
      description = "z0 in m at the new place.")
  private @Nullable String toRoughness;

  @Option(
      names = "--latitude",
      paramLabel = "DEGREES",
      description = "For the geostrophic drag law, where the roughness changes.")
  private @Nullable String latitude;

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

  @Mixin private AllFlag all = new AllFlag();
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
            .put("period-months", "--period-months", months)
            .put("height", "--height", height)
            .put("roughness-length", "--roughness-length", roughness)
            .put("to-height", "--to-height", toHeight)
            .put("to-roughness-length", "--to-roughness-length", toRoughness)
            .put("latitude", "--latitude", latitude)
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
      new RunText(certificate, all.screen()).outcome(folder).print(out());
    } else {
      Screen screen = all.screen();
      new RunText(certificate, screen).tables();
      screen
          .list(Screen.Need.USEFUL, notes.stream().map(note -> "Note: " + note).toList(), "note")
          .say(
              "Next: --turbine-class holds the site to a class's reference speed.",
              RunText.report(folder))
          .print(out());
    }
    return required ? ExitStatus.of(certificate.verdict()) : ExitStatus.PASS;
  }
}
