package org.windtck.recorded.internal.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.windtck.api.InputException;
import org.windtck.api.Options;

/** Where jobs run and for how long: on this machine, or through Slurm's {@code srun}. */
final class Launcher {
  private static final double DEFAULT_TIME_LIMIT = 1800;

  /** The exit status of coreutils' timeout when the time has run out. */
  private static final int TIMED_OUT = 124;

  /**
   * Runs on the node. The mark shows that the job came as far as the program. The shell heeds
   * timeout even if the program does not, so that the exit status tells the time limit from a
   * crash; a little later it kills what is left of timeout's process group.
   */
  private static final String ON_NODE =
      ": >\"$0\"; trap '(trap \"\" TERM; sleep 2; kill -9 0) & exit 143' TERM; \"$@\" & wait $!";

  private final Map<String, String> environment = new LinkedHashMap<>();
  private final double timeLimit;
  private final OptionalInt jobs;
  private final Optional<Path> srun;
  private final List<String> srunArguments;
  private final Path workFolder;

  Launcher(Options options) {
    Options variables = options.section("environment");
    for (String name : variables.entries().keySet()) {
      String value = variables.text(name).orElseThrow();
      if (name.contains("=") || (name + value).contains("\0")) {
        throw variables.invalid(name, "cannot be an environment variable");
      }
      environment.put(name, value);
    }
    timeLimit = options.positive("time-limit").orElse(DEFAULT_TIME_LIMIT);
    jobs = options.integer("jobs", 1, 4096).stream().mapToInt(Math::toIntExact).findFirst();
    boolean slurm = options.flag("slurm", false);
    srunArguments = options.texts("srun-arguments");
    if (!slurm && !srunArguments.isEmpty()) {
      throw options.invalid("srun-arguments", "needs 'slurm: true'");
    }
    srun = slurm ? Programs.find("srun", Path.of(""), environment) : Optional.empty();
    if (slurm && srun.isEmpty()) {
      throw options.invalid("slurm", "needs Slurm's srun, which is not on the PATH");
    }
    // A cluster's nodes seldom share the temporary folder, but srun expects to share the current
    // one.
    workFolder =
        options
            .path("work-folder")
            .orElse(Path.of(slurm ? "." : System.getProperty("java.io.tmpdir")));
  }

  Map<String, String> environment() {
    return environment;
  }

  /** With a count the harness keeps no time of its own, which a wait in the queue would use up. */
  OptionalInt jobs() {
    return jobs.isEmpty() && srun.isPresent()
        ? OptionalInt.of(Runtime.getRuntime().availableProcessors())
        : jobs;
  }

  /** Starts a job's folder. srun is given time to cancel its job, which killing it would not do. */
  ProgramRun newJob() {
    return new ProgramRun(workFolder, srun.isPresent() ? 10 : 1);
  }

  /** What went wrong, as the rest of a sentence about the program. */
  record Problem(String words, boolean timedOut) {}

  /** Runs a command to its end. */
  Optional<Problem> run(ProgramRun job, List<String> command)
      throws IOException, InterruptedException {
    Path mark = job.folder().resolve(".windtck-started");
    OptionalInt status =
        srun.isPresent()
            ? job.run(
                throughSlurm(srun.get(), mark, command), environment, Double.POSITIVE_INFINITY)
            : job.run(command, environment, timeLimit);
    if (status.isEmpty() || (srun.isPresent() && status.getAsInt() == TIMED_OUT)) {
      return Optional.of(
          new Problem(
              "was killed at the time limit of "
                  + Placeholders.decimal(timeLimit)
                  + " s (option 'time-limit')",
              true));
    }
    if (srun.isPresent() && !Files.deleteIfExists(mark) && status.getAsInt() != 0) {
      throw new InputException(
          "srun did not start the program; check 'srun-arguments', and that the nodes share 'work-folder'."
              + job.lastWords());
    }
    return status.getAsInt() == 0
        ? Optional.empty()
        : Optional.of(
            new Problem(
                "ended with exit status "
                    + status.getAsInt()
                    + (srun.isPresent() ? " under srun" : ""),
                false));
  }

  /**
   * The limit is kept on the node, so time in the queue does not count. Slurm's own limit counts
   * whole minutes, and is a backstop that also lets it schedule short jobs early.
   */
  private List<String> throughSlurm(Path program, Path mark, List<String> command) {
    List<String> all =
        new ArrayList<>(
            List.of(program.toString(), "--ntasks=1", "--nodes=1", "--job-name=windtck"));
    all.add("--time=" + Placeholders.decimal(Math.ceil(timeLimit / 60) + 1));
    all.addAll(srunArguments);
    all.addAll(List.of("timeout", "--kill-after=5", Placeholders.decimal(timeLimit)));
    all.addAll(List.of("/bin/sh", "-c", ON_NODE, mark.toString()));
    all.addAll(command);
    return all;
  }
}
