package org.windtck.cli.internal;

import java.util.List;
import org.windtck.engine.internal.plan.Profile;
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
        catalog.plugins().stream()
            .map(
                plugin ->
                    List.of(
                        "",
                        plugin.info().id(),
                        plugin.kind(),
                        plugin.info().vendor() + " " + plugin.info().version(),
                        plugin.info().description()))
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
}
