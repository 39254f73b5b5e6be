package org.windtck.formats.internal.wind;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.windtck.api.FrameReader;
import org.windtck.api.InputException;
import org.windtck.api.WindClaim;

/**
 * Bladed's {@code .wnd}: a header, then for each time step the components of each point (y fastest,
 * both axes ascending), as 16-bit thousandths of a standard deviation. What turns those into m/s
 * comes from the header, a {@link SummaryFile}, a {@link ScalingFile} or options.
 */
final class BladedReader {
  static final double UNIT = 1e-3;

  private final BinaryFile file;
  private final BladedHeader header;
  private final int steps;
  private final ReadOptions options;
  private final WindField.Builder field;

  private BladedReader(Path path, ReadOptions options) {
    this.file = BinaryFile.at(path);
    this.header = BladedHeader.read(file);
    this.steps = header.steps(file);
    this.options = options;
    this.field = new WindField.Builder(path, "Bladed full field (.wnd)");
    field.data(file);
    field.detail("header", header.model());
    int spare = header.sparePlanes(file, steps);
    if (spare > 0) {
      field.note(
          "The file holds "
              + (steps + spare)
              + " planes, but its header counts "
              + 2 * header.halfSteps()
              + ". As in InflowWind, the first "
              + steps
              + " are read.");
    }
  }

  static WindField read(Path path, ReadOptions options) {
    BladedReader format = new BladedReader(path, options);
    return SummaryFile.beside(path).map(format::summarised).orElseGet(format::alone);
  }

  static WindField read(Path path, ScalingFile scaling, ReadOptions options) {
    return new BladedReader(path, options).scaled(scaling);
  }

  private WindField summarised(SummaryFile summary) {
    field.sidecar(summary.file());
    List<Double> ti = summary.ti();
    if (summary.hubHeight() == 0) {
      throw summary.cutShort("a line with the hub height");
    }
    if (header.speed() != 0 && Math.abs(summary.speed() - header.speed()) > 0.1) {
      throw InputException.of(
          file.path(),
          "is for "
              + Decimals.text(header.speed())
              + " m/s, but "
              + summary.file()
              + " is for "
              + Decimals.text(summary.speed())
              + " m/s; they do not belong together");
    }
    OptionalDouble speed =
        field.speed(header.speed() == 0 ? summary.speed() : header.speed(), options);
    field.hubHeight(summary.hubHeight(), options);
    field.detail("periodic", summary.periodic() ? "yes" : "no");
    double offset =
        Plausible.height(summary.file(), "height offset", summary.heightOffset().orElse(0));
    double centre = field.hubHeightOrZero() - offset;
    field.state(companion(centre).with(WindClaim.Key.PERIODIC, summary.periodic()));
    return build(centre, speed, ti, summary.leftHanded(), summary.clockwise());
  }

  private WindClaim companion(double centre) {
    return new Companions(field, header.grid().centredAt(centre), steps).of(file.path());
  }

  private WindField alone() {
    field.note(
        "There is no .sum file, so Bladed's own convention is assumed: v is stored positive to the right, and each row starts on the right, looking downwind.");
    OptionalDouble speed = field.speed(header.speed(), options);
    boolean placed = header.centre() > 0;
    if (placed && options.hubHeight().isEmpty()) {
      field.note(
          "The hub is assumed at the header's reference height, the grid's centre; the option 'hub-height' says otherwise.");
      field.hubHeight(header.centre(), options);
    } else {
      field.hubHeight(0, options);
    }
    double centre = placed ? header.centre() : field.hubHeightOrZero();
    field.state(companion(centre));
    return build(centre, speed, options.ti(), true, false);
  }

