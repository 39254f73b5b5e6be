package org.windtck.cli.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.windtck.api.Component;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.exhibit.Axis;
import org.windtck.engine.internal.certificate.exhibit.Chart;
import org.windtck.engine.internal.certificate.exhibit.Exhibit;
import org.windtck.engine.internal.certificate.exhibit.Layer;
import org.windtck.engine.internal.inspection.HeightProfile;
import org.windtck.engine.internal.inspection.PeakTrace;
import org.windtck.engine.internal.inspection.PooledSpectra;
import org.windtck.formats.internal.logger.TimedFile;
import org.windtck.recorded.internal.logger.Description;
import org.windtck.recorded.internal.logger.Onlooker;

/** Follows a table of measured wind as it is read, and plots what it allows. */
final class TablePlots implements Onlooker {
  /** More channels than this would hide each other, or fill pages. */
  private static final int MOST_CHANNELS = 6;

  /** In m/s. Below it, intensities are so large that they would flatten the plot. */
  private static final double LEAST_SPEED = 3;

  private static final List<Map.Entry<String, Double>> TIME_UNITS =
      List.of(
          Map.entry("years", 365.25 * 86400),
          Map.entry("days", 86400.0),
          Map.entry("hours", 3600.0),
          Map.entry("seconds", 1.0));

  private final Map<String, PeakTrace> speeds = new HashMap<>();
  private final Map<String, List<double[]>> intensities = new HashMap<>();
  private final Map<String, PooledSpectra> spectra = new HashMap<>();
  private final Map<String, Chart> firstRecords = new HashMap<>();
  private final DoubleSummaryStatistics times = new DoubleSummaryStatistics();
  private @Nullable TimedFile file;

  @Override
  public void start(TimedFile surveyed) {
    file = surveyed;
  }

  @Override
  public void speed(String channel, double time, double speed) {
    if (Double.isFinite(time) && Double.isFinite(speed)) {
      double step = Math.abs(Objects.requireNonNull(file).pace().timeStep());
      times.accept(time);
      speeds.computeIfAbsent(channel, any -> new PeakTrace(step > 0 ? step : 600)).add(time, speed);
    }
  }

  @Override
  public void statistics(String channel, double mean, double sigma) {
    if (mean >= LEAST_SPEED) {
      intensities
          .computeIfAbsent(channel, any -> new ArrayList<>())
          .add(new double[] {mean, 100 * sigma / mean});
    }
  }

  @Override
  public void record(String channel, String start, double timeStep, double[][] wind) {
    spectra.computeIfAbsent(channel, any -> new PooledSpectra()).add(timeStep, wind);
    if (wind.length > 1) {
      firstRecords.computeIfAbsent(channel, any -> components(channel, start, timeStep, wind));
    }
  }

  private static Chart components(String channel, String start, double timeStep, double[][] wind) {
    List<Layer> layers = new ArrayList<>();
    for (int c = 0; c < wind.length; c++) {
      PeakTrace trace = new PeakTrace(timeStep);
      for (int step = 0; step < wind[c].length; step++) {
        trace.add(step * timeStep, wind[c][step]);
      }
      layers.add(trace.layer(Component.values()[c].symbol(), c, 0, 1));
    }
    return new Chart(
        "u, v and w: " + channel,
        "The first usable ten minutes, mended and turned into the mean wind.",
        Axis.linear("seconds from " + start),
        Axis.linear("wind (m/s)"),
        layers);
  }

  /** Returns the plots of the table that was read. */
  List<Exhibit> of(Description table) {
    List<Description.Channel> shown = shown(table);
    List<Exhibit> plots = new ArrayList<>();
    series(shown, table).ifPresent(plots::add);
    HeightProfile profile = profile(table);
    if (profile.heights().length > 1) {
      plots.add(
          profile.chart(
              "Each channel's mean over all its values, so one with gaps covers other times than the rest.",
              true,
              List.of()));
    }
    plots.addAll(intensity(shown));
    for (Description.Channel channel : shown) {
      Optional.ofNullable(firstRecords.get(channel.name())).ifPresent(plots::add);
      Optional.ofNullable(spectra.get(channel.name()))
          .flatMap(pooled -> pooled.chart(channel.name()))
          .ifPresent(plots::add);
    }
    if (!table.sectors().isEmpty()) {
      plots.add(sectors(table.sectors()));
    }
    return plots;
  }

  static HeightProfile profile(Description table) {
    return HeightProfile.of(
        table.channels(), Description.Channel::height, Description.Channel::mean);
  }

