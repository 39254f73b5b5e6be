package org.windtck.recorded.internal.lidar;

import java.util.Optional;
import org.apache.commons.math3.util.MathArrays;
import org.windtck.analysis.internal.lidar.Beams;
import org.windtck.formats.internal.logger.LidarOptions.Role;
import org.windtck.formats.internal.logger.LidarReader;
import org.windtck.formats.internal.table.TableReader;

/**
 * One row of a scan.
 *
 * @param position east, north and up; from the first lidar where only ranges are known, and zero
 *     where nothing is
 * @param ranges metres from each lidar, or NaN
 */
record Shot(
    double time,
    double[] speeds,
    double[] azimuths,
    double[] elevations,
    double[] position,
    double[] ranges) {

  /** How a file tells where the beams meet. */
  enum Placing {
    COORDINATES,
    CROSSING,
    RANGE,
    NONE;

    static Placing of(LidarReader reader, ScanOptions options) {
      if (!reader.columns(Role.POSITION).isEmpty()) {
        return COORDINATES;
      }
      if (!options.lidars().isEmpty()) {
        return CROSSING;
      }
      return reader.columns(Role.RANGE).isEmpty() ? NONE : RANGE;
    }
  }

  /** Reads a row, unless it does not say where the beams point. */
  static Optional<Shot> read(
      double time, TableReader row, LidarReader reader, ScanOptions options) {
    double[] azimuths = reader.read(row, Role.AZIMUTH);
    double[] elevations = reader.read(row, Role.ELEVATION);
    if (!isWhole(azimuths) || !isWhole(elevations)) {
      return Optional.empty();
    }
    double[] ranges = reader.read(row, Role.RANGE);
    double[] position =
        switch (Placing.of(reader, options)) {
          case COORDINATES -> reader.read(row, Role.POSITION);
          case CROSSING -> new Beams(azimuths, elevations).meetingPoint(options.lidars());
          case RANGE -> MathArrays.scale(ranges[0], Beams.unit(azimuths[0], elevations[0]));
          case NONE -> new double[3];
        };
    for (int i = 0; i < options.lidars().size(); i++) {
      ranges[i] = MathArrays.distance(position, options.lidars().get(i));
    }
    Shot shot = new Shot(time, reader.read(row, Role.LOS), azimuths, elevations, position, ranges);
    return isWhole(position) ? Optional.of(shot) : Optional.empty();
  }

  boolean hasSpeeds() {
    return isWhole(speeds);
  }

  Beams beams() {
    return new Beams(azimuths, elevations);
  }

  private static boolean isWhole(double[] values) {
    return Double.isFinite(values[0] + values[1] + values[2]);
  }
}
