package org.windtck.recorded.internal.command;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.windtck.api.HarnessVersion;
import org.windtck.api.InputException;
import org.windtck.api.InputFile;
import org.windtck.api.Options;
import org.windtck.api.SourceInfo;
import org.windtck.api.SyntheticSource;
import org.windtck.api.WindRecord;
import org.windtck.api.WindRequest;
import org.windtck.formats.internal.wind.WindField;
import org.windtck.formats.internal.wind.WindReader;

/** The source {@code command}: runs a program once for each record, and reads its wind file. */
public final class CommandSource implements SyntheticSource {
  private final Set<String> notes = new ConcurrentSkipListSet<>();
  private SourceInfo info = info("WindTCK", HarnessVersion.get());
  private @Nullable Setup setup;

  private record Setup(
      Launcher launcher, JobTemplate recipe, List<InputFile> inputs, Caching caching) {}

  private static SourceInfo info(String vendor, String version) {
    return SourceInfo.of("command", vendor, version)
        .withDescription("A program in any language that writes a wind file");
  }

  @Override
  public SourceInfo info() {
    return info;
  }

  @Override
  public void configure(Options options) {
    Optional<String> vendor = options.text("vendor");
    Optional<String> version = options.text("version");
    Launcher launcher = new Launcher(options);
    Caching caching = new Caching(options);
    JobTemplate recipe = new JobTemplate(options, launcher.environment());
    // Hashed now, as they are when they run, and so that a missing file is found at once.
    setup = new Setup(launcher, recipe, recipe.inputs(), caching);
    info = info(vendor.orElse("not stated"), version.orElse("not stated"));
  }

  @Override
  public boolean needsOptions() {
    return true;
  }

  @Override
  public boolean isThreadSafe() {
    return true;
  }

  @Override
  public boolean usesOwnGrid() {
    return true;
  }

  @Override
  public boolean usesOwnTimeStep() {
    return true;
  }

  @Override
  public boolean limitsOwnTime() {
    return true;
  }

  @Override
  public OptionalInt jobs() {
    return setup == null ? OptionalInt.empty() : setup.launcher().jobs();
  }

  @Override
  public Optional<Cache> cache() {
    if (setup == null) {
      return Optional.empty();
    }
    List<String> key = new ArrayList<>(setup.recipe().key(setup.inputs()));
    new TreeMap<>(setup.launcher().environment())
        .forEach((name, value) -> key.add("environment " + name + "=" + value));
    return setup.caching().folder().map(folder -> new Cache(folder, key));
  }

  @Override
  public List<InputFile> inputs() {
    return setup == null ? List.of() : setup.inputs();
  }

  @Override
  public List<String> notes() {
    return List.copyOf(notes);
  }

  @Override
  public WindRecord generate(WindRequest request) throws Exception {
    Setup configured = Objects.requireNonNull(setup, "configure was not called");
    JobTemplate recipe = configured.recipe();
    try (ProgramRun job = configured.launcher().newJob()) {
      List<String> command;
      try {
        command = recipe.prepare(request, job.folder());
      } catch (IOException e) {
        throw InputException.of(job.folder(), e);
      }
      Optional<Launcher.Problem> problem = configured.launcher().run(job, command);
      if (problem.isPresent()) {
        CommandException failure = failure(recipe, job, problem.get().words());
        throw problem.get().timedOut() ? failure.asTimeout() : failure;
      }
      WindField field = load(recipe, job, request);
      field.requireComplete();
      notes.addAll(field.notes());
      return labelled(field.record(), "seed " + request.seed());
    }
  }

  private static WindField load(JobTemplate recipe, ProgramRun job, WindRequest request)
      throws CommandException, InterruptedException {
    String output = recipe.output(request);
    if (!Files.exists(job.folder().resolve(output))) {
      String[] names = Objects.requireNonNullElse(job.folder().toFile().list(), new String[0]);
      String found = Arrays.stream(names).sorted().limit(10).collect(Collectors.joining(", "));
      throw failure(
          recipe,
          job,
          "ended without writing "
              + output
              + " (option 'output'); its folder held "
              + (found.isEmpty() ? "nothing" : found));
    }
    WindReader reader = recipe.reader(request);
    try {
      WindField field = reader.read(job.folder().resolve(output));
      field.keepInMemory();
      return field;
    } catch (InputException e) {
      throw failure(recipe, job, "wrote no usable wind file: " + e.getMessage());
    }
  }

  /** Leaves out the folder's random name, so that equal runs give equal certificates. */
  private static CommandException failure(JobTemplate recipe, ProgramRun job, String problem)
      throws InterruptedException {
    String message = recipe.programName() + " " + problem + "." + job.lastWords();
    return new CommandException(message.replace(job.folder() + File.separator, ""));
  }

  private static WindRecord labelled(WindRecord record, String label) {
    WindRecord.Builder builder =
        WindRecord.builder(record.points(), record.timeStep()).label(label).claim(record.claim());
    record.meanSpeed().ifPresent(builder::meanSpeed);
    record.hubHeight().ifPresent(builder::hubHeight);
    return builder.build(record.samples(), record.components().size(), record::open);
  }
}
