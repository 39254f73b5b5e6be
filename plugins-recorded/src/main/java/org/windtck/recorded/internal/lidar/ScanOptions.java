package org.windtck.recorded.internal.lidar;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.windtck.analysis.internal.lidar.Optics;
import org.windtck.api.Options;
import org.windtck.formats.internal.logger.LidarOptions;
import org.windtck.formats.internal.logger.LoggerReader;

/**
 * Where the lidars stand, and how their scan becomes points.
 *
 * @param lidars east, north and up of each, in metres; empty if not stated
 * @param cellSize metres
 * @param spacing the least metres between the cells that become points
 * @param timeStep seconds between the samples of a record
 * @param maxYaw the most degrees between the mean wind and the normal of the scan
 * @param topFrequency Hz above which sampling once a sweep distorts the spectrum
 */
record ScanOptions(
    LidarOptions columns,
    List<double[]> lidars,
    Optics optics,
    OptionalDouble hubHeight,
    double cellSize,
    double spacing,
    double timeStep,
    double maxYaw,
    double topFrequency) {

  static ScanOptions from(Options options) {
    List<double[]> lidars = options.sections("lidars").stream().map(ScanOptions::place).toList();
    if (options.has("lidars") && lidars.size() != 3) {
      throw options.invalid("lidars", "must list three places, each as {x: 0, y: 0, z: 2}");
    }
    double timeStep = options.positive("time-step").orElse(1);
    if (timeStep < 0.01 || timeStep > LoggerReader.LONGEST_STEP) {
      throw options.invalid("time-step", "must be from 0.01 to 10 seconds");
    }
    return new ScanOptions(
        LidarOptions.from(options),
        lidars,
        new Optics(
            options.positive("wavelength").orElse(Optics.WINDSCANNER.wavelength()),
            options.positive("beam-radius").orElse(Optics.WINDSCANNER.beamRadius())),
        options.positive("hub-height"),
        options.positive("cell-size").orElse(1),
        options.positive("spacing").orElse(10),
        timeStep,
        options.positive("max-yaw").orElse(20),
        options.positive("top-frequency").orElse(0.1 / timeStep));
  }

  private static double[] place(Options entry) {
    return Stream.of("x", "y", "z")
        .mapToDouble(key -> entry.number(key).orElseThrow(() -> entry.invalid(key, "is missing")))
        .toArray();
  }
}
