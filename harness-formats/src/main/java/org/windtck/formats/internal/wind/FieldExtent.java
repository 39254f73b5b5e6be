package org.windtck.formats.internal.wind;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.windtck.api.Component;
import org.windtck.api.FrameReader;
import org.windtck.api.InputException;
import org.windtck.api.Point;
import org.windtck.api.WindRecord;

/** What a writer must know of a record before its first byte, found in one pass. */
final class FieldExtent {
  private final double[] least = new double[3];
  private final double[] most = new double[3];
  private final double[] hubMean = new double[3];
  private final double[] hubSigma = new double[3];
  private final RegularGrid grid;
  private final double hubHeight;
  private final double speed;

  /** Surveys a record that is to be written to a file. Components that it lacks are zero. */
  FieldExtent(WindRecord record, Path file, int towerPoints) throws IOException {
    List<Point> points = record.points().subList(0, record.points().size() - towerPoints);
    grid = RegularGrid.of(points, file);
    hubHeight = record.hubHeight().orElse(grid.centre());
    Point hub = new Point(0, hubHeight);
    sweep(
        record,
        points.indexOf(Collections.min(points, Comparator.comparingDouble(hub::distanceTo))));
    for (int c = 0; c < 3; c++) {
      if (!(least[c] > -1e6 && most[c] < 1e6)) {
        throw InputException.of(
            file,
            "was not written, because "
                + Component.values()[c].symbol()
                + " is not finite everywhere, or beyond 1e6 m/s");
      }
    }
    speed = record.meanSpeed().orElse(hubMean[0]);
  }

  private void sweep(WindRecord record, int hub) throws IOException {
    int components = record.components().size();
    double[][] frame = new double[components][record.points().size()];
    Arrays.fill(least, 0, components, Double.POSITIVE_INFINITY);
    Arrays.fill(most, 0, components, Double.NEGATIVE_INFINITY);
    double[] squares = new double[components];
    try (FrameReader reader = record.open()) {
      for (int step = 1; step <= record.samples(); step++) {
        reader.next(frame);
        for (int c = 0; c < components; c++) {
          widen(c, frame[c]);
          double deviation = frame[c][hub] - hubMean[c];
          hubMean[c] += deviation / step;
          squares[c] += deviation * (frame[c][hub] - hubMean[c]);
        }
      }
    }
    for (int c = 0; c < components; c++) {
      hubSigma[c] = Math.sqrt(squares[c] / record.samples());
    }
  }

  private void widen(int c, double[] values) {
    for (double value : values) {
      if (!(value >= least[c] && value <= most[c])) {
        least[c] = Math.min(least[c], value);
        most[c] = Math.max(most[c], value);
      }
    }
  }

  RegularGrid grid() {
    return grid;
  }

  /** Returns the hub height that the record claims, or else the grid's centre. */
  double hubHeight() {
    return hubHeight;
  }

  /** Returns the mean speed that the record claims, or else that of the point nearest the hub. */
  double speed() {
    return speed;
  }

  double least(int component) {
    return least[component];
  }

  double most(int component) {
    return most[component];
  }

  double hubSigma(int component) {
    return hubSigma[component];
  }
}
