package org.windtck.formats.internal.wind;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.windtck.api.InputException;

/**
 * What is said of a HAWC2 box outside its samples. A number is 0, and a list empty, where nothing
 * is said.
 *
 * @param file the text that says it, or else the file of u
 * @param components the files of u, v and w
 * @param points counts in x, y and z
 * @param spacing metres in x, y and z
 * @param front the end at which the simulator is told, or known, to start
 * @param mann L in metres, αε^(2/3), Γ and the seed
 */
record BoxDescription(
    Path file,
    List<Path> components,
    List<Double> points,
    List<Double> spacing,
    Optional<XDirection> front,
    List<Double> mann,
    Use use) {

  /**
   * How a simulation uses the box.
   *
   * @param speed m/s at the centre
   * @param centre metres above ground
   * @param factors what u, v and w are multiplied by
   * @param sigmas m/s that u, v and w are scaled to
   * @param removesMeans whether each point's own mean of u is taken out
   */
  record Use(
      double speed,
      double centre,
      double hubHeight,
      List<Double> factors,
      List<Double> sigmas,
      boolean removesMeans,
      MeanProfile profile,
      List<String> notes) {
    static final String AS_STORED =
        "The box is judged as stored. Unless told 'dont_scale 1', HAWC2 rescales a box at run time to its 'tint' and 'std_scaling', which changes the standard deviations; name the .htc that has them, or give such factors as the option 'box-scale'.";

    static final Use UNKNOWN =
        new Use(0, 0, 0, List.of(), List.of(), false, MeanProfile.CONSTANT, List.of(AS_STORED));
  }

  /** Describes a box that has no text, by its name and the options. */
  static BoxDescription of(BoxName name, ReadOptions options) {
    if (BinaryFile.at(name.file()).isText()) {
      throw InputException.of(name.file(), "is text, but a HAWC2 box is binary");
    }
    for (Path component : name.components()) {
      if (!Files.exists(component)) {
        throw InputException.of(
            component, "no such file; a HAWC2 box needs one each for u, v and w");
      }
    }
    List<Double> points =
        options.boxPoints().isEmpty() ? BoxName.points(name.file()) : options.boxPoints();
    List<Double> spacing =
        options.boxSpacing().isEmpty() ? BoxName.spacing(name.file()) : options.boxSpacing();
    if (points.isEmpty() || spacing.isEmpty()) {
      throw InputException.of(
          name.file(),
          "a HAWC2 box does not hold its own dimensions; name its .hawc or .htc file, or give the options 'box-points' and 'box-spacing', each for x, y and z");
    }
    List<Path> files = name.components();
    return new BoxDescription(
        files.get(0), files, points, spacing, Optional.empty(), List.of(), Use.UNKNOWN);
  }

  boolean hasText() {
    return !file.equals(components.get(0));
  }
}
