package org.windtck.cli.internal;

import java.util.List;
import java.util.stream.Stream;
import org.windtck.api.SourceInfo;
import org.windtck.engine.internal.certificate.exhibit.Table;
import org.windtck.engine.internal.runner.Plans;
import org.windtck.engine.internal.source.SourceCatalog;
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
                Stream.of(row(Plans.EXTREMES, "recorded")))
            .toList());
    catalog
        .problems()
        .forEach(problem -> out().println(Terminal.plain("  not loaded: " + problem)));
    for (Table profile : Plans.profiles()) {
      out().println();
      out().println("Profile " + profile.title() + ": " + profile.caption());
      Terminal.table(
          out(), profile.rows().stream().map(row -> List.of("", row.get(0), row.get(1))).toList());
    }
    return ExitStatus.PASS;
  }

  private static List<String> row(SourceInfo info, String kind) {
    return List.of("", info.id(), kind, info.vendor() + " " + info.version(), info.description());
  }
}
