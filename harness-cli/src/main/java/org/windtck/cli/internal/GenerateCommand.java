package org.windtck.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.windtck.api.InputException;
import org.windtck.api.SyntheticSource;
import org.windtck.api.WindRecord;
import org.windtck.api.WindRequest;
import org.windtck.engine.internal.plan.Grid;
import org.windtck.engine.internal.plan.Turbulence;
import org.windtck.engine.internal.result.Figures;
import org.windtck.engine.internal.run.SourceCatalog;
import org.windtck.formats.internal.wind.WindFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code windtck generate}. */
@Command(
    name = "generate",
    header = "Write one wind field from a generator.",
    description = {
      "",
      "Example:",
      "  windtck generate kaimal --speed 11 --grid 31x31 --size 140x140 --dt 0.05 --out wind.bts",
      ""
    })
final class GenerateCommand extends Subcommand {
  private static final Pattern PAIR =
      Pattern.compile("([^x×]+)[x×]([^x×]+)", Pattern.CASE_INSENSITIVE);
  private static final int MOST_SAMPLES = 1 << 24;

  @Parameters(paramLabel = "SOURCE", description = "A generator's id; see 'list'.")
  private String id = "";

  @Option(
      names = "--speed",
      paramLabel = "U",
      description = "Mean speed at the hub in m/s. Default: 11.")
  private String speed = "11";

  @Option(
      names = "--hub-height",
      paramLabel = "Z",
      description = "In m; the grid is centred on it. Default: 90.")
  private String hubHeight = "90";

  @Mixin private TurbulenceFlags turbulence = new TurbulenceFlags();

  @Option(names = "--grid", paramLabel = "NYxNZ", description = "Columns and rows. Default: 3x3.")
  private @Nullable String counts;

  @Option(
      names = "--size",
      paramLabel = "WIDTHxHEIGHT",
      description = "Metres between the outer points. Default: 40x40.")
  private @Nullable String size;

  @Option(names = "--duration", paramLabel = "S", description = "Seconds. Default: 600.")
  private String duration = "600";

  @Option(names = "--dt", paramLabel = "S", description = "Seconds between samples. Default: 0.2.")
  private String timeStep = "0.2";

  @Option(names = "--seed", paramLabel = "S", description = "Default: 1.")
  private long seed = 1;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description =
          "The file to write; its extension chooses the format: .bts (TurbSim), .wnd (Bladed) or .hawc (HAWC2).")
  private Path file = Path.of("");

  @Mixin private SourceOptions options = new SourceOptions();
  @Mixin private PluginJars plugins = new PluginJars();

  @Override
  public Integer call() {
    WindFiles.checkWritable(file);
    WindRequest request = request();
    SourceCatalog catalog = new SourceCatalog(plugins.loader());
    SourceCatalog.Plugin plugin =
        catalog
            .find(id)
            .orElseThrow(
                () -> new InputException("unknown source '" + id + "'; " + catalog.describe()));
    if (!SyntheticSource.class.isAssignableFrom(plugin.type())) {
      throw new InputException(
          "'" + id + "' is a " + plugin.kind() + " source, and generates nothing");
    }
    WindRecord record;
    try {
      record = ((SyntheticSource) plugin.create(options.flags().toOptions())).generate(request);
    } catch (InputException e) {
      throw e;
    } catch (Exception | LinkageError | AssertionError e) {
      commandLine()
          .getErr()
          .println(Terminal.plain("windtck: " + id + " failed with seed " + seed + ": " + e));
      return ExitStatus.FAIL;
    }
    List<Path> written = WindFiles.write(claiming(request, record), file);
    out()
        .println(
            "Wrote "
                + written.stream().map(Path::toString).collect(Collectors.joining(", "))
                + ": "
                + Figures.count(record.points().size(), "point")
                + ", "
                + Figures.count(record.samples(), "sample")
                + " "
                + Figures.of(record.timeStep(), "s")
                + " apart");
    return ExitStatus.PASS;
  }

  /** A file's header needs the speed and the hub height, which a generator need not repeat. */
  private static WindRecord claiming(WindRequest request, WindRecord record) {
    return WindRecord.builder(record.points(), record.timeStep())
        .meanSpeed(request.meanSpeed())
        .hubHeight(request.hubHeight())
        .build(record.samples(), record.components().size(), record::open);
  }

  private WindRequest request() {
    double hub = positive("hub-height", hubHeight);
    double mean = positive("speed", speed);
    Flags grid = new Flags();
    putPair(grid, "--grid", counts, "columns", "rows");
    putPair(grid, "--size", size, "width", "height");
    WindRequest request =
        WindRequest.of(mean, hub, Turbulence.read(turbulence.flags().toOptions()).sigma(mean))
            .withPoints(Grid.read(grid.toOptions(), hub).around(hub))
            .withTiming(positive("duration", duration), positive("dt", timeStep))
            .withSeed(seed);
    if (request.samples() < 4 || request.samples() > MOST_SAMPLES) {
      throw new InputException(
          "--duration over --dt must give from 4 to "
              + MOST_SAMPLES
              + " samples, but gives "
              + request.samples());
    }
    return request;
  }

  private static double positive(String key, String text) {
    return new Flags().put(key, "--" + key, text).toOptions().positive(key).orElseThrow();
  }

  private static void putPair(
      Flags flags, String flag, @Nullable String text, String first, String second) {
    if (text != null) {
      Matcher pair = PAIR.matcher(text);
      if (!pair.matches()) {
        throw new InputException(
            flag + ": write " + first + " and " + second + " as in 31x31, not '" + text + "'");
      }
      flags.put(first, flag, pair.group(1)).put(second, flag, pair.group(2));
    }
  }
}