  /** Returns the highest channels, since they are nearest to a hub. */
  static List<Description.Channel> shown(Description table) {
    return table.channels().stream()
        .filter(channel -> channel.values() > 0)
        .sorted(
            Comparator.comparingDouble(
                channel -> Double.isNaN(channel.height()) ? 0 : -channel.height()))
        .limit(MOST_CHANNELS)
        .toList();
  }

  private Optional<Chart> series(List<Description.Channel> shown, Description table) {
    if (times.getCount() == 0) {
      return Optional.empty();
    }
    Map.Entry<String, Double> unit =
        TIME_UNITS.stream()
            .filter(each -> times.getMax() - times.getMin() >= 3 * each.getValue())
            .findFirst()
            .orElse(TIME_UNITS.get(TIME_UNITS.size() - 1));
    List<Layer> layers = new ArrayList<>();
    for (int i = 0; i < shown.size(); i++) {
      PeakTrace trace = speeds.get(shown.get(i).name());
      if (trace != null) {
        layers.add(trace.layer(shown.get(i).name(), i, times.getMin(), unit.getValue()));
      }
    }
    return Optional.of(
        new Chart(
            "Speed against time",
            "Long series are thinned, and keep their peaks and their longer gaps."
                + (shown.size() < table.channels().size()
                    ? " Plots show "
                        + shown.size()
                        + " of the "
                        + table.channels().size()
                        + " channels, from the highest."
                    : ""),
            Axis.linear(
                unit.getKey() + " from " + Objects.requireNonNull(file).describe(times.getMin())),
            Axis.linear("speed (m/s)"),
            layers));
  }

  private List<Chart> intensity(List<Description.Channel> shown) {
    List<Description.Channel> turbulent =
        shown.stream().filter(channel -> intensities.containsKey(channel.name())).toList();
    if (turbulent.isEmpty()) {
      return List.of();
    }
    String top = turbulent.get(0).name();
    List<double[]> records = Objects.requireNonNull(intensities.get(top));
    List<Layer> means = new ArrayList<>();
    for (Description.Channel channel : turbulent) {
      List<double[]> bins =
          channel.bins().stream()
              .filter(bin -> bin.to() > LEAST_SPEED)
              .map(bin -> new double[] {(bin.from() + bin.to()) / 2.0, 100 * bin.meanIntensity()})
              .toList();
      means.add(layer("", Layer.Mark.LINE, shown.indexOf(channel), bins));
      means.add(layer(channel.name(), Layer.Mark.POINTS, shown.indexOf(channel), bins));
    }
    Axis speed = Axis.linear("ten-minute mean speed (m/s)");
    Axis intensity = Axis.linear("TI (%)");
    return List.of(
        new Chart(
            "TI against speed: " + top,
            NumberText.count(records.size(), "record")
                + " of "
                + NumberText.of(LEAST_SPEED, "m/s")
                + " or more, as logged.",
            speed,
            intensity,
            List.of(
                layer("ten minutes", Layer.Mark.POINTS, shown.indexOf(turbulent.get(0)), records),
                Layer.of(
                    "mean", Layer.Mark.LINE, Layer.REFERENCE, means.get(0).x(), means.get(0).y()))),
        new Chart(
            "Mean TI against speed",
            "In bins of 2 m/s. The highest bins may have only a few records.",
            speed,
            intensity,
            means));
  }

  private static Chart sectors(List<Description.SectorFigures> rows) {
    Map<String, List<double[]>> masts = new LinkedHashMap<>();
    rows.forEach(
        row ->
            masts
                .computeIfAbsent(
                    row.mast() + " at " + NumberText.of(row.height(), "m"),
                    any -> new ArrayList<>())
                .add(new double[] {row.direction(), 100 * row.intensity()}));
    List<Layer> layers = new ArrayList<>();
    boolean named = masts.size() <= MOST_CHANNELS;
    masts.forEach(
        (mast, values) ->
            layers.add(
                layer(
                    named ? mast : "",
                    Layer.Mark.POINTS,
                    named ? layers.size() : Layer.SOURCE,
                    values)));
    return new Chart(
        "TI against direction",
        "One point for each mast and direction.",
        Axis.linear("direction (°)"),
        Axis.linear("TI (%)"),
        layers);
  }

  private static Layer layer(String name, Layer.Mark mark, int colour, List<double[]> points) {
    return Layer.of(
        name,
        mark,
        colour,
        points.stream().mapToDouble(point -> point[0]).toArray(),
        points.stream().mapToDouble(point -> point[1]).toArray());
  }
}
