package org.windtck.recorded.internal.logger;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.windtck.api.Component;
import org.windtck.formats.internal.logger.Instrument;
import org.windtck.formats.internal.logger.LidarOptions;
import org.windtck.formats.internal.logger.LidarOptions.Role;
import org.windtck.formats.internal.logger.LidarReader;
import org.windtck.formats.internal.logger.LoggerReader;
import org.windtck.formats.internal.logger.TimedFile;
import org.windtck.formats.internal.logger.TimedRows;
import org.windtck.formats.internal.mast.Anemometer;
import org.windtck.formats.internal.mast.TenMinuteOptions;
import org.windtck.formats.internal.mast.TenMinuteReader;
import org.windtck.formats.internal.table.Column;
import org.windtck.recorded.internal.logger.Description.Channel;

/** Sums up one channel of a file for its {@link Description}. */
final class ChannelFigures {
  private final String name;
  private final double height;
  private final String unit;
  private final Map<String, String> columns = new LinkedHashMap<>();
  private final DoubleSummaryStatistics speeds = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics sigmas = new DoubleSummaryStatistics();

  private final SpeedBins bins = new SpeedBins();

  private ChannelFigures(String name, double height, Column speed) {
    this.name = name;
    this.height = height;
    unit = speed.hasUnit() ? speed.unit() : "";
  }

  static List<Channel> ofLogger(TimedFile file, List<Instrument> instruments, OptionalDouble unit) {
    List<ChannelFigures> all = new ArrayList<>();
    for (Instrument each : instruments) {
      ChannelFigures figures = new ChannelFigures(each.name(), each.height(), each.wind().get(0));
      for (int axis = 0; axis < each.wind().size(); axis++) {
        String role = each.wind().size() == 1 ? "speed" : Component.values()[axis].symbol();
        figures.with(role, each.wind().get(axis));
      }
      all.add(figures.with("direction", each.vane()).with("flag", each.flag()));
    }
    LoggerReader reader = new LoggerReader(file.columns(), instruments, unit);
    double[] values = new double[reader.width()];
    try (TimedRows rows = file.open()) {
      while (rows.next()) {
        reader.read(rows.table(), values);
        int offset = 0;
        for (int i = 0; i < all.size(); i++) {
          double square = 0;
          for (int axis = 0; axis < instruments.get(i).wind().size(); axis++) {
            square += values[offset + axis] * values[offset + axis];
          }
          all.get(i).add(Math.sqrt(square), Double.NaN);
          offset += LoggerReader.width(instruments.get(i));
        }
      }
    }
    return all.stream().map(ChannelFigures::channel).toList();
  }

  static List<Channel> ofTenMinutes(Path file, TenMinuteOptions options) {
    try (TenMinuteReader reader = TenMinuteReader.open(file, options)) {
      Map<Anemometer, ChannelFigures> all = new LinkedHashMap<>();
      for (Anemometer each : reader.anemometers()) {
        all.put(
            each,
            new ChannelFigures(each.name(), each.height(), each.mean())
                .with("mean", each.mean())
                .with("sigma", each.sigma())
                .with("ti", each.intensity())
                .with("max", each.maximum())
                .with("direction", each.direction()));
      }
      while (reader.next()) {
        all.forEach(
            (each, figures) -> {
              figures.add(reader.mean(each), reader.sigma(each));
              figures.bins.add(reader.mean(each), reader.sigma(each), reader.maximum(each));
            });
      }
      return all.values().stream().map(ChannelFigures::channel).toList();
    }
  }

  static List<Channel> ofLidar(TimedFile file, LidarOptions options) {
    LidarReader reader = new LidarReader(file.columns(), options);
    List<ChannelFigures> beams = new ArrayList<>();
    for (Column speed : reader.columns(Role.LOS)) {
      ChannelFigures beam = new ChannelFigures("beam " + (beams.size() + 1), Double.NaN, speed);
      for (Role role : List.of(Role.LOS, Role.AZIMUTH, Role.ELEVATION, Role.RANGE)) {
        if (!reader.columns(role).isEmpty()) {
          beam.with(role.name().toLowerCase(Locale.ROOT), reader.columns(role).get(beams.size()));
        }
      }
      beams.add(beam);
    }
    try (TimedRows rows = file.open()) {
      while (rows.next()) {
        double[] speeds = reader.read(rows.table(), Role.LOS);
        for (int i = 0; i < speeds.length; i++) {
          beams.get(i).add(speeds[i], Double.NaN);
        }
      }
    }
    return beams.stream().map(ChannelFigures::channel).toList();
  }

  private ChannelFigures with(String role, @Nullable Column column) {
    if (column != null) {
      columns.put(role, column.heading().isEmpty() ? column.toString() : column.heading());
    }
    return this;
  }

  private void add(double speed, double sigma) {
    if (!Double.isNaN(speed)) {
      speeds.accept(speed);
    }
    if (!Double.isNaN(sigma)) {
      sigmas.accept(sigma);
    }
  }

  private Channel channel() {
    boolean any = speeds.getCount() > 0;
    return new Channel(
        name,
        height,
        unit,
        Collections.unmodifiableMap(columns),
        speeds.getCount(),
        any ? speeds.getAverage() : Double.NaN,
        any ? speeds.getMax() : Double.NaN,
        sigmas.getCount() > 0 ? sigmas.getAverage() : Double.NaN,
        bins.figures());
  }
}
