package org.windtck.formats.internal.wind;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.windtck.api.FrameReader;
import org.windtck.api.HarnessVersion;
import org.windtck.api.InputException;
import org.windtck.api.WindRecord;
import org.windtck.formats.internal.io.StagedFiles;

/** Writes a HAWC2 box with x running with time, and the {@code .hawc} that describes it. */
final class HawcWriter {
  private HawcWriter() {}

  /** Writes a box that is named by its {@code .hawc} or by one of its three files. */
  static void write(WindRecord record, Path path, StagedFiles files) throws IOException {
    Optional<BoxName> name = BoxName.of(path);
    Path description = name.map(BoxName::description).orElse(path);
    List<Path> components =
        name.map(BoxName::components)
            .orElseGet(
                () ->
                    Stream.of("-u.bin", "-v.bin", "-w.bin")
                        .map(end -> path.resolveSibling(FileNames.stem(path) + end))
                        .toList());
    if (FileNames.name(path).contains(";")) {
      throw InputException.of(path, "HAWC2 cannot take a file name with a semicolon");
    }
    FieldExtent survey = new FieldExtent(record, path);
    double speed = Plausible.speed(path, survey.speed());
    RegularGrid grid = survey.grid();
    double[][] frame = new double[record.components().size()][grid.size()];
    double[] zeros = new double[grid.size()];
    try (FrameReader reader = record.open();
        OutputStream u = files.create(components.get(0));
        OutputStream v = files.create(components.get(1));
        OutputStream w = files.create(components.get(2))) {
      for (int step = 0; step < record.samples(); step++) {
        reader.next(frame);
        u.write(HawcFrames.encode(frame[0], speed, grid));
        v.write(HawcFrames.encode(frame.length > 1 ? frame[1] : zeros, 0, grid));
        w.write(HawcFrames.encode(frame.length > 1 ? frame[2] : zeros, 0, grid));
      }
    }
    files.text(description, text(survey, record, components));
  }

  private static String text(FieldExtent survey, WindRecord record, List<Path> components) {
    RegularGrid grid = survey.grid();
    return String.format(
        Locale.ROOT,
        """
        ; Written by WindTCK %s. The mean speed at the hub is removed from u; shear is left in.
        ; WindTCK reads the next four lines back.
        ; wsp %s
        ; center_pos0 0 0 %s
        ; hub_height %s
        ; box_front first_plane
        begin mann;
          filename_u %s;
          filename_v %s;
          filename_w %s;
          box_dim_u %d %s;
          box_dim_v %d %s;
          box_dim_w %d %s;
          dont_scale 1;
        end mann;
        """,
        HarnessVersion.get(),
        Decimals.text(survey.speed()),
        Decimals.text(-grid.centre()),
        Decimals.text(survey.hubHeight()),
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
