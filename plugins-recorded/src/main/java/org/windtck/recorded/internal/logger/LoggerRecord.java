package org.windtck.recorded.internal.logger;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.windtck.api.Point;
import org.windtck.api.Stability;
import org.windtck.api.WindRecord;
import org.windtck.formats.internal.logger.TimedFile;

/**
 * Ten mended minutes of some instruments.
 *
 * @param time of the first sample, in seconds
 * @param hub the reading whose wind selects the record
 * @param obukhovLength m, or NaN
 */
record LoggerRecord(
    TimedFile file,
    double time,
    double timeStep,
    List<InstrumentRecord> readings,
    InstrumentRecord hub,
    double obukhovLength,
    Optional<Stability> stability) {

  /** Sonics keep their own axes, which the harness turns. Beside a cup they give u alone. */
  WindRecord toWindRecord(Response response) {
    List<Point> points = readings.stream().map(r -> new Point(0, r.instrument().height())).toList();
    String sensor = readings.size() == 1 ? ", " + hub.instrument().name() : "";
    WindRecord.Builder builder =
        WindRecord.builder(points, timeStep)
            .hubHeight(hub.instrument().height())
            .measuredUpTo(
                readings.stream()
                    .mapToDouble(r -> response.topFrequency(r, timeStep))
                    .min()
                    .orElseThrow())
            .direction(hub.direction())
            .label(file.path().getFileName() + sensor + " from " + file.describe(time));
    stability.ifPresent(builder::stability);
    if (readings.stream().allMatch(reading -> reading.wind().length == 3)) {
      return builder.build(all(r -> r.wind()[0]), all(r -> r.wind()[1]), all(r -> r.wind()[2]));
    }
    return builder.build(all(reading -> reading.alongMeanWind()[0]));
  }

  private double[][] all(Function<InstrumentRecord, double[]> series) {
    return readings.stream().map(series).toArray(double[][]::new);
  }
}
