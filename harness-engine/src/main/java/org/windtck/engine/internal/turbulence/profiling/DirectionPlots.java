package org.windtck.engine.internal.turbulence.profiling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.windtck.analysis.internal.gust.Davenport;
import org.windtck.analysis.internal.measured.Compass;
import org.windtck.analysis.internal.stats.Robust;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.certificate.exhibit.Axis;
import org.windtck.engine.internal.certificate.exhibit.Chart;
import org.windtck.engine.internal.certificate.exhibit.Exhibit;
import org.windtck.engine.internal.certificate.exhibit.Layer;
import org.windtck.engine.internal.certificate.exhibit.Table;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.summary.RecordFacts;
import org.windtck.engine.internal.turbulence.summary.RecordOrigin;
import org.windtck.engine.internal.turbulence.summary.RecordShape;
import org.windtck.engine.internal.turbulence.summary.SiteFacts;

/**
 * L_u, k_p and TI against wind direction, where wakes show (Frandsen et al. 2007, Figs. 15 and 16).
 */
final class DirectionPlots {
  /** In degrees; a wake a few diameters behind a rotor covers two or more. */
  private static final int SECTOR = 10;

  private static final int LEAST_IN_SECTOR = 3;

  /** More single records than this would hide the sectors, and swell the report. */
  private static final int MOST_POINTS = 1000;

  /** The averaging time of a rotor, which even cups show. */
  private static final double GUST_SECONDS = 10;

  /** One record, or the medians of several. A figure that is not known is NaN. */
  private record Wind(
      double direction,
      double speed,
      double scale,
      double gustFactor,
      double intensity,
      int records) {}

  /** The records of one height, and the sectors that have enough of them. */
  private record Level(double height, List<Wind> records, List<Wind> sectors) {}

  private final String source;
  private final boolean series;
  private final double seconds;
  private final List<Level> levels;

  private DirectionPlots(String source, RecordOrigin origin, List<List<Evidence>> heights) {
    this.source = source;
    this.series = origin.hasSeries();
    this.seconds = series ? GUST_SECONDS : origin.gustTime();
    this.levels =
        heights.stream().map(this::level).filter(level -> !level.records().isEmpty()).toList();
  }

  /** Returns what the bins of each height show; nothing if no record has a direction. */
  static List<Exhibit> of(String source, List<List<Evidence>> heights) {
    // Not every anemometer of a table need have a maximum.
    return SiteCell.preferring(
            heights.stream().flatMap(List::stream).map(bin -> bin.shape().origin()).toList(),
            origin -> origin.hasSeries() || Double.isFinite(origin.gustTime()))
        .stream()
        .findFirst()
        .map(origin -> new DirectionPlots(source, origin, heights).exhibits())
        .orElse(List.of());
  }

  private Level level(List<Evidence> bins) {
    List<Wind> records = bins.stream().flatMap(this::winds).toList();
    List<Wind> sectors = new ArrayList<>();
    records.stream()
        .collect(
            Collectors.groupingBy(
                wind -> Math.floor(wind.direction() / SECTOR), TreeMap::new, Collectors.toList()))
        .forEach(
            (index, own) -> {
              if (own.size() >= LEAST_IN_SECTOR) {
                sectors.add(medians((index + 0.5) * SECTOR, own));
              }
            });
    return new Level(bins.get(0).shape().hubHeight(), records, sectors);
  }

  private Stream<Wind> winds(Evidence bin) {
    List<RecordFacts> records =
        bin.pool().records().stream()
            .filter(record -> Double.isFinite(record.site().direction()))
            .toList();
    ToDoubleFunction<RecordFacts> gust = records.isEmpty() ? record -> Double.NaN : gustFactor(bin);
    boolean fitted = MeasuredExhibits.showsScale(bin);
    return records.stream()
        .map(
            record ->
                new Wind(
                    Compass.wrap(record.site().direction()),
                    record.speed(),
                    fitted ? record.site().lengthScale() : Double.NaN,
                    gust.applyAsDouble(record),
                    record.strengths().get(0).atHub() / record.speed(),
                    1));
  }

  /**
   * A logger's k_p is converted as its criteria convert it, and taken back to the record's speed.
   */
  private ToDoubleFunction<RecordFacts> gustFactor(Evidence bin) {
    RecordOrigin origin = bin.shape().origin();
    if (series && origin.hasSeries()) {
      return record -> record.site().gustFactors()[SiteFacts.AVERAGING_TIMES.indexOf(seconds)];
    }
    if (origin.gustTime() != seconds) {
      return record -> Double.NaN;
    }
    double conversion = bin.reference().series().toDefinition(seconds);
    return record ->
        conversion
            * Davenport.moved(record.gustFactors()[0][0], bin.context().speed(), record.speed());
  }

  private Wind medians(double direction, List<Wind> winds) {
    double speed = median(winds, Wind::speed);
    double gust = median(winds, Wind::gustFactor);
    return new Wind(
        direction,
        speed,
        series
            ? median(winds, Wind::scale)
            : Davenport.lengthScale(gust, speed, seconds, RecordShape.RECORD_SECONDS),
        gust,
        median(winds, Wind::intensity),
        winds.stream().mapToInt(Wind::records).sum());
  }

