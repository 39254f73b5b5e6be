package org.windtck.cli.internal;

import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** A subcommand; {@link #call} returns the exit status. */
abstract class Subcommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  final CommandLine commandLine() {
    return Objects.requireNonNull(spec).commandLine();
  }

  final PrintWriter out() {
    return commandLine().getOut();
  }

  /** Writes a path and those of some flags that were given, for a command that follows. */
  final String repeated(Path path, List<String> flags) {
    StringBuilder words = new StringBuilder(quoted(path.toString()));
    for (String flag : flags) {
      OptionSpec option = commandLine().getCommandSpec().findOption(flag);
      // One command's list with commas is another's decimal comma, so each item gets the flag.
      for (String value :
          option.splitRegex().isEmpty() ? option.originalStringValues() : option.stringValues()) {
        words.append(' ').append(flag).append(' ').append(quoted(value));
      }
    }
    return words.toString();
  }

  private static String quoted(String word) {
    return word.replace(File.separatorChar, '/').matches("[\\w./:=,+%@-]+")
        ? word
        : "'" + word.replace("'", "'\\''") + "'";
  }
}
