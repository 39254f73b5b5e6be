package org.windtck.cli.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.plan.Plan;
import org.windtck.engine.internal.runner.Run;
import org.windtck.engine.internal.source.SourceCatalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code windtck score}. */
@Command(
    name = "score",
    header = "Score CFD turbulence intensity against met masts, and write a report.",
    description = {
      "",
      "Examples:",
      "  windtck score --model k-epsilon k-omega-sst --masts masts.csv",
      "  windtck score --model results.csv --masts masts.csv --only-masts M0 --conversion horizontal",
      "  windtck score --masts ten-minute-records.csv",
      "  windtck score --plan plan.yaml",
      ""
    })
final class ScoreCommand extends Subcommand {
  @Option(
      names = "--model",
      arity = "1..*",
      paramLabel = "MODEL",
      description =
          "A folder with one case for each direction, a table, or a steady source's id. Default: the sources of the plan, or of --plugin; with neither, the masts are only described.")
  private List<String> models = new ArrayList<>();

  @Option(
      names = "--masts",
      arity = "1..*",
      paramLabel = "TABLE",
      description = "Measurements by mast and direction, or ten-minute records.")
  private List<String> masts = new ArrayList<>();

  @Option(
      names = "--conversion",
      paramLabel = "NAME",
      description =
          "From k to TI: longitudinal or horizontal. Default: both, of which one must pass.")
  private @Nullable String conversion;

  @Option(
      names = "--only-masts",
      arity = "1..*",
      paramLabel = "NAME",
      description = "The masts or sensors to score; * stands for any text. Default: all.")
  private List<String> onlyMasts = new ArrayList<>();

  @Option(
      names = "--directions",
      arity = "1..*",
      paramLabel = "DEGREES",
      description = "The directions to score. Default: all that were measured.")
  private List<String> directions = new ArrayList<>();

  @Option(
      names = "--sectors",
      paramLabel = "N",
      description =
          "Even sectors for ten-minute records. Default: around the model's directions, or 12.")
  private @Nullable String sectors;

  @Option(
      names = "--min-speed",
      paramLabel = "U",
      description = "Ten-minute records below this speed in m/s are left out. Default: 3.")
  private @Nullable String leastSpeed;

  @Option(
      names = "--min-coverage",
      paramLabel = "SHARE",
      description = "The share of the measurements that a pass must rest on. Default: 0.75.")
  private @Nullable String leastCoverage;

  @Option(
      names = "--cell-size",
      arity = "1..*",
      paramLabel = "M",
      description = "Each model's cell size in m, for mesh convergence.")
  private List<String> cellSizes = new ArrayList<>();

  @Option(
      names = "--roughness-length",
      paramLabel = "Z0",
      description = "z0 in m, for the wall check and for neutral-inlet.")
  private @Nullable String roughnessLength;

  @Option(
      names = "--first-node-height",
      arity = "1..*",
      paramLabel = "M",
      description =
          "The first cell centre's height in m, of all models or of each, for the wall check.")
  private List<String> firstNodes = new ArrayList<>();

  @Option(
      names = "--map-height",
      paramLabel = "M",
      description =
          "The height above ground of the report's maps of TI, or off. Default: the masts' median.")
  private @Nullable String mapHeight;

  @Option(
      names = "--inflow-mast",
      paramLabel = "NAME",
      description = "The mast whose ten-minute directions stand for the inflow's at every mast.")
  private @Nullable String inflowMast;

  @Option(
      names = {"-M", "--mast-option"},
      paramLabel = "KEY=VALUE",
      description =
          "An option of the masts' reader, such as ti-unit=percent or height=40. Repeatable.")
  private Map<String, String> mastOptions = new LinkedHashMap<>();

  @Mixin private SourceOptions options = new SourceOptions();
  @Mixin private PluginJars plugins = new PluginJars();
  @Mixin private RunFlags run = new RunFlags();

  @Override
  public Integer call() {
    Plan plan = run.plan();
    SourceCatalog catalog = new SourceCatalog(plugins.loader());
    if (!firstNodes.isEmpty()
        && roughnessLength == null
        && !plan.namesSources()
        && !plan.sharedKeys().has("roughness-length")) {
      throw new InputException("--first-node-height needs --roughness-length, for the wall check");
    }
    List<Options> entries =
        Models.resolve(
            models.isEmpty() && !plan.namesSources() && !plugins.isEmpty()
                ? Models.ofVendors(catalog)
                : models,
            plan,
            catalog,
            roughnessLength);
    Plan chosen = plan.restrictedTo(entries).overriddenBy(overrides());
    chosen = perModel(chosen, "cell-size", cellSizes);
    chosen = firstNodes.size() == 1 ? chosen : perModel(chosen, "first-node-height", firstNodes);
    if (!chosen.sharedKeys().has("masts")
        && chosen.entries().stream().noneMatch(entry -> entry.keys().has("masts"))) {
      throw new InputException(
          "say what to score against: --masts with a table of measurements, or 'masts' in a --plan");
    }
    return run.run(
        chosen.namesSources() ? Run.of(chosen, plugins.loader()) : Run.ofMasts(chosen),
        commandLine());
  }

  private Options overrides() {
    Flags reader = SourceOptions.flags(mastOptions, "--mast-option");
    return new Flags()
        .put("masts", "--masts", masts)
        .put("mast-options", "--mast-option", reader.toOptions())
        .put("conversion", "--conversion", conversion)
        .put("only-masts", "--only-masts", onlyMasts)
        .put("directions", "--directions", directions)
        .put("sectors", "--sectors", sectors)
        .put("map-height", "--map-height", mapHeight)
        .put("inflow-mast", "--inflow-mast", inflowMast)
        .put("min-speed", "--min-speed", leastSpeed)
        .put("min-coverage", "--min-coverage", leastCoverage)
        .put("roughness-length", "--roughness-length", roughnessLength)
        .put(
            "first-node-height",
            "--first-node-height",
            firstNodes.size() == 1 ? firstNodes.get(0) : null)
        .put("options", "--option", options.flags().toOptions())
        .toOptions();
  }

  private static Plan perModel(Plan plan, String key, List<String> values) {
    if (values.isEmpty()) {
      return plan;
    }
    int count = plan.entries().size();
    if (values.size() != count) {
      throw new InputException(
          "--"
              + key
              + " has "
              + NumberText.count(values.size(), "value")
              + " for "
              + NumberText.count(count, "model")
              + "; give one for each, in their order");
    }
    return plan.withEachSource(i -> new Flags().put(key, "--" + key, values.get(i)).toOptions());
  }
}