  private static double median(List<Wind> winds, ToDoubleFunction<Wind> figure) {
    return Robust.median(winds.stream().mapToDouble(figure).filter(Double::isFinite).toArray());
  }

  private List<Exhibit> exhibits() {
    List<Exhibit> exhibits = new ArrayList<>();
    chart(
            series ? "L_u" : "L_u from k_p",
            Axis.log("L_u (m)"),
            Wind::scale,
            series
                ? "In Høvsøre's near wake it fell to 25 to 30 % of the ambient value."
                : "There are no spectra, so L_u is solved from k_p by Davenport's short forms. It is rough: 5 % in k_p more than halves it.")
        .ifPresent(exhibits::add);
    chart(
            "k_p over " + NumberText.of(seconds, "s"),
            Axis.linear("gust factor k_p"),
            Wind::gustFactor,
            "Høvsøre's wakes changed it only slightly.")
        .ifPresent(exhibits::add);
    chart(
            "TI",
            Axis.linear("turbulence intensity"),
            Wind::intensity,
            "Wakes and obstacles raise it.")
        .ifPresent(exhibits::add);
    List<List<String>> rows =
        levels.stream().filter(level -> level.sectors().size() > 1).flatMap(this::rows).toList();
    if (!rows.isEmpty()) {
      exhibits.add(
          new Table(
              "Sectors that stand out: " + source,
              "Medians of the records. Of many sectors with few records each, one stands out by chance. The option 'sector' leaves a wake out.",
              List.of(
                  "height (m)",
                  "sector",
                  "records",
                  "speed (m/s)",
                  series ? "L_u (m)" : "L_u from k_p (m)",
                  "k_p",
                  "TI"),
              rows));
    }
    return exhibits;
  }

  private Stream<List<String>> rows(Level level) {
    BiFunction<String, ToDoubleFunction<Wind>, Stream<List<String>>> least =
        (what, figure) ->
            level.sectors().stream()
                .filter(sector -> Double.isFinite(figure.applyAsDouble(sector)))
                .min(Comparator.comparingDouble(figure))
                .map(
                    sector ->
                        row(
                            level,
                            what
                                + ": "
                                + NumberText.of(
                                    new Range(
                                        sector.direction() - SECTOR / 2.0,
                                        sector.direction() + SECTOR / 2.0))
                                + "°",
                            sector))
                .stream();
    return Stream.concat(
        Stream.of(row(level, "all", medians(Double.NaN, level.records()))),
        Stream.concat(
            least.apply("shortest L_u", Wind::scale),
            least.apply("highest TI", sector -> -sector.intensity())));
  }

  private static List<String> row(Level level, String name, Wind wind) {
    return Stream.concat(
            Stream.of(NumberText.of(level.height()), name, String.valueOf(wind.records())),
            DoubleStream.of(wind.speed(), wind.scale(), wind.gustFactor(), wind.intensity())
                .mapToObj(value -> Double.isFinite(value) ? NumberText.of(value) : "-"))
        .toList();
  }

  private Optional<Chart> chart(
      String symbol, Axis axis, ToDoubleFunction<Wind> figure, String remark) {
    boolean singly =
        series && levels.stream().mapToInt(level -> level.records().size()).sum() <= MOST_POINTS;
    List<Layer> layers = new ArrayList<>();
    for (int colour = 0; colour < levels.size(); colour++) {
      Level level = levels.get(colour);
      layers.add(
          layer(
              NumberText.of(level.height(), "m"),
              Layer.Mark.POINTS,
              colour,
              singly ? level.records() : level.sectors(),
              figure));
      // No line is drawn across directions that were not measured.
      List<Wind> sectors = level.sectors();
      for (int first = 0, end = 1; end <= sectors.size(); end++) {
        if (end == sectors.size()
            || sectors.get(end).direction() - sectors.get(end - 1).direction() > SECTOR) {
          if (end - first > 1) {
            layers.add(layer("", Layer.Mark.LINE, colour, sectors.subList(first, end), figure));
          }
          first = end;
        }
      }
    }
    return layers.stream()
            .flatMapToDouble(layer -> Arrays.stream(layer.y()))
            .noneMatch(Double::isFinite)
        ? Optional.empty()
        : Optional.of(
            new Chart(
                symbol + " against direction: " + source,
                (singly ? "Points are records, and lines join" : "Points are")
                    + " the medians of "
                    + SECTOR
                    + "° sectors with "
                    + LEAST_IN_SECTOR
                    + " records or more. "
                    + remark,
                Axis.linear("wind direction (°)"),
                axis,
                layers));
  }

  private static Layer layer(
      String name, Layer.Mark mark, int colour, List<Wind> winds, ToDoubleFunction<Wind> figure) {
    return Layer.of(
        name,
        mark,
        colour,
        winds.stream().mapToDouble(Wind::direction).toArray(),
        winds.stream().mapToDouble(figure).toArray());
  }
}
