package org.windtck.formats.internal.wind;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What gives Bladed's own {@code .wnd} its size: InflowWind's scaling file, or a Bladed project,
 * whose keys that file borrows.
 *
 * @param ti fractions for u, v and w
 * @param unapplied keys that turn or skew the mean flow
 */
record ScalingFile(
    Path file,
    Path samples,
    double speed,
    double hubHeight,
    List<Double> ti,
    MeanProfile profile,
    List<String> unapplied) {
  private static final Pattern MARK =
      Pattern.compile("(?im)^\\h*+(WINDF\\h|(\"[^\"\\n]*+\"|[^\\s!#%]++)\\h++WINDF\\b)");

  /** Recognises the file by its content, since it has no extension of its own. */
  static boolean isOne(Path file) {
    return BladedProject.hasName(file)
        ? BladedProject.usesWindFile(file)
        : MARK.matcher(TextLine.smallText(file)).find();
  }

  /** Says whether a file that nobody named is worth opening to see. */
  static boolean hasUsualName(Path file) {
    return FileNames.isLikeInput(file) || BladedProject.hasName(file);
  }

  /** Returns the {@code .wnd} that a file names. */
  static Path samplesOf(Path file) {
    return FileNames.locate(values(file).required("WINDF"), "wind file");
  }

  private static NamedValues values(Path file) {
    return BladedProject.hasName(file)
        ? BladedProject.blocks(file, "WINDSEL", "WINDV")
        : new NamedValues(file, TextLine.of(file));
  }

  static ScalingFile read(Path file) {
    NamedValues values = values(file);
    boolean level = BladedProject.hasName(file) && values.find("WSHEAR").isEmpty();
    return new ScalingFile(
        file,
        FileNames.locate(values.required("WINDF"), "wind file"),
        Plausible.speed(file, values.number("UBAR")),
        Plausible.length(file, "hub height", values.number("REFHT")),
        Stream.of("TI", "TI_V", "TI_W")
            .map(key -> Plausible.between(file, key, values.number(key), 0, 1, "as a fraction"))
            .toList(),
        level
            ? MeanProfile.CONSTANT
            : MeanProfile.of(file, MeanProfile.Law.POWER, values.number("WSHEAR")),
        values.notZero("WDIR", "FLINC", "VLINSHEAR", "HLINSHEAR"));
  }

  /** Says whether the samples are rescaled, as by InflowWind, or only multiplied, as by Bladed. */
  boolean rescales() {
    return !BladedProject.hasName(file);
  }

  List<String> notes() {
    String scaled =
        rescales()
            ? "As in InflowWind, each component is rescaled to the scaling file's intensity at the grid's middle point."
            : "Each component is multiplied by the project's intensity and speed, and the grid is centred on its reference height.";
    return unapplied.isEmpty()
        ? List.of(scaled)
        : List.of(
            scaled,
            "The scaling file's "
                + String.join(", ", unapplied)
                + " would change only the mean flow, and is not applied.");
  }

  /** Returns what is done to the samples of some components. */
  RunTimeWind wind(int components) {
    List<Double> sigmas = ti.stream().limit(components).map(each -> each * speed).toList();
    return new RunTimeWind(rescales() ? sigmas : List.of(), false, profile, speed, hubHeight);
  }
}
