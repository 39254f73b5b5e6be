package org.windtck.cli.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.plan.BaselineSettings;
import org.windtck.engine.internal.plan.Plan;
import org.windtck.engine.internal.runner.Plans;
import org.windtck.engine.internal.runner.Run;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags and the steps that all commands which run a plan share. */
final class RunFlags {
  @Option(
      names = "--plan",
      paramLabel = "FILE",
      description = "A YAML plan. Flags win over its keys.")
  private @Nullable Path planFile;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the report and the certificate go. Default: windtck-report.")
  private Path folder = Path.of("windtck-report");

  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description = "An earlier certificate.json; drift from it is a failure.")
  private @Nullable Path baseline;

  @Option(
      names = "--drift-threshold",
      paramLabel = "P%",
      description = "The least change that counts as drift. Default: 2%%.")
  private @Nullable String threshold;

  @Option(names = "--accept-baseline", description = "Make this run the baseline, unless it fails.")
  private @Nullable Boolean accept;

  @Mixin private AllFlag all = new AllFlag();

  Plan plan() {
    return (planFile == null ? Plans.standard() : Plans.read(planFile))
        .overriddenBy(
            new Flags()
                .put(BaselineSettings.BASELINE, "--baseline", baseline)
                .put(BaselineSettings.THRESHOLD, "--drift-threshold", threshold)
                .put(BaselineSettings.ACCEPT, "--accept-baseline", accept)
                .toOptions());
  }

  /** Takes a run to its end, prints its outcome and returns the exit status. */
  int run(Run run, CommandLine command) {
    Certificate certificate = Launch.run(run, Optional.of(folder), command.getErr()).certificate();
    new RunText(certificate, all.screen()).outcome(folder).print(command.getOut());
    return ExitStatus.of(certificate.verdict());
  }
}
