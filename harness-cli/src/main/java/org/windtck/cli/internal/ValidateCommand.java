package org.windtck.cli.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.windtck.api.Options;
import org.windtck.engine.internal.plan.Plan;
import org.windtck.engine.internal.runner.Run;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code windtck validate}. */
@Command(
    name = "validate",
    header = "Hold a lidar or another sensor to a reference, such as a mast.",
    description = {
      "",
      "Examples:",
      "  windtck validate lidar.sta --reference mast.csv",
      "  windtck validate scans/ --reference sonic.dat --use load-validation -R hub-height=56",
      "  windtck validate mast.csv --channel Spd80mS --reference-channel Spd80mN",
      ""
    })
final class ValidateCommand extends Subcommand {
  static final String SOURCE = "validate";

  @Parameters(
      paramLabel = "SENSOR",
      arity = "1..*",
      description = "Files or folders: ten-minute statistics, fast records or lidar scans.")
  private List<String> paths = new ArrayList<>();

  @Option(
      names = "--reference",
      arity = "1..*",
      paramLabel = "PATH",
      description = "The reference's files or folders. Default: other channels of the sensor's.")
  private List<String> reference = new ArrayList<>();

  @Option(
      names = "--use",
      paramLabel = "USE",
      description =
          "Whose limits hold: site-suitability (the default), load-validation or energy-production.")
  private @Nullable String use;

  @Option(
      names = "--channel",
      paramLabel = "NAME",
      description =
          "The one channel to judge, as 'inspect' names it. Default: all with a reference at their height.")
  private @Nullable String channel;

  @Option(
      names = "--reference-channel",
      paramLabel = "NAME",
      description = "The one channel to hold it to.")
  private @Nullable String referenceChannel;

  @Option(
      names = "--clock-offset",
      paramLabel = "MINUTES",
      description = "By how much the sensor's stamps are ahead. Default: found from the speeds.")
  private @Nullable String clockOffset;

  @Option(
      names = {"-R", "--reference-option"},
      paramLabel = "KEY=VALUE",
      description = "An option of the reference's reader, such as sector=[200,340]. Repeatable.")
  private Map<String, String> referenceOptions = new LinkedHashMap<>();

  @Mixin private SourceOptions options = new SourceOptions();
  @Mixin private RunFlags run = new RunFlags();

  @Override
  public Integer call() {
    Options given =
        options
            .flags()
            .put("paths", "", paths)
            .put("reference", "--reference", reference)
            .put("use", "--use", use)
            .put("channel", "--channel", channel)
            .put("reference-channel", "--reference-channel", referenceChannel)
            .put("clock-offset", "--clock-offset", clockOffset)
            .put(
                "reference-options",
                "--reference-option",
                SourceOptions.flags(referenceOptions, "--reference-option").toOptions())
            .toOptions();
    Plan plan =
        run.plan()
            .restrictedTo(List.of(Options.of(Map.of("id", SOURCE))))
            .overriddenBy(new Flags().put("options", "--option", given).toOptions());
    return run.run(Run.of(plan, ValidateCommand.class.getClassLoader()), commandLine());
  }
}
