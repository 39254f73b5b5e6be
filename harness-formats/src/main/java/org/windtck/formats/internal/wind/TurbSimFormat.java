package org.windtck.formats.internal.wind;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.windtck.api.Component;
import org.windtck.api.HarnessVersion;
import org.windtck.api.InputException;
import org.windtck.api.WindClaim;
import org.windtck.api.WindRecord;
import org.windtck.formats.internal.io.StagedFiles;

/**
 * TurbSim's full-field {@code .bts}. A 70-byte header and a description are followed, for each time
 * step, by u, v and w of each grid point (y fastest, both axes ascending) and of each tower point.
 * A sample is stored as the 16-bit integer nearest to slope × m/s + intercept.
 */
final class TurbSimFormat implements WindFormat {
  private static final int HEADER_BYTES = 70;
  private static final short NOT_PERIODIC = 7;
  private static final short PERIODIC = 8;
  private static final int POINT_BYTES = 3 * Short.BYTES;
  private static final int MAX_DESCRIPTION_BYTES = 1 << 16;

  /** A little under 2^16, which leaves room for the rounding of slope and intercept. */
  private static final double LEVELS = 65_500;

  @Override
  public String label() {
    return ".bts (TurbSim)";
  }

  @Override
  public boolean hasName(Path file) {
    return FileNames.extension(file).equals(".bts");
  }

  @Override
  public WindReader.Kind kindOf(Path file) {
    return hasName(file) ? WindReader.Kind.SAMPLES : WindReader.Kind.OTHER;
  }

  @Override
  public Optional<WindField> read(
      Path file, ReadOptions options, Function<Path, Optional<WindField>> described) {
    return hasName(file) ? Optional.of(read(file, options)) : Optional.empty();
  }

  private static WindField read(Path path, ReadOptions options) {
    BinaryFile file = BinaryFile.at(path);
    ByteBuffer header = file.head();
    WindField.Builder field = new WindField.Builder(path, "TurbSim full field (.bts)");
    field.data(file);
    boolean periodic = identify(path, header) == PERIODIC;
    field.detail("periodic", periodic ? "yes" : "no");
    int rows = header.getInt();
    int columns = header.getInt();
    int towerPoints = header.getInt();
    int steps = header.getInt();
    float dz = header.getFloat();
    RegularGrid shape = RegularGrid.claimed(path, columns, rows, header.getFloat(), dz);
    Plausible.between(path, "number of tower points", towerPoints, 0, RegularGrid.MAX_POINTS, "");
    Plausible.between(path, "number of time steps", steps, 1, Integer.MAX_VALUE, "");
    float timeStep = header.getFloat();
    field.speed(header.getFloat(), options);
    field.hubHeight(header.getFloat(), options);
    RegularGrid grid =
        shape.centredAt(
            Plausible.height(path, "lowest row", header.getFloat()) + shape.height() / 2);
    double[] scale = new double[3];
    double[] offset = new double[3];
    for (int c = 0; c < 3; c++) {
      scale[c] = 1.0 / header.getFloat();
      offset[c] = -header.getFloat() * scale[c];
      if (scale[c] == 0 || !Double.isFinite(scale[c] + offset[c])) {
        throw InputException.of(
            path, "its header has no usable scale for " + Component.values()[c].symbol());
      }
    }
    int length = header.getInt();
    Plausible.between(path, "description's length", length, 0, MAX_DESCRIPTION_BYTES, "bytes");
    int frameBytes = POINT_BYTES * (grid.size() + towerPoints);
    file.requireFrames(HEADER_BYTES + length, frameBytes, steps, "its header");
    if (towerPoints > 0) {
      field.detail("tower points", towerPoints + ", left out");
    }
    header.limit(Math.min(header.limit(), HEADER_BYTES + length));
    field.detail(
        "description",
        StandardCharsets.UTF_8.decode(header).toString().replaceAll("\\p{Cc}", " ").strip());
    field.state(new Companions(field, grid, steps).of(path).with(WindClaim.Key.PERIODIC, periodic));
    return field.build(
        grid,
        timeStep,
        steps,
        3,
        () ->
            new ShortFrames(
                file.frames(HEADER_BYTES + length, frameBytes, steps, false),
                grid.size(),
                scale,
                offset));
  }

  private static short identify(Path path, ByteBuffer header) {
    short id = header.remaining() < Short.BYTES ? 0 : header.getShort();
    if (isKnown(Short.reverseBytes(id))) {
      throw InputException.of(path, "is big-endian; only little-endian .bts files can be read");
    }
    if (!isKnown(id)) {
      String hint = id == -99 ? "; it looks like a Bladed file, whose name must end in .wnd" : "";
      throw InputException.of(
          path,
          "is not a TurbSim .bts file: it does not start with the format number 7 or 8" + hint);
    }
    if (header.limit() < HEADER_BYTES) {
      throw InputException.of(path, "is cut short: it ends inside its header");
    }
    return id;
  }

  private static boolean isKnown(short id) {
    return id == NOT_PERIODIC || id == PERIODIC;
  }

  @Override
  public List<Path> filesOf(Path file) {
    return List.of(file);
  }

  @Override
  public boolean holdsTower() {
    return true;
  }

  @Override
  public void write(WindRecord record, Path file, WriteOptions options, StagedFiles files)
      throws IOException {
    FieldExtent survey = new FieldExtent(record, file, options.towerPoints());
    RegularGrid grid = survey.grid();
    byte[] description =
        ("Written by WindTCK " + HarnessVersion.get() + ".").getBytes(StandardCharsets.UTF_8);
    ByteBuffer header =
        ByteBuffer.allocate(HEADER_BYTES + description.length).order(ByteOrder.LITTLE_ENDIAN);
    header
        .putShort(WindFiles.isPeriodic(record) ? PERIODIC : NOT_PERIODIC)
        .putInt(grid.rows())
        .putInt(grid.columns())
        .putInt(options.towerPoints())
        .putInt(record.samples());
    header
        .putFloat((float) grid.dz())
        .putFloat((float) grid.dy())
        .putFloat((float) record.timeStep());
    header.putFloat((float) (survey.speed() < 1e-3 ? 0 : survey.speed()));
    header.putFloat((float) Math.max(0, survey.hubHeight())).putFloat((float) grid.bottom());
    double[] scale = new double[3];
    double[] offset = new double[3];
    for (int c = 0; c < 3; c++) {
      double middle = (survey.least(c) + survey.most(c)) / 2;
      // A narrower range would need an intercept beyond the precision of a float.
      double range = Math.max(survey.most(c) - survey.least(c), 1e-3 * (1 + Math.abs(middle)));
      float slope = (float) (LEVELS / range);
      float intercept = (float) (-slope * middle);
      header.putFloat(slope).putFloat(intercept);
      scale[c] = 1.0 / slope;
      offset[c] = -intercept * scale[c];
    }
    header.putInt(description.length).put(description);
    try (OutputStream out = files.create(file)) {
      out.write(header.array());
      ShortFrames.write(record, scale, offset, out);
    }
  }
}
