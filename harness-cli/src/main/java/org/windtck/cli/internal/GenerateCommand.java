package org.windtck.cli.internal;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.windtck.api.InputException;
import org.windtck.api.WindRequest;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.runner.Generation;
import org.windtck.engine.internal.source.SourceCatalog;
import org.windtck.engine.internal.source.SourceFailure;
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
    Flags grid = new Flags();
    putPair(grid, "--grid", counts, "columns", "rows");
    putPair(grid, "--size", size, "width", "height");
    WindRequest request =
        Generation.request(
            turbulence
                .flags()
                .put("speed", "--speed", speed)
                .put("hub-height", "--hub-height", hubHeight)
                .put("grid", "--grid", grid.toOptions())
                .put("duration", "--duration", duration)
                .put("dt", "--dt", timeStep)
                .put("seed", "--seed", seed)
                .toOptions());
    Generation.Written written;
    try {
      written =
          Generation.write(
              id, options.flags().toOptions(), new SourceCatalog(plugins.loader()), request, file);
    } catch (SourceFailure failure) {
      commandLine()
          .getErr()
          .println(Terminal.plain("windtck: " + id + " failed with " + failure.getMessage()));
      return ExitStatus.FAIL;
    }
    out()
        .println(
            "Wrote "
                + written.files().stream().map(Path::toString).collect(Collectors.joining(", "))
                + ": "
                + NumberText.count(written.points(), "point")
                + ", "
                + NumberText.count(written.samples(), "sample")
                + " "
                + NumberText.of(written.timeStep(), "s")
                + " apart");
    return ExitStatus.PASS;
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
