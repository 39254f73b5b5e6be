package org.windtck.recorded.internal.logger;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.windtck.analysis.internal.gust.GustFactor;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.api.Stability;
import org.windtck.formats.internal.logger.ClockOptions;
import org.windtck.formats.internal.logger.LidarOptions;
import org.windtck.formats.internal.logger.LoggerOptions;
import org.windtck.formats.internal.logger.MeasuredKind;
import org.windtck.formats.internal.logger.SeriesOptions;
import org.windtck.formats.internal.logger.TimedFile;
import org.windtck.formats.internal.logger.TimedRows;
import org.windtck.formats.internal.mast.MastData;
import org.windtck.formats.internal.mast.MastOptions;
import org.windtck.formats.internal.mast.TenMinuteOptions;
import org.windtck.formats.internal.table.Column;
import org.windtck.recorded.internal.logger.Description.Channel;
import org.windtck.recorded.internal.logger.Description.RecordFigures;
import org.windtck.recorded.internal.logger.Description.Timeline;

/** Tells what a table of measured wind is, and describes it. It needs no heights. */
public final class Inspection {
  /** Steps longer than this many usual ones are gaps. */
  private static final double GAP = 1.75;

  private Inspection() {}

  /** Describes a file with no options. */
  public static Description of(Path file) {
    return of(file, Options.of(Map.of()));
  }

  /** Describes a file, given the options that say how its table and columns are read. */
  public static Description of(Path path, Options options) {
    return of(path, options, Onlooker.NONE);
  }

  /** Describes it, and shows its wind to an onlooker on the way. */
  public static Description of(Path path, Options options, Onlooker onlooker) {
    TimedFile file = TimedFile.survey(path, ClockOptions.from(options));
    onlooker.start(file);
    Tally tally = new Tally();
    file.notes().forEach(tally::note);
    LidarOptions lidar = LidarOptions.from(options);
    LoggerOptions logger = LoggerOptions.from(options);
    MeasuredKind kind = MeasuredKind.of(file, options);
    List<Channel> channels =
        switch (kind) {
          case LIDAR -> ChannelFigures.ofLidar(file, lidar, onlooker);
          case TEN_MINUTE ->
              ChannelFigures.ofTenMinutes(path, TenMinuteOptions.from(options), tally, onlooker);
          case LONG_SERIES ->
              ChannelFigures.ofLongSeries(file, SeriesOptions.from(options), tally, onlooker);
          case HIGH_RATE -> ChannelFigures.ofLogger(file, logger, onlooker);
          case SECTORS -> List.of();
        };
    Timeline timeline = timeline(file, tally);
    List<RecordFigures> records =
        kind == MeasuredKind.HIGH_RATE
            ? records(file, logger, options, tally, onlooker)
            : List.of();
    List<Description.SectorFigures> sectors =
        kind == MeasuredKind.SECTORS ? sectors(path, options, tally) : List.of();
    double step = Math.abs(file.pace().timeStep());
    return new Description(
        kind, step, timeline, channels, records, sectors, tally.dropped(), tally.notes());
  }

  private static List<Description.SectorFigures> sectors(Path file, Options options, Tally tally) {
    MastData masts = MastData.read(file, MastOptions.from(options));
    masts.notes().forEach(tally::note);
    return masts.rows().stream()
        .map(
            row ->
                new Description.SectorFigures(
                    row.sensor().name(),
                    row.sensor().z(),
                    row.direction(),
                    row.weight(),
                    row.intensity()))
        .toList();
  }

  private static Timeline timeline(TimedFile file, Tally tally) {
    double step = Math.max(Math.abs(file.pace().timeStep()), file.pace().tick());
    double direction = Math.signum(file.pace().timeStep());
    double first = Double.POSITIVE_INFINITY;
    double last = Double.NEGATIVE_INFINITY;
    double previous = Double.NaN;
    long count = 0;
    long gaps = 0;
    double gapSeconds = 0;
    try (TimedRows rows = file.open()) {
      for (; rows.next(); count++) {
        double time = rows.time();
        if (direction * (time - previous) > GAP * step) {
          gaps++;
          gapSeconds += direction * (time - previous) - step;
        }
        if (!Double.isNaN(time)) {
          first = Math.min(first, time);
          last = Math.max(last, time);
          previous = time;
        }
      }
      rows.table().notes().forEach(tally::note);
    }
    return new Timeline(
        file.timeColumns().stream().map(Column::heading).toList(),
        first <= last ? file.describe(first) : "",
        first <= last ? file.describe(last) : "",
        count,
        gaps,
        gapSeconds);
  }

  private static List<RecordFigures> records(
      TimedFile file, LoggerOptions logger, Options options, Tally tally, Onlooker onlooker) {
    Screening screening = Screening.from(options);
    Stratification stratification = Stratification.from(options);
    try {
      file.requireClock();
    } catch (InputException e) {
      tally.note("No records were cut. " + e.getMessage() + ".");
      return List.of();
    }

    try (Stream<LoggerRecord> records =
        FilePass.stream(
            List.of(file),
            tally,
            out ->
                new LoggerCutter(
                    logger, screening, stratification, LoggerCutter.Grouping.ALONE, tally, out))) {
      return records.map(record -> figures(record, onlooker)).toList();
    }
  }

  private static RecordFigures figures(LoggerRecord record, Onlooker onlooker) {
    InstrumentRecord reading = record.hub();
    double[][] wind = reading.alongMeanWind();
    onlooker.record(
        reading.instrument().name(),
        record.file().describe(record.time()),
        record.timeStep(),
        wind);
    DoubleUnaryOperator gustFactor =
        seconds ->
            record.timeStep() > seconds
                ? Double.NaN
                : GustFactor.of(
                    wind[0], wind[0].length, GustFactor.window(seconds, record.timeStep()));
    return new RecordFigures(
        reading.instrument().name(),
        record.file().describe(record.time()),
        reading.speed(),
        reading.direction(),
        Stream.of(wind).map(series -> Math.sqrt(StatUtils.populationVariance(series))).toList(),
        gustFactor.applyAsDouble(3),
        gustFactor.applyAsDouble(10),
        record.obukhovLength(),
        record.stability().map(Stability::id).orElse(null));
  }
}
