package org.windtck.recorded.internal.logger;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.windtck.formats.internal.channel.ColumnRoles;
import org.windtck.formats.internal.logger.Instrument;
import org.windtck.formats.internal.logger.LidarOptions;
import org.windtck.formats.internal.logger.LidarOptions.Role;
import org.windtck.formats.internal.logger.LidarReader;
import org.windtck.formats.internal.logger.LoggerOptions;
import org.windtck.formats.internal.logger.LoggerReader;
import org.windtck.formats.internal.logger.LongSeries;
import org.windtck.formats.internal.logger.SeriesOptions;
import org.windtck.formats.internal.logger.TimedFile;
import org.windtck.formats.internal.logger.TimedRows;
import org.windtck.formats.internal.mast.Anemometer;
import org.windtck.formats.internal.mast.AnemometerRecords;
import org.windtck.formats.internal.mast.TenMinuteOptions;
import org.windtck.formats.internal.mast.TenMinuteTable;
import org.windtck.formats.internal.table.Column;
import org.windtck.recorded.internal.logger.Description.Channel;

/** Sums up one channel of a file for its {@link Description}. */
final class ChannelFigures {
  private final String name;
  private final double height;
  private final String unit;
  private final ColumnRoles columns;
  private final DoubleSummaryStatistics speeds = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics sigmas = new DoubleSummaryStatistics();
  private final SpeedBins bins = new SpeedBins();

  private ChannelFigures(String name, double height, Column speed, ColumnRoles columns) {
    this.name = name;
    this.height = height;
    this.columns = columns;
    unit = speed.hasUnit() ? speed.unit() : "";
  }

  private ChannelFigures(Instrument instrument) {
    this(instrument.name(), instrument.height(), instrument.wind().get(0), instrument.roles());
  }

  static List<Channel> ofLogger(TimedFile file, LoggerOptions options, Onlooker onlooker) {
    List<Instrument> instruments = options.instruments(file.columns());
    List<ChannelFigures> all = instruments.stream().map(ChannelFigures::new).toList();
    LoggerReader reader = new LoggerReader(file.columns(), instruments, options.speedFactor());
    double[] values = new double[reader.width()];
    try (TimedRows rows = file.open()) {
      while (rows.nextWithTime()) {
        reader.read(rows.table(), values);
        int offset = 0;
        for (int i = 0; i < all.size(); i++) {
          double square = 0;
          for (int axis = 0; axis < instruments.get(i).wind().size(); axis++) {
            square += values[offset + axis] * values[offset + axis];
          }
          all.get(i).add(rows.time(), Math.sqrt(square), onlooker);
          offset += LoggerReader.width(instruments.get(i));
        }
      }
    }
    return all.stream().map(ChannelFigures::channel).toList();
  }

  static List<Channel> ofLongSeries(
      TimedFile file, SeriesOptions options, Tally tally, Onlooker onlooker) {
    return LongSeries.all(file, options)
        .map(
            series -> {
              ChannelFigures figures = new ChannelFigures(series.instrument());
              for (int i = 0; i < series.speeds().length; i++) {
                figures.add(series.seconds()[i], series.speeds()[i], onlooker);
              }
              series.notes().forEach(tally::note);
              return figures.channel();
            })
        .toList();
  }

  static List<Channel> ofTenMinutes(
      Path file, TenMinuteOptions options, Tally tally, Onlooker onlooker) {
    TenMinuteTable table = TenMinuteTable.read(file, options);
    table.notes().forEach(tally::note);
    boolean masts = table.series().stream().map(each -> each.place().name()).distinct().count() > 1;
    List<Channel> channels = new ArrayList<>();
    for (AnemometerRecords records : table.series()) {
      Anemometer anemometer = records.anemometer();
      String name = (masts ? records.place().name() + " " : "") + anemometer.name();
      ChannelFigures figures =
          new ChannelFigures(name, records.place().z(), anemometer.mean(), table.roles(records));
      tally.drop(Repeats.REASON, records.repeats());
      for (int i = 0; i < records.size(); i++) {
        figures.add(records.times()[i], records.means()[i], onlooker);
        Optional<String> fault = records.fault(i);
        if (fault.isEmpty()) {
          figures.sigmas.accept(records.sigmas()[i]);
          onlooker.statistics(name, records.means()[i], records.sigmas()[i]);
          figures.bins.add(records.means()[i], records.sigmas()[i], records.maxima()[i]);
        } else if (anemometer.hasTurbulence()) {
          tally.drop(fault.get(), 1);
        }
      }
      channels.add(figures.channel());
    }
    return channels;
  }

  static List<Channel> ofLidar(TimedFile file, LidarOptions options, Onlooker onlooker) {
    LidarReader reader = new LidarReader(file.columns(), options);
    List<ChannelFigures> beams = new ArrayList<>();
    for (Column speed : reader.columns(Role.LOS)) {
      beams.add(
          new ChannelFigures(
              "beam " + (beams.size() + 1), Double.NaN, speed, reader.roles(beams.size())));
    }
    try (TimedRows rows = file.open()) {
      while (rows.nextWithTime()) {
        double[] speeds = reader.read(rows.table(), Role.LOS);
        for (int i = 0; i < speeds.length; i++) {
          beams.get(i).add(rows.time(), speeds[i], onlooker);
        }
      }
    }
    return beams.stream().map(ChannelFigures::channel).toList();
  }

  private void add(double time, double speed, Onlooker onlooker) {
    onlooker.speed(name, time, speed);
    if (!Double.isNaN(speed)) {
      speeds.accept(speed);
    }
  }

  private Channel channel() {
    boolean any = speeds.getCount() > 0;
    return new Channel(
        name,
        height,
        unit,
        columns.headings(),
        speeds.getCount(),
        any ? speeds.getAverage() : Double.NaN,
        any ? speeds.getMax() : Double.NaN,
        sigmas.getCount() > 0 ? sigmas.getAverage() : Double.NaN,
        bins.figures());
  }
}
