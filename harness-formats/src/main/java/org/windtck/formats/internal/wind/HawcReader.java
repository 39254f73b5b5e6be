package org.windtck.formats.internal.wind;

import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.windtck.api.FrameReader;
import org.windtck.api.InputException;
import org.windtck.api.WindClaim;

/** Reads a HAWC2 box. Its files have no header, so all else comes from text, names or options. */
final class HawcReader {
  /** Spacings are printed to about five decimals. */
  private static final double PRINTED = 1e-5;

  private final List<BinaryFile> files;
  private final Path first;
  private final BoxDescription box;
  private final BoxDescription.Use use;
  private final ReadOptions options;
  private final WindField.Builder field;

  private HawcReader(BoxDescription box, ReadOptions options) {
    this.files = box.components().stream().map(BinaryFile::at).toList();
    this.first = box.components().get(0);
    this.box = box;
    this.use = box.use();
    this.options = options;
    this.field = new WindField.Builder(box.file(), "HAWC2 box");
    files.forEach(field::data);
    if (box.hasText()) {
      field.sidecar(box.file());
    }
  }

  static WindField read(BoxDescription box, ReadOptions options) {
    return new HawcReader(box, options).read(box.points(), box.spacing());
  }

  private WindField read(List<Double> points, List<Double> spacing) {
    Path origin = box.file();
    String named = options.boxPoints().isEmpty() ? "its name" : "the option 'box-points'";
    String claimant = box.hasText() ? origin.toString() : named;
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
        Optional.of(origin)
            .filter(text -> FileNames.extension(text).equals(".hawc") && use.speed() == 0)
            .flatMap(SummaryFile::beside);
    summary.map(SummaryFile::file).ifPresent(field::sidecar);
    double speed =
        field.speed(summary.map(SummaryFile::speed).orElse(use.speed()), options).orElse(0);
    double timeStep = Decimals.shortest(field.timeStep(spacing.get(0)), 2 * PRINTED);
    RegularGrid grid =
        shape.centredAt(Plausible.height(origin, "centre's height", centre(shape, summary)));
    field.detail("spacing in x", Decimals.text(spacing.get(0)) + " m");
    field.detail("length", Decimals.text(planes * spacing.get(0)) + " m");
    boolean backwards = direction() == XDirection.AGAINST_TIME;
    field.detail("x direction", backwards ? "against time" : "with time");
    // HAWC2 brings the last plane to the front by turning the box, which swaps its sides too.
    boolean turned =
        backwards
            && (box.front().equals(Optional.of(XDirection.AGAINST_TIME))
                || BoxName.isFromHipersim(first));
    if (backwards && !turned) {
      field.state(Statements.by(box.file()).with(WindClaim.Key.SIDES_OPEN, true));
    }
    List<Double> scale = scale();
    RunTimeWind wind =
        new RunTimeWind(
            options.boxScale().isEmpty() ? use.sigmas() : List.of(),
            use.removesMeans(),
            use.profile(),
            speed,
            grid.centre());
    state(wind, grid, planes, scale);
    List<BinaryFile> data = files;
    FrameReader.Opener stored = () -> new HawcFrames(data, grid, planes, backwards, turned, scale);
    return field.build(grid, timeStep, planes, 3, wind.applyTo(stored, grid, planes, 3));
  }

