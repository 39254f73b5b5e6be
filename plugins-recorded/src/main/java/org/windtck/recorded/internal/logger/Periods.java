package org.windtck.recorded.internal.logger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.windtck.analysis.internal.measured.Compass;
import org.windtck.analysis.internal.remote.Period;
import org.windtck.analysis.internal.remote.WindChannel;
import org.windtck.formats.internal.logger.Instrument;
import org.windtck.formats.internal.logger.TimedFile;
import org.windtck.formats.internal.mast.AnemometerRecords;
import org.windtck.formats.internal.mast.TenMinuteTable;

/** Gives the wind of loggers with its time, for every anemometer. */
final class Periods {
  private Periods() {}

  /** Reads ten-minute statistics; {@code height} is for anemometers that state none. */
  static List<Period> of(
      TimedFile file,
      TenMinuteTable table,
      OptionalDouble height,
      Screening screening,
      Tally tally) {
    if (file.timeColumns().isEmpty()) {
      throw file.columns()
          .absent(
              "time", "records are matched by it, so name its column in the option 'time-column'");
    }
    List<Period> periods = new ArrayList<>();
    for (AnemometerRecords records : table.withTurbulence()) {
      WindChannel channel =
          new WindChannel(
              (records.place().name() + " " + records.anemometer().name()).strip(),
              records.place().z() > 0 ? records.place().z() : height.orElse(Double.NaN),
              table.describe(records));
      tally.drop(Repeats.REASON, records.repeats());
      for (int i = 0; i < records.size(); i++) {
        Period period =
            Period.logged(
                channel,
                records.times()[i],
                records.means()[i],
                records.sigmas()[i],
                records.directions()[i]);
        double direction = records.directions()[i];
        records
            .fault(i)
            .or(() -> screening.reject(period.mean(), direction))
            .ifPresentOrElse(reason -> tally.drop(reason, 1), () -> periods.add(period));
      }
    }
    // Records that share their time cannot be matched, and are counted where they are left out.
    table.notes().stream().filter(note -> !note.contains("share their time")).forEach(tally::note);
    return periods;
  }

  /** Cuts a fast record of one instrument. A sonic gives its horizontal speed, as a cup does. */
  static List<Period> of(LoggerRecord record, OptionalDouble height) {
    InstrumentRecord reading = record.hub();
    Instrument instrument = reading.instrument();
    double[][] wind = reading.wind();
    boolean sonic = wind.length > 1;
    double[] speeds = new double[wind[0].length];
    Arrays.setAll(speeds, step -> Math.hypot(wind[0][step], sonic ? wind[1][step] : 0));
    return Period.byMinute(
        new WindChannel(
            instrument.name(),
            instrument.height() > 0 ? instrument.height() : height.orElse(Double.NaN),
            instrument.roles().note(instrument.name())),
        record.time(),
        record.timeStep(),
        speeds,
        step ->
            sonic && !Double.isNaN(instrument.bearing())
                ? Compass.origin(wind[0][step], wind[1][step], instrument.bearing())
                : reading.vane()[step]);
  }
}
