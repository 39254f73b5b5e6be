package org.windtck.engine.internal.turbulence.summary;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.windtck.api.FrameReader;
import org.windtck.api.Point;
import org.windtck.api.WindRecord;

/**
 * Mean and standard deviation (dividing by N) of each component at a point, over a whole record.
 *
 * @param mean m/s, in the record's own axes
 */
public record PointStatistics(Point point, double[] mean, double[] sigma) {

  /** Reads a record once. */
  public static List<PointStatistics> of(WindRecord record) throws IOException {
    int components = record.components().size();
    double[][] frame = new double[components][record.points().size()];
    MomentSums sums = new MomentSums(components, record.points().size());
    try (FrameReader frames = record.open()) {
      for (int step = 0; step < record.samples(); step++) {
        frames.next(frame);
        sums.take(frame);
      }
      return IntStream.range(0, record.points().size())
          .mapToObj(
              index -> {
                Moments moments = sums.moments(index);
                return new PointStatistics(
                    record.points().get(index),
                    moments.mean(),
                    IntStream.range(0, components)
                        .mapToDouble(c -> Math.sqrt(moments.variance(c)))
                        .toArray());
              })
          .toList();
    }
  }
}
