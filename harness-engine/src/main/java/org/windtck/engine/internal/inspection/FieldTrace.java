package org.windtck.engine.internal.inspection;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.windtck.api.Component;
import org.windtck.api.FrameReader;
import org.windtck.api.WindRecord;
import org.windtck.engine.internal.turbulence.summary.PointStatistics;

/**
 * What one pass through a whole field keeps: each point's statistics, the hub's series and one
 * moment.
 */
final class FieldTrace {
  private final int hub;
  private final boolean timed;
  private final int moment;
  private final List<PeakTrace> series;
  private final List<PointStatistics> points;
  private double[] snapshot = new double[0];
  private int step;

  /** Reads a record; the hub is an index into its points. */
  FieldTrace(WindRecord record, int hub, boolean timed) throws IOException {
    this.timed = timed;
    this.hub = hub;
    moment = record.samples() / 2;
    series =
        Stream.generate(() -> new PeakTrace(record.timeStep()))
            .limit(record.components().size())
            .toList();
    try (FrameReader frames = record.open()) {
      FrameReader tapped =
          frame -> {
            frames.next(frame);
            take(frame, record.timeStep());
          };
      points =
          PointStatistics.of(
              WindRecord.builder(record.points(), record.timeStep())
                  .build(record.samples(), series.size(), () -> tapped));
    }
  }

  private void take(double[][] frame, double timeStep) {
    for (int c = 0; c < frame.length; c++) {
      series.get(c).add(step * timeStep, frame[c][hub]);
    }
    if (step++ == moment) {
      snapshot = frame[0].clone();
    }
  }

  List<PointStatistics> points() {
    return points;
  }

  PointStatistics hub() {
    return points.get(hub);
  }

  PeakTrace series(Component component) {
    return series.get(component.ordinal());
  }

  /** Returns the step of the snapshot. */
  int moment() {
    return moment;
  }

  /** Returns u at each point at that step, in m/s. */
  double[] snapshot() {
    return snapshot;
  }

  /** Returns the mean speed by height, whichever way the wind blows. */
  HeightProfile profile() {
    return HeightProfile.of(points, at -> at.point().z(), this::speed);
  }

  /** Wind with hardly any mean has no direction, so its speed is the mean of u. */
  double speed(PointStatistics at) {
    double length = Math.sqrt(Arrays.stream(at.mean()).map(mean -> mean * mean).sum());
    return timed && length > at.sigma()[0] ? length : at.mean()[0];
  }
}
