package org.windtck.cli.internal;

import java.nio.file.Path;
import java.util.List;
import org.windtck.api.Options;
import org.windtck.api.WindRecord;
import org.windtck.formats.internal.wind.FieldConversion;
import org.windtck.formats.internal.wind.WindField;
import org.windtck.formats.internal.wind.WindFiles;
import org.windtck.recorded.internal.files.MannLevel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code windtck convert}. */
@Command(
    name = "convert",
    header = "Write a wind field in another format.",
    description = {"", "Example:", "  windtck convert wind.bts --out wind.htc", ""})
final class ConvertCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "A wind field, or the text that describes it.")
  private Path file = Path.of("");

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description =
          "The file to write; its extension chooses the format: .bts (TurbSim), .wnd (Bladed), or .hawc or .htc (HAWC2).")
  private Path target = Path.of("");

  @Mixin private ReadFlags reading = new ReadFlags();

  @Override
  public Integer call() {
    WindFiles.checkWritable(target);
    Options given = reading.toOptions();
    WindField field = WindFiles.read(file, given);
    given.rejectUnknownKeys();
    field.requireComplete("converted");
    WindRecord record = MannLevel.recordOf(field);
    List<Path> files = FieldConversion.write(record, target);
    out()
        .println(
            GenerateCommand.wrote(
                files, record.points().size(), record.samples(), record.timeStep()));
    if (field.details().containsKey("tower points")) {
      out().println("Note: The tower points are left out.");
    }
    field.notes().forEach(note -> out().println(Terminal.plain("Note: " + note)));
    return ExitStatus.PASS;
  }
}
