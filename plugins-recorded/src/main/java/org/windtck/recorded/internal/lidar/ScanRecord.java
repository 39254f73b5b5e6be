package org.windtck.recorded.internal.lidar;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.windtck.analysis.internal.lidar.ScanLines;
import org.windtck.analysis.internal.measured.Compass;
import org.windtck.analysis.internal.remote.Period;
import org.windtck.analysis.internal.remote.WindChannel;
import org.windtck.api.Component;
import org.windtck.api.Point;
import org.windtck.api.WindRecord;
import org.windtck.recorded.internal.logger.Tally;

/**
 * Ten minutes of a scan, in the axes of the mean wind at its middle.
 *
 * @param time of the first sample, in seconds
 * @param origin where that wind comes from, in degrees
 */
record ScanRecord(WindRecord wind, double time, double origin) {
  /** Cuts the horizontal wind at each height of the line through the middle. */
  Stream<Period> periods() {
    return ScanLines.upright(wind).stream().flatMap(point -> periodsAt(point).stream());
  }

  private List<Period> periodsAt(Point point) {
    double[] u = wind.series(Component.U, wind.points().indexOf(point));
    double[] v = wind.series(Component.V, wind.points().indexOf(point));
    double[] speeds = new double[u.length];
    Arrays.setAll(speeds, step -> Math.hypot(u[step], v[step]));
    return Period.byMinute(
        new WindChannel(
            "scan " + Tally.figure(point.z()) + "m",
            point.z(),
            "The scan's point lies on the upright line through its middle."),
        time,
        wind.timeStep(),
        speeds,
        step -> Compass.origin(u[step], v[step], origin + 180));
  }
}
