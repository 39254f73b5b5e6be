package org.windtck.formats.internal.wind;

import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.windtck.api.InputException;

/** Reads a HAWC2 box. Its files have no header, so all else comes from text, names or options. */
final class HawcReader {
  /** Spacings are printed to about five decimals. */
  private static final double PRINTED = 1e-5;

  private final List<BinaryFile> files;
  private final Path first;
  private final Optional<HawcInput> input;
  private final ReadOptions options;
  private final WindField.Builder field;

  private HawcReader(List<Path> components, Optional<HawcInput> input, ReadOptions options) {
    this.files = components.stream().map(BinaryFile::at).toList();
    this.first = components.get(0);
    this.input = input;
    this.options = options;
    this.field = new WindField.Builder(input.map(HawcInput::file).orElse(first), "HAWC2 box");
    files.forEach(field::data);
    input.map(HawcInput::file).ifPresent(field::sidecar);
  }

  static WindField read(HawcInput input, ReadOptions options) {
    return new HawcReader(input.components(), Optional.of(input), options)
        .read(input.dimensions(0), input.dimensions(1), input.file().toString());
  }

  static WindField read(BoxName name, ReadOptions options) {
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
    return new HawcReader(name.components(), Optional.empty(), options)
        .read(
            points,
            spacing,
            options.boxPoints().isEmpty() ? "its name" : "the option 'box-points'");
  }

  private WindField read(List<Double> points, List<Double> spacing, String claimant) {
    Path origin = input.map(HawcInput::file).orElse(first);
    int planes =
        (int)
            Plausible.between(origin, "number of planes", points.get(0), 1, Integer.MAX_VALUE, "");
    int columns = points.get(1).intValue();
    int rows = points.get(2).intValue();
    RegularGrid shape =
        RegularGrid.claimed(
            origin, columns, rows, evened(spacing.get(1), columns), evened(spacing.get(2), rows));
    for (BinaryFile file : files) {
      file.requireFrames(0, (long) Float.BYTES * shape.size(), planes, claimant);
      requireFloats(file);
    }
    Optional<SummaryFile> summary =
        input
            .filter(text -> text.isFragment() && !text.has("wsp"))
            .flatMap(text -> SummaryFile.beside(text.file()));
    summary.map(SummaryFile::file).ifPresent(field::sidecar);
    double speed =
        field
            .speed(stated("wsp", 1).or(() -> summary.map(SummaryFile::speed)).orElse(0.0), options)
            .orElse(0);
    double timeStep = Decimals.shortest(field.timeStep(spacing.get(0)), 2 * PRINTED);
    RegularGrid grid =
        shape.centredAt(Plausible.height(origin, "centre's height", centre(shape, summary)));
    field.detail("spacing in x", Decimals.text(spacing.get(0)) + " m");
    field.detail("length", Decimals.text(planes * spacing.get(0)) + " m");
    boolean backwards = direction() == XDirection.AGAINST_TIME;
    field.detail("x direction", backwards ? "against time" : "with time");
    List<Double> scale = scale();
    List<BinaryFile> data = files;
    return field.build(
        grid,
        timeStep,
        planes,
        3,
        () -> new HawcFrames(data, grid, planes, backwards, scale, speed));
  }

  /** Undoes the rounding of a spacing such as 140 m / 30. */
  private static double evened(double spacing, int count) {
    return count < 2 ? spacing : Decimals.shortest(spacing * (count - 1), PRINTED) / (count - 1);
  }

  /** Bytes in another order or precision give huge numbers about half of the time. */
  private static void requireFloats(BinaryFile file) {
    FloatBuffer start = file.head().asFloatBuffer();
    long huge =
        IntStream.range(0, start.limit())
            .filter(i -> Float.isFinite(start.get(i)) && Math.abs(start.get(i)) > 1e9)
            .count();
    if (huge > 0.1 * start.limit()) {
      throw InputException.of(
          file.path(), "does not hold wind speeds as little-endian 32-bit floats");
    }
  }

  /** Returns the last of a command's values. */
  private Optional<Double> stated(String key, int count) {
    return input.filter(text -> text.has(key)).map(text -> text.numbers(key, count).get(count - 1));
  }

  private double centre(RegularGrid shape, Optional<SummaryFile> summary) {
    // HAWC2's z points down.
    Optional<Double> centre = stated("center_pos0", 3).map(z -> -z).filter(z -> z > 0);
    field.hubHeight(
        stated("hub_height", 1)
            .or(() -> centre)
            .or(() -> summary.map(SummaryFile::hubHeight))
            .orElse(0.0),
        options);
    double offset =
        summary
            .filter(text -> text.hubHeight() > 0)
            .map(text -> heightOffset(text, shape))
            .orElse(0.0);
    return centre.orElseGet(() -> field.hubHeightOrZero() - offset);
  }

  /**
   * TurbSim states the offset only beside a .wnd. It puts the hub half the shorter side below the
   * top, unless that would sink the grid into the ground.
   */
  private static double heightOffset(SummaryFile summary, RegularGrid shape) {
    double hanging = Math.max(0, shape.height() - shape.width()) / 2;
    return summary
        .heightOffset()
        .orElse(Math.min(hanging, summary.hubHeight() - shape.height() / 2));
  }

  private XDirection direction() {
    Optional<XDirection> stated =
        options.xDirection().or(() -> input.flatMap(HawcInput::direction));
    if (stated.isPresent()) {
      return stated.get();
    }
    if (BoxName.isFromDtu(first)
        || input.filter(text -> text.has("create_turb_parameters")).isPresent()) {
      field.note(
          "x is assumed to run against time, as DTU's generator writes it: the last plane is read first. A program that starts at the first plane, as InflowWind does, sees this box backwards; 'x-direction: with-time' judges it that way.");
      return XDirection.AGAINST_TIME;
    }
    field.note(
        "x is assumed to run with time, as TurbSim writes and InflowWind reads it: the first plane is read first. For a box from DTU's generator, give 'x-direction: against-time'.");
    return XDirection.WITH_TIME;
  }

  private List<Double> scale() {
    List<Double> stated = input.map(text -> text.numbers("factor_scaling", 3)).orElse(List.of());
    List<Double> scale = stated.isEmpty() ? options.boxScale() : stated;
    if (!stated.isEmpty() && !options.boxScale().isEmpty()) {
      field.note("The option 'box-scale' is not used, because the file gives factor_scaling.");
    }
    if (!scale.isEmpty()) {
      field.detail(
          "scaled by", scale.stream().map(Decimals::text).collect(Collectors.joining(", ")));
      return scale;
    }
    if (stated("dont_scale", 1).orElse(0.0) == 0) {
      field.note(
          "The box is judged as stored. Unless told 'dont_scale 1', HAWC2 rescales a box at run time to its 'tint' and 'std_scaling', which changes the standard deviations; the option 'box-scale' applies such factors here.");
    }
    return List.of(1.0, 1.0, 1.0);
  }
}
