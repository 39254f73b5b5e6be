package org.windtck.cli.internal;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.windtck.engine.internal.plan.Comparing;
import org.windtck.engine.internal.plan.Plan;
import org.windtck.engine.internal.result.Certificate;
import picocli.CommandLine;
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

  @Option(names = "--all", description = "List every result, not only those that need attention.")
  private boolean all;

  Plan plan() {
    return (planFile == null ? Plan.standard() : Plan.read(planFile))
        .overriddenBy(
            new Flags()
                .put(Comparing.BASELINE, "--baseline", baseline)
                .put(Comparing.THRESHOLD, "--drift-threshold", threshold)
                .put(Comparing.ACCEPT, "--accept-baseline", accept)
                .toOptions());
  }

  /** Runs a plan, prints its outcome and returns the exit status. */
  int run(Plan plan, PluginJars plugins, CommandLine command) {
    Certificate certificate = Launch.run(plan, plugins.loader(), folder, command.getErr());
    new ResultTable(certificate, command.getOut(), all).print(folder);
    return ExitStatus.of(certificate.verdict());
  }

  /** Writes and prints an outcome that needed no tests, and returns the exit status. */
  int show(Certificate certificate, CommandLine command) {
    Launch.write(certificate, folder);
    new ResultTable(certificate, command.getOut(), all).print(folder);
    return ExitStatus.of(certificate.verdict());
  }
}
