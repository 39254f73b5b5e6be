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
    RecordShape whole =
        new RecordShape(
            record.points(),
            record.timeStep(),
            record.samples(),
            record.components().size(),
            RecordShape.hubHeightOf(record),
            RecordOrigin.MODELLED);
    try (FrameReader frames = record.open()) {
      Sweep sweep = new Sweep(whole, new int[0], frames);
      return IntStream.range(0, record.points().size())
          .mapToObj(
              index -> {
                Moments moments = sweep.moments(index);
                return new PointStatistics(
                    record.points().get(index),
                    moments.mean(),
                    IntStream.range(0, whole.components())
                        .mapToDouble(c -> Math.sqrt(moments.variance(c)))
                        .toArray());
              })
          .toList();
    }
  }
}
