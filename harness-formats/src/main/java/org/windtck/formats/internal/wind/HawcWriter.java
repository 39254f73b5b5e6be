package org.windtck.formats.internal.wind;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.windtck.api.FrameReader;
import org.windtck.api.HarnessVersion;
import org.windtck.api.InputException;
import org.windtck.api.WindClaim;
import org.windtck.api.WindRecord;
import org.windtck.formats.internal.io.StagedFiles;

/** Writes a HAWC2 box with x running with time, and the text that describes it. */
final class HawcWriter {
  private final WindRecord record;
  private final Path description;
  private final List<Path> components;
  private final FieldExtent survey;
  private final RegularGrid grid;
  private final MeanProfile profile;

  /** Starts a box that is named by its {@code .hawc} or {@code .htc}, or by a file of samples. */
  HawcWriter(WindRecord record, Path path) throws IOException {
    if (FileNames.name(path).contains(";")) {
      throw InputException.of(path, "HAWC2 cannot take a file name with a semicolon");
    }
    this.record = record;
    this.description = filesOf(path).get(0);
    this.components = filesOf(path).subList(1, 4);
    this.survey = new FieldExtent(record, path, 0);
    this.grid = survey.grid();
    Plausible.speed(path, survey.speed());
    // HAWC2 refers its power law to the box's centre, and needs a wind block to be told of it.
    OptionalDouble shear = record.claim().number(WindClaim.Key.SHEAR);
    boolean centred = Math.abs(survey.hubHeight() - grid.centre()) < 1e-3 && grid.bottom() > 0;
    this.profile =
        isWindBlock() && centred && shear.isPresent()
            ? new MeanProfile(MeanProfile.Law.POWER, shear.getAsDouble())
            : MeanProfile.CONSTANT;
  }

  /** Returns the description, and the files of u, v and w. */
  static List<Path> filesOf(Path path) {
    Optional<BoxName> name = BoxName.of(path);
    Stream<Path> samples =
        name.map(each -> each.components().stream())
            .orElseGet(
                () ->
                    Stream.of("-u.bin", "-v.bin", "-w.bin")
                        .map(end -> path.resolveSibling(FileNames.stem(path) + end)));
    return Stream.concat(Stream.of(name.map(BoxName::description).orElse(path)), samples).toList();
  }

  private boolean isWindBlock() {
    return FileNames.extension(description).equals(".htc");
  }

  void write(StagedFiles files) throws IOException {
    double[][] frame = new double[record.components().size()][grid.size()];
    double[] zeros = new double[grid.size()];
    double[] means = profile.on(grid, survey.speed(), grid.centre());
    byte[] plane = new byte[Float.BYTES * grid.size()];
    try (FrameReader reader = record.open();
        OutputStream u = files.create(components.get(0));
        OutputStream v = files.create(components.get(1));
        OutputStream w = files.create(components.get(2))) {
      for (int step = 0; step < record.samples(); step++) {
        reader.next(frame);
        u.write(HawcFrames.encode(frame[0], means, grid, plane));
        v.write(HawcFrames.encode(frame.length > 1 ? frame[1] : zeros, zeros, grid, plane));
        w.write(HawcFrames.encode(frame.length > 1 ? frame[2] : zeros, zeros, grid, plane));
      }
    }
    files.text(description, isWindBlock() ? windBlock() : fragment());
  }

  private String fragment() {
    return String.format(
        Locale.ROOT,
        """
        ; Written by WindTCK %s. The mean speed at the hub is removed from u; shear is left in.
        ; WindTCK reads the next three lines back.
        ; wsp %s
        ; center_pos0 0 0 %s
        ; hub_height %s
        %s""",
        HarnessVersion.get(),
        Decimals.text(survey.speed()),
        Decimals.text(-grid.centre()),
        Decimals.text(survey.hubHeight()),
        mannBlock());
  }

  private String windBlock() {
    boolean sheared = !profile.equals(MeanProfile.CONSTANT);
    return String.format(
        Locale.ROOT,
        """
        ; Written by WindTCK %s. Take it into a model with continue_in_file. HAWC2 looks for the
        ; box from the folder that it runs in, so put the path from there before the file names.
        ; hub_height %s
        begin wind;
          density 1.225;
          wsp %s;
          tint %s; not used, because of dont_scale
          horizontal_input 1;
          windfield_rotations 0 0 0; any upflow, yaw and veer are in the box
          center_pos0 0 0 %s;
          shear_format %s
          turb_format 1;
          tower_shadow_method 0;
        %send wind;
        exit;
        """,
        HarnessVersion.get(),
        Decimals.text(survey.hubHeight()),
        Decimals.text(survey.speed()),
        Decimals.text(survey.hubSigma(0) / survey.speed()),
        Decimals.text(-grid.centre()),
        sheared ? "3 " + Decimals.text(profile.parameter()) + ";" : "1 0; any shear is in the box",
        mannBlock().indent(2));
  }

  private String mannBlock() {
    return String.format(
        Locale.ROOT,
        """
        begin mann;
          filename_u %s;
          filename_v %s;
          filename_w %s;
          box_dim_u %d %s;
          box_dim_v %d %s;
          box_dim_w %d %s;
          dont_scale 1;
          box_front first_plane; delete this line for a HAWC2 that does not know it
        end mann;
        """,
        FileNames.name(components.get(0)),
        FileNames.name(components.get(1)),
        FileNames.name(components.get(2)),
        record.samples(),
        Decimals.text(survey.speed() * record.timeStep()),
        grid.columns(),
        Decimals.text(grid.dy()),
        grid.rows(),
        Decimals.text(grid.dz()));
  }
}
