package org.windtck.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.engine.internal.plan.Plan;
import org.windtck.engine.internal.runner.Run;
import org.windtck.engine.internal.source.SourceCatalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code windtck certify}. */
@Command(
    name = "certify",
    header = "Judge a generator, wind files or measurements, and write a report.",
    description = {
      "",
      "Examples:",
      "  windtck certify kaimal",
      "  windtck certify mann --profile iec-mann",
      "  windtck certify wind/",
      "  windtck certify wind/ --dlc 1.2 --class IB --speed 4:24:2 --rotor-radius 63",
      "  windtck certify mast.csv --gust-time 3 --profile hovsore",
      "  windtck certify --plugin vendor.jar --speed 8 14",
      "  windtck certify --plan plan.yaml",
      ""
    })
final class CertifyCommand extends Subcommand {
  @Parameters(
      paramLabel = "TARGET",
      description =
          "A source's id, or files or folders. Default: the sources of the plan, or of --plugin.")
  private List<String> targets = new ArrayList<>();

  @Option(
      names = "--profile",
      paramLabel = "PROFILE",
      description =
          "A built-in profile (see 'list') or a profile file. Default: that of the model which files claim, or iec-kaimal.")
  private @Nullable String profile;

  @Mixin private TurbulenceFlags turbulence = new TurbulenceFlags();

  @Option(
      names = "--speed",
      arity = "1..*",
      paramLabel = "U",
      description =
          "Mean speeds in m/s, or a range such as 4:24:2. Default: 6 11 20. Of files it selects some, or gives the speed that they lack.")
  private List<String> speeds = new ArrayList<>();

  @Option(
      names = "--hub-height",
      arity = "1..*",
      paramLabel = "Z",
      description = "Hub heights in m. Default: 90. For files, as --speed.")
  private List<Double> hubHeights = new ArrayList<>();

  @Option(
      names = "--records",
      paramLabel = "N",
      description =
          "The most records for each condition. Default: 1600 of a generator, and all of files.")
  private @Nullable String records;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "What a generator's seeds derive from. Default: 1.")
  private @Nullable String seed;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Records worked on at once. It changes no result. Default: the processors.")
  private @Nullable String threads;

  @Option(
      names = "--overlay",
      split = ",",
      paramLabel = "CURVE",
      description =
          "Textbook curves to draw in the plots: kaimal-1972, simiu-scanlan, esdu, npd, hojstrup. Repeatable.")
  private List<String> overlays = new ArrayList<>();

  @Option(
      names = "--rotor-radius",
      paramLabel = "R",
      description =
          "The rotor's radius in m: for what it feels, its gusts and, with --dlc, the size of the grid.")
  private @Nullable String rotorRadius;

  @Option(
      names = "--near-wake",
      description = "Hold L_u to 25 to 30 %% of the profile's, as one diameter behind a rotor.")
  private boolean nearWake;

  @Option(
      names = "--extrapolate",
      description = "Also judge conditions that a profile's measurements do not cover.")
  private boolean extrapolate;

  @Mixin private OrderFlags order = new OrderFlags();
  @Mixin private GustFlag gust = new GustFlag();
  @Mixin private SourceOptions options = new SourceOptions();
  @Mixin private PluginJars plugins = new PluginJars();
  @Mixin private RunFlags run = new RunFlags();

  @Override
  public Integer call() {
    Plan plan = run.plan();
    if (targets.isEmpty() && !plan.namesSources() && plugins.isEmpty()) {
      throw new InputException(
          "say what to certify: a source's id, files or a folder, a --plan with sources, or a --plugin; 'windtck list' shows the ids");
    }
    Flags claims =
        new Flags()
            .put("speed", "--speed", only(speeds))
            .put("hub-height", "--hub-height", only(hubHeights));
    Options given = gust.addTo(options.flags()).toOptions();
    Options overrides =
        order
            .addTo(turbulence.flags())
            .put("profile", "--profile", profile)
            .put("speeds", "--speed", speeds)
            .put("hub-heights", "--hub-height", hubHeights)
            .put("records", "--records", records)
            .put("seed", "--seed", seed)
            .put("threads", "--threads", threads)
            .put("overlays", "--overlay", overlays)
            .put("options", "--option", given)
            .put("rotor-radius", "--rotor-radius", rotorRadius)
            .put("near-wake", "--near-wake", nearWake ? "true" : null)
            .put("extrapolate", "--extrapolate", extrapolate ? "true" : null)
            .toOptions();
    return run.run(
        Run.of(
            plan.restrictedTo(
                    Targets.resolve(
                        targets, plan, new SourceCatalog(plugins.loader()), claims, given))
                .overriddenBy(overrides),
            plugins.loader()),
        commandLine());
  }

  private static @Nullable Object only(List<?> values) {
    return values.size() == 1 && !values.get(0).toString().contains(":") ? values.get(0) : null;
  }
}
