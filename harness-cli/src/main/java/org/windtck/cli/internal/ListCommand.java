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
@Command(
    name = "list",
    header = "Show the sources and the profiles; with --all, their criteria too.")
final class ListCommand extends Subcommand {
  @Mixin private AllFlag all = new AllFlag();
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
    if (!all.screen().showsAll()) {
      out().println();
      out().println("Profiles; --all lists their criteria and limits");
      Terminal.table(
          out(),
          Plans.profiles().stream()
              .map(profile -> List.of("", profile.title(), profile.caption()))
              .toList());
      return ExitStatus.PASS;
    }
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
