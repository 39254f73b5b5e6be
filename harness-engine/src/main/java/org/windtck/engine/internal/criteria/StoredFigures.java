package org.windtck.engine.internal.criteria;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.windtck.analysis.internal.stats.Estimate;
import org.windtck.engine.internal.result.Figure;
import org.windtck.engine.internal.summary.Resampled;
import org.windtck.engine.internal.verdict.Reading;
import org.windtck.engine.internal.verdict.Scale;

/** Puts a criterion's estimates into the form that a later run is compared with. */
final class StoredFigures {
  /** The opening records are kept for at most this many parts, or the certificate would swell. */
  private static final int MOST_PAIRED_PARTS = 32;

  private StoredFigures() {}

  static List<Figure> of(List<Reading> readings, Statistic statistic, Resampled sample) {
    boolean paired =
        readings.size() <= MOST_PAIRED_PARTS && sample.opening().size() > Scatter.LEAST_FOR_OWN;
    List<double[]> opening =
        paired ? sample.opening().stream().map(statistic.working()).toList() : List.of();
    Scale scale = statistic.scale();
    return IntStream.range(0, readings.size())
        .mapToObj(
            part -> {
              Reading reading = readings.get(part);
              Estimate working = reading.working();
              double error =
                  (scale.natural(working.value() + working.error())
                          - scale.natural(working.value() - working.error()))
                      / 2;
              double[] values =
                  opening.stream().mapToDouble(figures -> scale.natural(figures[part])).toArray();
              boolean usable =
                  Arrays.stream(values).allMatch(value -> Math.abs(value) < Float.MAX_VALUE);
              return new Figure(
                  reading.part(),
                  reading.value(),
                  error,
                  working.freedom(),
                  usable ? values : new double[0]);
            })
        .toList();
  }
}
