package org.windtck.cli.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import org.windtck.api.InputException;
import org.windtck.formats.internal.io.StagedFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code windtck init}. */
@Command(
    name = "init",
    header = "Write a Maven project that certifies a Java generator in every build.")
final class InitCommand extends Subcommand {
  @Parameters(
      paramLabel = "DIR",
      description = "The project's folder. It is made if need be; no file in it is replaced.")
  private Path folder = Path.of("");

  @Override
  public Integer call() {
    try (StagedFiles staged = new StagedFiles()) {
      Map<String, byte[]> files = VendorProject.files();
      for (String name : files.keySet()) {
        if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
          throw InputException.of(
              folder.resolve(name),
              "is there already, and init replaces nothing; name a new folder");
        }
      }
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        try (OutputStream bytes = staged.create(folder.resolve(file.getKey()))) {
          bytes.write(file.getValue());
        }
      }
      staged.commit();
    } catch (IOException e) {
      throw InputException.of(folder, e);
    }
    out().println(Terminal.plain("Wrote a project with a sample generator to " + folder + "."));
    out().println("Run 'mvn verify' there to certify it. README.md says how to put in your own.");
    return ExitStatus.PASS;
  }
}
