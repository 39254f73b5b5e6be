package org.windtck.recorded.internal.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.windtck.api.InputException;
import org.windtck.api.InputFile;
import org.windtck.api.Options;
import org.windtck.api.WindRequest;
import org.windtck.formats.internal.text.TextFile;
import org.windtck.formats.internal.wind.WindReader;

/** What a job is made of: the command, its input files, and how its output is read. */
final class JobTemplate {
  private static final long MAX_TEMPLATE_BYTES = 16 << 20;
  private static final List<String> READ_OPTIONS =
      List.of("x-direction", "box-points", "box-spacing", "box-scale", "ti");
  private static final WindRequest EXAMPLE = WindRequest.of(10, 100, 1);

  private final Optional<Path> templateFile;
  private final String template;
  private final String input;
  private final String output;
  private final List<Path> copied;
  private final Path program;
  private final List<String> arguments = new ArrayList<>();
  private final List<Path> argumentFiles = new ArrayList<>();
  private final Map<String, Options.Entry> readOptions = new LinkedHashMap<>();

  JobTemplate(Options options, Map<String, String> environment) {
    List<String> command = options.texts("command");
    templateFile = options.path("template");
    template = templateFile.map(file -> TextFile.read(file, MAX_TEMPLATE_BYTES)).orElse("");
    input = localName(options, "input", templateFile.map(JobTemplate::name).orElse("input.txt"));
    output = localName(options, "output", "wind.bts");
    copied = options.paths("copy");
    for (String key : READ_OPTIONS) {
      List<String> values = options.texts(key);
      Optional.ofNullable(options.entries().get(key))
          .ifPresent(
              entry ->
                  readOptions.put(key, new Options.Entry(values, entry.place(), entry.folder())));
    }
    if (command.isEmpty()) {
      options.rejectUnknownKeys();
      throw options.invalid("command", "must list a program and its arguments");
    }
    checkPlaceholders(options, command);
    Path planFolder = Objects.requireNonNull(options.entries().get("command")).folder();
    program =
        Programs.find(command.get(0), planFolder, environment)
            .orElseThrow(() -> notFound(options, command.get(0), planFolder));
    command.stream().skip(1).forEach(argument -> addArgument(argument, planFolder));
  }

  private static String localName(Options options, String key, String fallback) {
    String name = options.text(key).orElse(fallback);
    if (name.isBlank()
        || name.matches("(?s)([/\\\\]|\\w:).*|(.*[/\\\\])?\\.\\.([/\\\\].*)?|.*\\p{Cntrl}.*")) {
      throw options.invalid(
          key, "must name a file inside the job's own folder, but is '" + name + "'");
    }
    return name;
  }

  private static InputException notFound(Options options, String name, Path planFolder) {
    String problem = "is neither on the PATH nor in the plan's folder";
    if (Programs.file(planFolder.toString(), name).isPresent()) {
      problem = "is not executable; allow that, or put its interpreter first";
    } else if (name.contains(" ")) {
      problem = "was not found; no shell splits it, so write a list such as [program, argument]";
    } else if (name.contains("/") || name.contains("\\")) {
      problem = "is not there";
    }
    return options.invalid("command", "starts with '" + name + "', which " + problem);
  }

  private void checkPlaceholders(Options options, List<String> command) {
    Placeholders known = placeholders(EXAMPLE);
    for (String key :
        Stream.concat(Stream.of("command", "input", "output"), READ_OPTIONS.stream()).toList()) {
      for (String text : options.texts(key)) {
        known
            .fault(text)
            .ifPresent(
                fault -> {
                  throw options.invalid(key, fault);
                });
      }
    }
    List<String> lines = template.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      Optional<String> fault = known.fault(lines.get(i));
      if (fault.isPresent()) {
        throw InputException.of(templateFile.orElseThrow(), i + 1, "this line " + fault.get());
      }
    }
    known
        .misspelt(String.join(" ", command) + template)
        .ifPresent(
            name -> {
              throw options.invalid(
                  "command",
                  "or its template has {" + name + "}; a placeholder is written ${" + name + "}");
            });
    // A wrong value is refused now, and not after the first job.
    reader(EXAMPLE);
  }

  /** A script or jar beside the plan would not be found from the job's folder. */
  private void addArgument(String argument, Path planFolder) {
    boolean local =
        (templateFile.isPresent() && argument.equals(input))
            || argument.equals(output)
            || copied.stream().map(JobTemplate::name).anyMatch(argument::equals);
    Optional<Path> file = local ? Optional.empty() : Programs.file(planFolder.toString(), argument);
    file.ifPresent(argumentFiles::add);
    arguments.add(file.map(Path::toString).orElse(argument));
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }

  private Placeholders placeholders(WindRequest request) {
    Placeholders placeholders = new Placeholders(request);
    placeholders.define("input", input);
    placeholders.define("output", output);
    return placeholders;
  }

  String programName() {
    return name(program);
  }

  /** Hashes the program and every file that the plan hands to it. */
  List<InputFile> inputs() {
    return Stream.of(List.of(program), argumentFiles, templateFile.stream().toList(), copied)
        .flatMap(List::stream)
        .distinct()
        .map(InputFile::of)
        .toList();
  }

  /** Lists all that decides the wind. A file counts by name and content, wherever it lies. */
  List<String> key(List<InputFile> inputs) {
    Map<String, String> files = new LinkedHashMap<>();
    inputs.forEach(
        file -> files.put(file.path().toString(), name(file.path()) + " " + file.sha256()));
    List<String> key = new ArrayList<>(List.of("input " + input, "output " + output));
    key.add("program " + files.get(program.toString()));
    arguments.forEach(argument -> key.add("argument " + files.getOrDefault(argument, argument)));
    templateFile.ifPresent(file -> key.add("template " + files.get(file.toString())));
    copied.forEach(file -> key.add("copy " + files.get(file.toString())));
    readOptions.forEach((option, entry) -> key.add(option + " " + entry.value()));
    return key;
  }

  /** Puts a job's files in its folder, and returns its command. */
  List<String> prepare(WindRequest request, Path folder) throws IOException {
    Placeholders placeholders = placeholders(request);
    for (Path file : copied) {
      Files.copy(file, folder.resolve(name(file)), StandardCopyOption.REPLACE_EXISTING);
    }
    if (templateFile.isPresent()) {
      Path file = folder.resolve(placeholders.fill(input));
      Files.createDirectories(file.getParent());
      Files.writeString(file, placeholders.fill(template));
    }
    Files.createDirectories(folder.resolve(output(request)).getParent());
    return Stream.concat(Stream.of(program.toString()), arguments.stream().map(placeholders::fill))
        .toList();
  }

  /** Returns the wind file's name within the job's folder. */
  String output(WindRequest request) {
    return placeholders(request).fill(output);
  }

  /** Returns a reader that takes from the request what the wind file does not say. */
  WindReader reader(WindRequest request) {
    Placeholders placeholders = placeholders(request);
    Map<String, Options.Entry> entries =
        new LinkedHashMap<>(
            Options.of(Map.of("speed", request.meanSpeed(), "hub-height", request.hubHeight()))
                .entries());
    readOptions.forEach(
        (key, entry) -> {
          List<String> values =
              ((List<?>) entry.value())
                  .stream().map(value -> placeholders.fill(value.toString())).toList();
          entries.put(
              key,
              new Options.Entry(
                  values.size() == 1 ? values.get(0) : values, entry.place(), entry.folder()));
        });
    return new WindReader(Options.located(entries, ""));
  }
}
