package org.windtck.cli.internal;

import java.io.Console;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.windtck.api.HarnessVersion;
import org.windtck.api.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. Results go to standard output, progress and errors to standard error. */
@Command(
    name = "windtck",
    description = "Certifies wind turbulence models.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    usageHelpWidth = 100,
    abbreviateSynopsis = true,
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      CertifyCommand.class,
      ScoreCommand.class,
      GenerateCommand.class,
      ConvertCommand.class,
      InspectCommand.class,
      ExtremesCommand.class,
      ValidateCommand.class,
      ProfileCommand.class,
      CompareCommand.class,
      InitCommand.class,
      ListCommand.class,
    },
    footer = "%nExit status: 0 pass, 1 fail, 2 bad usage or input, 3 inconclusive.")
public final class Main {
  private Main() {}

  /** Runs the command and exits with its status. */
  public static void main(String[] arguments) {
    Charset charset =
        Optional.ofNullable(System.console()).map(Console::charset).orElse(StandardCharsets.UTF_8);
    PrintWriter out = new PrintWriter(System.out, true, charset);
    // What a plugin prints must not mix with the results.
    System.setOut(System.err);
    System.exit(run(out, new PrintWriter(System.err, true, charset), arguments));
  }

  /** Runs the command and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    CommandLine command =
        new CommandLine(new Main())
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setParameterExceptionHandler((exception, unused) -> badUsage(exception, err))
            .setExecutionExceptionHandler((exception, unused, result) -> stopped(exception, err));
    try {
      if (arguments.length == 0) {
        command.usage(err);
        return ExitStatus.BAD_INPUT;
      }
      return command.execute(arguments);
    } catch (RuntimeException | Error e) {
      // Left to Java, it would end with status 1, which means "fail".
      return stopped(e, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int badUsage(ParameterException exception, PrintWriter err) {
    err.println("windtck: " + exception.getMessage());
    UnmatchedArgumentException.printSuggestions(exception, err);
    err.println(
        "See '" + exception.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return ExitStatus.BAD_INPUT;
  }

  private static int stopped(Throwable cause, PrintWriter err) {
    if (cause instanceof InputException) {
      err.println("windtck: " + Terminal.plain(String.valueOf(cause.getMessage())));
    } else if (cause instanceof OutOfMemoryError) {
      err.println(
          "windtck: out of memory with a heap of "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB; allow more, as with JAVA_OPTS=-Xmx8g");
    } else {
      err.println("windtck: this is a fault in WindTCK, not in your input; please report it:");
      cause.printStackTrace(err);
    }
    return ExitStatus.BAD_INPUT;
  }

  /** Gives picocli the release. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"WindTCK " + HarnessVersion.get()};
    }
  }
}
