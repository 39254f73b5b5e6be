package org.windtck.formats.internal.wind;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.windtck.api.InputException;

/**
 * The wind commands of a HAWC2 input file ({@code .htc}), or of the fragment that describes a box
 * ({@code .hawc}). A command is a key and values, and a semicolon ends it.
 */
final class HawcInput {
  /** What TurbSim and WindTCK put in a {@code .hawc} as comments; in an {@code .htc} it is off. */
  private static final Set<String> IN_COMMENTS =
      Set.of("factor_scaling", "wsp", "center_pos0", "hub_height", "box_front");

  private static final Set<String> BLOCKS = Set.of("", "wind", "mann");

  /** An .htc names files from the model's root, which is usually a few folders above it. */
  private static final int FOLDERS_UP = 4;

  private final Path file;
  private final Map<String, TextLine> commands = new HashMap<>();

  HawcInput(Path file) {
    this.file = file;
    BinaryFile.at(file);
    Map<String, TextLine> comments = new HashMap<>();
    Deque<String> blocks = new ArrayDeque<>();
    for (TextLine line : TextLine.of(file)) {
      TextLine command = line.before(";");
      switch (command.key()) {
        case "" -> remember(line.with(line.text().replaceFirst("^;+", "")).before(";"), comments);
        case "begin" -> blocks.push(command.rest().key());
        case "end" -> blocks.poll();
        default -> {
          if (BLOCKS.contains(Objects.requireNonNullElse(blocks.peek(), ""))) {
            commands.put(command.key(), command.rest());
          }
        }
      }
      if (command.key().equals("exit")) {
        break;
      }
    }
    if (isFragment()) {
      comments.forEach(commands::putIfAbsent);
    }
  }

  /** Keeps a comment that is a command, and not a sentence that starts with its key. */
  private static void remember(TextLine comment, Map<String, TextLine> comments) {
    if (IN_COMMENTS.contains(comment.key())
        && comment.rest().key().matches("[-+.\\d].*|\\w+_plane")) {
      comments.put(comment.key(), comment.rest());
    }
  }

  static boolean isOne(Path file) {
    return Set.of(".hawc", ".htc").contains(FileNames.extension(file));
  }

  Path file() {
    return file;
  }

  boolean isFragment() {
    return FileNames.extension(file).equals(".hawc");
  }

  boolean has(String key) {
    return commands.containsKey(key);
  }

  /** Says whether a simulation with this file would read a box. */
  boolean usesBox() {
    return has("filename_u") && number("turb_format").orElse(1) == 1;
  }

  /** Returns a command's first values, or none if it is absent. */
  List<Double> numbers(String key, int count) {
    return has(key) ? required(key).numbers(count, key) : List.of();
  }

  OptionalDouble number(String key) {
    return numbers(key, 1).stream().mapToDouble(Double::doubleValue).findFirst();
  }

  /** Returns the counts (column 0) or spacings (column 1) in x, y and z. */
  List<Double> dimensions(int column) {
    return Stream.of("box_dim_u", "box_dim_v", "box_dim_w")
        .map(
            key -> {
              List<Double> values = required(key).numbers(2, key);
              if (values.get(0) < 1 || values.get(0) != values.get(0).intValue()) {
                throw required(key).invalid(key + " must start with a whole number of points");
              }
              return values.get(column);
            })
        .toList();
  }

  Optional<XDirection> direction() {
    return Optional.ofNullable(commands.get("box_front"))
        .map(
            front ->
                switch (front.key()) {
                  case "first_plane" -> XDirection.WITH_TIME;
                  case "last_plane" -> XDirection.AGAINST_TIME;
                  default -> throw front.invalid("box_front must be first_plane or last_plane");
                });
  }

  /** Returns the files of u, v and w. */
  List<Path> components() {
    return Stream.of("filename_u", "filename_v", "filename_w")
        .map(this::required)
        .map(this::locate)
        .toList();
  }

  private Path locate(TextLine line) {
    String name = line.unquoted();
    Path folder = FileNames.folder(file);
    String bareName = name.replaceFirst(".*[/\\\\]", "");
    return Stream.iterate(folder, below -> below.resolve(".."))
        .limit(isFragment() ? 1 : 1 + FOLDERS_UP)
        .map(root -> FileNames.find(root, name))
        .filter(Optional::isPresent)
        .findFirst()
        .orElseGet(() -> FileNames.find(folder, bareName))
        .orElseThrow(() -> line.invalid("the box file '" + name + "' is not there"));
  }

  private TextLine required(String key) {
    TextLine line = commands.get(key);
    if (line == null) {
      String hint = has("continue_in_file") ? "; if an included file has it, name that one" : "";
      throw InputException.of(
          file, "describes no turbulence box: it has no '" + key + "' in a 'mann' block" + hint);
    }
    return line;
  }
}
