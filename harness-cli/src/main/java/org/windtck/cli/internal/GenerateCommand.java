package org.windtck.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.generation.Generation;
import org.windtck.engine.internal.generation.WindOrder;
import org.windtck.engine.internal.source.SourceCatalog;
import org.windtck.engine.internal.source.SourceFailure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code windtck generate}. */
@Command(
    name = "generate",
    header = "Write a wind field, or a whole load case, from a generator.",
    description = {
      "",
      "Examples:",
      "  windtck generate kaimal --speed 11 --grid 31x31 --size 140x140 --dt 0.05 --out wind.bts",
      "  windtck generate kaimal --dlc 1.2 --class IB --speed 4:24:2 --seeds 6 --out dlc12",
      ""
    })
final class GenerateCommand extends Subcommand {
  private static final Pattern DECIMAL_COMMA = Pattern.compile("(\\d{1,3}),(\\d)");
  private static final Pattern PAIR =
      Pattern.compile("([^x×]+)[x×]([^x×]+)", Pattern.CASE_INSENSITIVE);

  @Parameters(paramLabel = "SOURCE", description = "A generator's id; see 'list'.")
  private String id = "";

  @Option(
      names = "--speed",
      paramLabel = "U",
      split = ",",
      description =
          "Mean speed at the hub in m/s; for a set also a list, or a range such as 4:24:2. Default: 11, or a storm's.")
  private List<String> speeds = new ArrayList<>();

  @Option(names = "--hub-height", paramLabel = "Z", description = "In m. Default: 90.")
  private String hubHeight = "90";

  @Mixin private TurbulenceFlags turbulence = new TurbulenceFlags();

  @Option(
      names = "--grid",
      paramLabel = "NYxNZ",
      description = "Columns and rows. Default: 3x3; for a set, 15x15.")
  private @Nullable String counts;

  @Option(
      names = "--size",
      paramLabel = "WIDTHxHEIGHT",
      description = "Metres between the outer points. Default: 40x40; for a set, 140x140.")
  private @Nullable String size;

  @Option(names = "--duration", paramLabel = "S", description = "Seconds. Default: 600.")
  private String duration = "600";

  @Option(names = "--dt", paramLabel = "S", description = "Seconds between samples. Default: 0.2.")
  private String timeStep = "0.2";

  @Mixin private ShapeFlags shape = new ShapeFlags();

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The seed, or the number of a set's first seed. Default: 1.")
  private long seed = 1;

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description = "Fields at each speed of a set. Default: the load case's, or 6.")
  private @Nullable String seeds;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "Of a set: bts, wnd or hawc. Default: bts.")
  private @Nullable String format;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE|DIR",
      description =
          "The folder of a set, or one file, whose extension chooses the format: .bts (TurbSim), .wnd (Bladed), or .hawc or .htc (HAWC2).")
  private Path target = Path.of("");

  @Option(names = "--overwrite", description = "Replace a set's files that were made otherwise.")
  private boolean overwrite;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The most fields made at once. Default: one for each processor.")
  private @Nullable String threads;

  @Mixin private SourceOptions options = new SourceOptions();
  @Mixin private PluginJars plugins = new PluginJars();

  @Override
  public Integer call() {
    refuseDecimalComma();
    Flags grid = new Flags();
    putPair(grid, "--grid", counts, "columns", "rows");
    putPair(grid, "--size", size, "width", "height");
    Options keys =
        shape
            .addTo(turbulence.flags())
            .put("speed", "--speed", speeds)
            .put("hub-height", "--hub-height", hubHeight)
            .put("grid", "--grid", grid.toOptions())
            .put("duration", "--duration", duration)
            .put("dt", "--dt", timeStep)
            .put("seed", "--seed", seed)
            .put("seeds", "--seeds", seeds)
            .put("format", "--format", format)
            .put("overwrite", "--overwrite", overwrite ? "true" : null)
            .put("threads", "--threads", threads)
            .toOptions();
    Options given = options.flags().toOptions();
    WindOrder order = new WindOrder(keys, given, target);
    ProgressLine progress = new ProgressLine(commandLine().getErr());
    Generation.Delivery delivery;
    try {
      delivery =
          Generation.write(
              id,
              given,
              new SourceCatalog(plugins.loader()),
              order,
              (done, all) -> {
                if (order.isSet()) {
                  progress.show(id, done, all);
                }
              });
    } catch (SourceFailure failure) {
      progress.end();
      commandLine()
          .getErr()
          .println(Terminal.plain("windtck: " + id + " failed with " + failure.getMessage()));
      return ExitStatus.FAIL;
    } finally {
      progress.end();
    }
    if (order.statesLevel() && delivery.written().stream().anyMatch(Generation.Written::ownLevel)) {
      out()
          .println(
              "Warning: the generator's options set the turbulence, so the wind lacks the ordered class or intensity. Its files claim the intensity that it has; --scale would give the ordered one.");
    }
    if (order.isSet()) {
      printSet(delivery);
    } else {
      printField(delivery.written().get(0), keys.has("usable-time"));
    }
    return ExitStatus.PASS;
  }

  /** Nobody lists speeds as 10,5, but many write 10.5 so. */
  private void refuseDecimalComma() {
    for (String given :
        commandLine().getCommandSpec().findOption("--speed").originalStringValues()) {
      Matcher parts = DECIMAL_COMMA.matcher(given);
      if (parts.matches() && Integer.parseInt(parts.group(2)) < Integer.parseInt(parts.group(1))) {
        throw new InputException(
            "--speed: '"
                + given
                + "' may be one speed or two; write decimals with a point, and a list in rising order");
      }
    }
  }

  private void printSet(Generation.Delivery delivery) {
    out()
        .println(
            "Wrote "
                + NumberText.count(delivery.written().size(), "field")
                + " to "
                + target
                + (delivery.kept() == 0
                    ? ""
                    : ", and kept " + delivery.kept() + " from an earlier run")
                + ".");
    // Only an order shows whether the set is complete; the files' claims say the rest.
    List<String> order = List.of("--dlc", "--class", "--edition", "--speed", "--seeds");
    out().println(Terminal.plain("Next: windtck certify " + repeated(target, order)));
  }

  private void printField(Generation.Written field, boolean lastsAsAsked) {
    out().println(wrote(field.files(), field.points(), field.samples(), field.timeStep()));
    if (!field.periodic() && !lastsAsAsked) {
      out()
          .println(
              "The generator does not call its wind periodic, so a simulator runs out of it before the duration is over; --usable-time makes it long enough.");
    }
  }

  /** Names the files of a field, and its size. */
  static String wrote(List<Path> files, int points, int samples, double timeStep) {
    return "Wrote "
        + files.stream().map(Path::toString).collect(Collectors.joining(", "))
        + ": "
        + NumberText.count(points, "point")
        + ", "
        + NumberText.count(samples, "sample")
        + " "
        + NumberText.of(timeStep, "s")
        + " apart";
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
