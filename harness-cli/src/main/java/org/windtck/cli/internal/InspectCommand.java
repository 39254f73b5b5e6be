package org.windtck.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.windtck.api.Options;
import org.windtck.formats.internal.wind.WindFiles;
import org.windtck.recorded.internal.logger.Contents;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code windtck inspect}. */
@Command(
    name = "inspect",
    header = "Show what a file holds and what it looks like, with no verdict.",
    description = {
      "",
      "Examples:",
      "  windtck inspect wind.bts",
      "  windtck inspect wind.bts --out look",
      "  windtck inspect box_u.bin --speed 11 --hub-height 90",
      ""
    })
final class InspectCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "A wind field, or a table of measured wind.")
  private Path file = Path.of("");

  @Option(names = "--json", description = "Print JSON, with every point or record.")
  private boolean json;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write a page with plots, as DIR/index.html.")
  private @Nullable Path folder;

  @Mixin private AllFlag all = new AllFlag();
  @Mixin private ReadFlags reading = new ReadFlags();

  @Override
  public Integer call() {
    Optional<PageFolder> pages = Optional.ofNullable(folder).map(PageFolder::new);
    FileDescription description = read();
    // The next command must read the file as this one did.
    String next = description.next(repeated(file, List.of("--speed", "--hub-height", "-O")));
    pages.ifPresent(into -> into.write(description.page(next)));
    Optional<String> report = Optional.ofNullable(folder).map(RunText::report);

    if (json) {
      JsonOutput.print(description.toPlain(), out());
      report.map(Terminal::plain).ifPresent(commandLine().getErr()::println);
    } else {
      Screen screen = all.screen();
      description.show(screen);
      List<String> more = new ArrayList<>();
      if (!screen.showsAll()) {
        more.add("--all prints every row");
      }
      if (report.isEmpty()) {
        more.add("--out DIR makes a page with plots");
      }
      if (!more.isEmpty()) {
        screen.say("With inspect, " + String.join(", and ", more) + ".");
      }
      screen.say("Next: " + next);
      report.ifPresent(screen::say);
      screen.print(out());
    }
    return ExitStatus.PASS;
  }

  private FileDescription read() {
    Options given = reading.toOptions();
    FileDescription description;
    if (Files.isRegularFile(file) && Contents.of(file, given).isPresent()) {
      description = new TableDescription(file, given, folder != null);
      given.skip("hub-height");
    } else {
      description = new FieldDescription(file, WindFiles.read(file, given));
    }
    given.rejectUnknownKeys();
    return description;
  }
}