  private WindField build(
      double centre,
      OptionalDouble speed,
      List<Double> otherTi,
      boolean leftHanded,
      boolean clockwise) {
    field.state(header.claim());
    double timeStep = field.timeStep(header.dx());
    List<Double> ti = intensities(otherTi);
    double[] scale = new double[header.components()];
    Arrays.setAll(
        scale,
        c -> ti.isEmpty() || speed.isEmpty() ? UNIT : UNIT * speed.getAsDouble() * ti.get(c));
    if (leftHanded && scale.length > 1) {
      scale[1] = -scale[1];
    }
    double[] offset = {speed.orElse(0), 0, 0};
    // The opener is static, so that a campaign's records do not keep their readers' text alive.
    return field.build(
        header.grid().centredAt(centre),
        timeStep,
        steps,
        scale.length,
        opener(file, header, steps, scale, offset, clockwise));
  }

  /** Takes each intensity from the header where it has one, as InflowWind does. */
  private List<Double> intensities(List<Double> others) {
    List<Double> ti = new ArrayList<>();
    for (int c = 0; c < header.components(); c++) {
      if (c < header.ti().size() && header.ti().get(c) > 0) {
        ti.add(header.ti().get(c));
      } else if (c < others.size()) {
        ti.add(others.get(c));
      } else {
        field.lacks(
            header.components() == 1
                ? "the turbulence intensity"
                : "the turbulence intensities of u, v and w",
            "ti",
            "the turbulence is in standard deviations, not m/s");
        return List.of();
      }
      Plausible.between(file.path(), "turbulence intensity", ti.get(c), 0, 1e6, "");
    }
    if (!options.ti().isEmpty()) {
      field.note(
          ti.equals(options.ti().stream().limit(ti.size()).toList())
              ? "The standard deviations are set by the option 'ti', not by the file."
              : "The option 'ti' is not used where the file gives an intensity.");
    }
    return ti;
  }

  private static FrameReader.Opener opener(
      BinaryFile file,
      BladedHeader header,
      int steps,
      double[] scale,
      double[] offset,
      boolean clockwise) {
    RegularGrid grid = header.grid();
    FrameReader.Opener stored =
        () ->
            new ShortFrames(
                file.frames(header.start(), header.frameBytes(), steps, false),
                grid.size(),
                scale,
                offset);
    return clockwise
        ? () -> new AdjustedFrames(stored.open(), frame -> mirror(frame, scale.length, grid))
        : stored;
  }

  private static void mirror(double[][] frame, int components, RegularGrid grid) {
    for (int c = 0; c < components; c++) {
      for (int row = 0; row < grid.size(); row += grid.columns()) {
        for (int left = row, right = row + grid.columns() - 1; left < right; left++, right--) {
          double value = frame[c][left];
          frame[c][left] = frame[c][right];
          frame[c][right] = value;
        }
      }
    }
  }

  private WindField scaled(ScalingFile scaling) {
    field.sidecar(scaling.file());
    field.speed(scaling.speed(), options);
    field.hubHeight(scaling.hubHeight(), options);
    scaling.notes().forEach(field::note);
    RegularGrid grid = header.grid().centredAt(field.hubHeightOrZero());
    double[] scale = Arrays.copyOf(new double[] {UNIT, -UNIT, UNIT}, header.components());
    RunTimeWind wind = scaling.wind(scale.length);
    WindClaim claim = wind.claim(scaling.file(), grid).with(WindClaim.Key.PERIODIC, true);
    if (!scaling.rescales()) {
      Arrays.setAll(scale, c -> scale[c] * scaling.ti().get(c) * scaling.speed());
      claim = claim.with(WindClaim.Key.INTENSITY, Decimals.text(scaling.ti().get(0)));
    }
    field.state(claim);
    field.state(companion(grid.centre()), Statements.OF_THE_MODEL);
    field.state(header.claim());
    FrameReader.Opener stored = opener(file, header, steps, scale, new double[3], false);
    return field.build(
        grid,
        field.timeStep(header.dx()),
        steps,
        scale.length,
        wind.applyTo(stored, grid, steps, scale.length));
  }
}