  /** What the simulator does comes first, then what the generator says, then the box's name. */
  private void state(RunTimeWind wind, RegularGrid grid, int planes, List<Double> scale) {
    field.state(wind.claim(box.file(), grid));
    WindClaim made =
        new Companions(field, grid, planes)
            .of(box.file(), BoxName.of(first).map(BoxName::description).orElse(box.file()));
    boolean asMade =
        wind.sigmas().isEmpty()
            && !use.removesMeans()
            && Math.abs(speedOf(made).orElse(wind.speed()) - wind.speed()) <= 0.1;
    Set<WindClaim.Key> wanted = EnumSet.copyOf(asMade ? Statements.ALL : Statements.OF_THE_MODEL);
    if (!use.profile().equals(MeanProfile.CONSTANT)) {
      wanted.remove(WindClaim.Key.SHEAR);
    }
    field.state(made, wanted);
    boolean known = made.text(WindClaim.Key.MODEL).isPresent();
    List<Double> tensor = box.mann().isEmpty() ? BoxName.tensor(first) : box.mann();
    if (!known && !tensor.isEmpty()) {
      stateTensor(tensor, wind, scale);
    }
    BoxName.seed(first)
        .ifPresent(seed -> field.state(Statements.by(first).with(WindClaim.Key.SEED, seed)));
    // HAWC2 and InflowWind repeat every box, and the generators make whole periods.
    if (known || !tensor.isEmpty() || use.speed() > 0) {
      field.state(Statements.by(box.file()).with(WindClaim.Key.PERIODIC, true));
    }
  }

  private static Optional<Double> speedOf(WindClaim claim) {
    return claim
        .text(WindClaim.Key.SPEED)
        .filter(text -> text.matches("\\d+\\.?\\d*"))
        .map(Double::valueOf);
  }

  private void stateTensor(List<Double> tensor, RunTimeWind wind, List<Double> scale) {
    WindClaim claim =
        Statements.by(box.mann().isEmpty() ? first : box.file())
            .with(WindClaim.Key.MODEL, "mann")
            .with(WindClaim.Key.MANN_LENGTH_SCALE, Decimals.text(tensor.get(0)))
            .with(WindClaim.Key.MANN_GAMMA, Decimals.text(tensor.get(2)));
    field.state(
        tensor.size() > 3 ? claim.with(WindClaim.Key.SEED, tensor.get(3).longValue()) : claim);
    double level = tensor.get(1);
    field.detail("αε^(2/3)", Decimals.text(level));
    // A box is made with a level of 1 in order to be scaled later, so that is no target.
    boolean stored = scale.stream().allMatch(factor -> factor == 1) && wind.sigmas().isEmpty();
    if (stored && level > 0 && level != 1) {
      field.mannLevel(level);
    }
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

  private double centre(RegularGrid shape, Optional<SummaryFile> summary) {
    field.hubHeight(
        use.hubHeight() != 0 ? use.hubHeight() : summary.map(SummaryFile::hubHeight).orElse(0.0),
        options);
    double offset =
        summary
            .filter(text -> text.hubHeight() > 0)
            .map(text -> heightOffset(text, shape))
            .orElse(0.0);
    return use.centre() > 0 ? use.centre() : field.hubHeightOrZero() - offset;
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
    Optional<XDirection> stated = options.xDirection().or(box::front);
    if (stated.isPresent()) {
      return stated.get();
    }
    if (!BoxName.tensor(first).isEmpty() || !box.mann().isEmpty()) {
      field.note(
          "x is assumed to run against time, as DTU's generator and Hipersim write it: the last plane is read first. A program that starts at the first plane, as InflowWind does, sees this box backwards; 'x-direction: with-time' judges it that way.");
      return XDirection.AGAINST_TIME;
    }
    field.note(
        "x is assumed to run with time, as TurbSim writes and InflowWind reads it: the first plane is read first. For a box from DTU's generator, give 'x-direction: against-time'.");
    return XDirection.WITH_TIME;
  }

  private List<Double> scale() {
    List<Double> scale = use.factors().isEmpty() ? options.boxScale() : use.factors();
    if (!use.factors().isEmpty() && !options.boxScale().isEmpty()) {
      field.note("The option 'box-scale' is not used, because the file gives factors.");
    }
    boolean overridden = use.factors().isEmpty() && !scale.isEmpty();
    if (overridden && !use.sigmas().isEmpty()) {
      field.note("The option 'box-scale' takes the place of the simulator's own scaling.");
    }
    if (!overridden) {
      use.notes().forEach(field::note);
    }
    if (scale.isEmpty()) {
      return List.of(1.0, 1.0, 1.0);
    }
    field.detail("scaled by", scale.stream().map(Decimals::text).collect(Collectors.joining(", ")));
    return scale;
  }
}
