package org.windtck.cli.internal;

import java.util.List;
import java.util.stream.Stream;
import org.windtck.api.SourceInfo;
import org.windtck.engine.internal.plan.Profile;
import org.windtck.engine.internal.run.ExtremesExamination;
import org.windtck.engine.internal.run.SourceCatalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code windtck list}. */
@Command(name = "list", header = "Show the sources, and the profiles with their criteria.")
final class ListCommand extends Subcommand {
  @Mixin private PluginJars plugins = new PluginJars();

  @Override
  public Integer call() {
    SourceCatalog catalog = new SourceCatalog(plugins.loader());
    out().println("Sources");
    Terminal.table(
        out(),
        Stream.concat(
                catalog.plugins().stream().map(plugin -> row(plugin.info(), plugin.kind())),
                Stream.of(row(ExtremesExamination.INFO, "recorded")))
            .toList());
    catalog
        .problems()
        .forEach(problem -> out().println(Terminal.plain("  not loaded: " + problem)));
    for (String id : Profile.BUILT_IN) {
      Profile profile = Profile.builtIn(id);
      out().println();
      out().println("Profile " + id + ": " + profile.title());
      Terminal.table(
          out(),
          profile.rules().byKey().entrySet().stream()
              .map(rule -> List.of("", rule.getKey(), rule.getValue().describe()))
              .toList());
    }
    return ExitStatus.PASS;
  }

  private static List<String> row(SourceInfo info, String kind) {
    return List.of("", info.id(), kind, info.vendor() + " " + info.version(), info.description());
  }
}
