package org.windtck.formats.internal.wind;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** InflowWind's input file. It describes a HAWC2 box, or only names another wind file. */
final class InflowInput {
  private static final Pattern MARK =
      Pattern.compile("(?im)^\\h*+(\\d++,?\\h++WindType\\b|WindType\\h++\\d)");
  private static final int TURBSIM = 3;
  private static final int BLADED = 4;
  private static final int BOX = 5;
  private static final int NATIVE_BLADED = 7;

  private final Path file;
  private final List<TextLine> lines;
  private final NamedValues values;
  private final int type;

  private InflowInput(Path file) {
    this.file = file;
    this.lines = TextLine.of(file);
    this.values =
        new NamedValues(
            file,
            // The two lines of the title are free text.
            lines.stream().filter(line -> line.number() > 2 || isTypeLine(line)).toList());
    this.type = (int) values.number("WindType");
  }

  private static boolean isTypeLine(TextLine line) {
    return MARK.matcher(line.text()).find();
  }

  /** Recognises the file by its content, since it has no extension of its own. */
  static Optional<InflowInput> of(Path file) {
    return MARK.matcher(TextLine.smallText(file)).find()
        ? Optional.of(new InflowInput(file))
        : Optional.empty();
  }

  boolean describesBox() {
    return type == BOX;
  }

  boolean namesWindFile() {
    return type == TURBSIM || type == BLADED || type == NATIVE_BLADED;
  }

  /** Returns the {@code .bts}, {@code .wnd} or scaling file that a simulation would read. */
  Path windFile() {
    if (!namesWindFile()) {
      throw values
          .required("WindType")
          .invalid("WindType " + type + " has no turbulence field; 3, 4, 5 and 7 have");
    }
    if (type == TURBSIM) {
      // Older versions call both the uniform wind's file and this one Filename.
      return FileNames.locate(
          values.find("FileName_BTS").orElseGet(() -> after("RefLength").required("Filename")),
          "wind file");
    }
    TextLine root = values.required("FileNameRoot");
    return FileNames.locate(type == BLADED ? root.with(root.text() + ".wnd") : root, "wind file");
  }

  /** Older versions use some names in several sections. */
  private NamedValues after(String name) {
    return new NamedValues(file, lines.subList(values.required(name).number(), lines.size()));
  }

  List<Path> components() {
    return Stream.of("FileName_u", "FileName_v", "FileName_w")
        .map(name -> FileNames.locate(values.required(name), "box file"))
        .toList();
  }

  BoxDescription box() {
    NamedValues box = after("FileName_u");
    int method = choice(box, "ScaleMethod");
    double height = Plausible.length(file, "reference height", box.number("RefHt_HAWC", "RefHt"));
    List<String> notes = new ArrayList<>();
    if (method == 2) {
      notes.add(
          "As in InflowWind, each component is rescaled to its SigmaF at the grid's middle point.");
    }
    List<String> angles = values.notZero("PropagationDir", "VFlowAng");
    if (!angles.isEmpty()) {
      notes.add(
          "InflowWind's "
              + String.join(", ", angles)
              + " would turn the whole field, and is not applied.");
    }
    return new BoxDescription(
        file,
        components(),
        Stream.of("nx", "ny", "nz").map(name -> box.required(name).count(name)).toList(),
        box.numbers("dx", "dy", "dz"),
        Optional.of(XDirection.WITH_TIME),
        List.of(),
        new BoxDescription.Use(
            Plausible.speed(file, box.number("URef")),
            height,
            height,
            method == 1 ? box.numbers("SFx", "SFy", "SFz") : List.of(),
            method == 2 ? box.numbers("SigmaFx", "SigmaFy", "SigmaFz") : List.of(),
            method != 0,
            profile(box),
            notes));
  }

  private MeanProfile profile(NamedValues box) {
    return switch (choice(box, "WindProfile")) {
      case 1 -> MeanProfile.of(file, MeanProfile.Law.LOGARITHMIC, box.number("Z0"));
      case 2 -> MeanProfile.of(file, MeanProfile.Law.POWER, box.number("PLExp_HAWC", "PLExp"));
      default -> MeanProfile.CONSTANT;
    };
  }

  private static int choice(NamedValues box, String name) {
    double value = box.number(name);
    if (value != 0 && value != 1 && value != 2) {
      throw box.required(name).invalid(name + " must be 0, 1 or 2");
    }
    return (int) value;
  }
}
