package org.windtck.formats.internal.wind;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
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

  /** The ratios to {@code tint} that most models give as {@code std_scaling}. */
  private static final List<Double> USUAL_RATIOS = List.of(1.0, 0.7, 0.5);

  private static final Pattern MANN_BLOCK = Pattern.compile("(?im)^\\h*begin\\h+mann\\b");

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
    // HAWC2 has no command for the hub's height, so that comment cannot be one that was put out of
    // use.
    comments.keySet().removeIf(key -> !isFragment() && !key.equals("hub_height"));
    comments.forEach(commands::putIfAbsent);
  }

  /** Keeps a comment that is a command, and not a sentence that starts with its key. */
  private static void remember(TextLine comment, Map<String, TextLine> comments) {
    if (IN_COMMENTS.contains(comment.key())
        && comment.rest().key().matches("[-+.\\d].*|\\w+_plane")) {
      comments.put(comment.key(), comment.rest());
    }
  }

  /** InflowWind's driver describes the box that it writes in a {@code .sum}. */
  static boolean isOne(Path file) {
    String extension = FileNames.extension(file);
    return Set.of(".hawc", ".htc").contains(extension)
        || (extension.equals(".sum") && MANN_BLOCK.matcher(TextLine.smallText(file)).find());
  }

  private boolean isFragment() {
    return !FileNames.extension(file).equals(".htc");
  }

  private boolean has(String key) {
    return commands.containsKey(key);
  }

  /** Says whether a simulation with this file would read a box. */
  boolean usesBox() {
    return has("filename_u") && number("turb_format").orElse(1) == 1;
  }

  /** Returns a command's first values, or none if it is absent. */
  private List<Double> numbers(String key, int count) {
    return has(key) ? required(key).numbers(count, key) : List.of();
  }

  private OptionalDouble number(String key) {
    return numbers(key, 1).stream().mapToDouble(Double::doubleValue).findFirst();
  }

  BoxDescription box() {
    List<Path> components = components();
    List<String> axes = List.of("box_dim_u", "box_dim_v", "box_dim_w");
    List<Double> spacing = axes.stream().map(key -> required(key).numbers(2, key).get(1)).toList();
    return new BoxDescription(
        file,
        components,
        axes.stream().map(key -> required(key).count(key)).toList(),
        spacing,
        direction(),
        numbers("create_turb_parameters", 4),
        use());
  }

  private BoxDescription.Use use() {
    double speed = number("wsp").orElse(0);
    // HAWC2's z points down.
    double centre = has("center_pos0") ? Math.max(0, -numbers("center_pos0", 3).get(2)) : 0;
    List<Double> factors = numbers("factor_scaling", 3);
    List<Double> sigmas = List.of();
    List<String> notes = new ArrayList<>();
    if (factors.isEmpty() && number("dont_scale").orElse(0) == 0) {
      if (has("tint") && speed > 0) {
        double sigma =
            Plausible.between(file, "tint", required("tint").value("tint"), 0, 10, "") * speed;
        List<Double> ratios = has("std_scaling") ? numbers("std_scaling", 3) : USUAL_RATIOS;
        sigmas = ratios.stream().map(ratio -> ratio * sigma).toList();
        notes.add(
            "As HAWC2 does at run time, the box is rescaled to 'tint' and 'std_scaling', here at its middle point."
                + (has("std_scaling") ? "" : " The latter is missing, so 1, 0.7, 0.5 is assumed."));
      } else {
        notes.add(BoxDescription.Use.AS_STORED);
      }
    }
    if (numbers("windfield_rotations", 3).stream().anyMatch(angle -> angle != 0)) {
      notes.add("HAWC2's 'windfield_rotations' would turn the whole field, and is not applied.");
    }
    return new BoxDescription.Use(
        speed,
        centre,
        number("hub_height").orElse(centre),
        factors,
        sigmas,
        false,
        profile(),
        notes);
  }

  private MeanProfile profile() {
    String key = "shear_format";
    double format = number(key).orElse(1);
    if (format == 0 || format == 1) {
      return MeanProfile.CONSTANT;
    }
    if (format != 2 && format != 3 && format != 4) {
      throw required(key).invalid("shear_format must start with 0, 1, 2, 3 or 4");
    }
    return MeanProfile.of(
        file,
        format == 2
            ? MeanProfile.Law.LOGARITHMIC
            : format == 3 ? MeanProfile.Law.POWER : MeanProfile.Law.LINEAR,
        numbers(key, 2).get(1));
  }

  private Optional<XDirection> direction() {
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
        .map(name -> FileNames.locate(name, "box file", isFragment() ? 0 : FileNames.FOLDERS_UP))
        .toList();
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
