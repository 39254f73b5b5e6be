package org.windtck.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import org.windtck.api.Options;
import org.windtck.formats.internal.wind.WindField;
import org.windtck.formats.internal.wind.WindFiles;
import org.windtck.recorded.internal.logger.Contents;
import org.windtck.recorded.internal.logger.Inspection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code windtck inspect}. */
@Command(name = "inspect", header = "Show what a file holds, as WindTCK reads it.")
final class InspectCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "A wind field, or a table of measured wind.")
  private Path file = Path.of("");

  @Option(names = "--json", description = "Print JSON, with every point or record.")
  private boolean json;

  @Mixin private ReadFlags reading = new ReadFlags();

  @Override
  public Integer call() {
    Options given = reading.toOptions();
    if (Files.isRegularFile(file) && Contents.of(file, given).isPresent()) {
      return describeTable(given);
    }
    WindField field = WindFiles.read(file, given);
    given.rejectUnknownKeys();
    FieldDescription description = new FieldDescription(file, field);
    if (json) {
      JsonOutput.print(description.toPlain(), out());
    } else {
      description.print(out());
    }
    return ExitStatus.PASS;
  }

  private int describeTable(Options given) {
    TableDescription description = new TableDescription(file, Inspection.of(file, given));
    given.skip("hub-height");
    given.rejectUnknownKeys();
    if (json) {
      JsonOutput.print(description.toPlain(), out());
    } else {
      description.print(out());
    }
    return ExitStatus.PASS;
  }
}
