package org.windtck.engine.internal.steady;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windtck.analysis.internal.site.IntensityDecay;
import org.windtck.analysis.internal.site.Sector;
import org.windtck.analysis.internal.site.SectorTurbulence;
import org.windtck.api.Sensor;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.exhibit.Axis;
import org.windtck.engine.internal.certificate.exhibit.Chart;
import org.windtck.engine.internal.certificate.exhibit.Exhibit;
import org.windtck.engine.internal.certificate.exhibit.Layer;
import org.windtck.engine.internal.certificate.exhibit.Rose;
import org.windtck.engine.internal.certificate.exhibit.Table;
import org.windtck.formats.internal.mast.MastData;

/** Shows the measurements alone: sectors with their fits, and the wind rose. */
final class MastExhibits {
  private static final int SECTORS_IN_A_PLOT = 4;
  private static final int MOST_PLOTS = 36;
  private static final int FEWEST_IN_A_BIN = 3;
  private static final int CURVE_STEPS = 40;

  private MastExhibits() {}

  static List<Exhibit> of(Measurements measured) {
    List<Exhibit> exhibits = new ArrayList<>();
    if (!measured.sectorsByMast().isEmpty()) {
      exhibits.add(sectors(measured));
    }
    measured
        .masts()
        .files()
        .forEach((file, data) -> rose(file, data, measured).ifPresent(exhibits::add));
    measured.sectorsByMast().entrySet().stream()
        .flatMap(each -> fits(each.getKey(), each.getValue()))
        .limit(MOST_PLOTS)
        .forEach(exhibits::add);
    return exhibits;
  }

  private static Table sectors(Measurements measured) {
    List<List<String>> rows = new ArrayList<>();
    measured
        .sectorsByMast()
        .forEach(
            (mast, sectors) ->
                sectors.forEach(
                    each ->
                        rows.add(
                            List.of(
                                mast,
                                ScoreText.degrees(each.sector().centre()),
                                String.valueOf(each.records()),
                                String.valueOf(each.count()),
                                NumberText.fixed(each.meanSpeed(), 2),
                                ScoreText.intensity(each.meanIntensity()),
                                ScoreText.intensity(each.fit().asymptote()),
                                basis(each)))));
    double width = measured.sectorsByMast().values().iterator().next().get(0).sector().width();
    return ScoreTables.capped(
        "Sectors",
        "Sectors are "
            + ScoreText.degrees(width)
            + " wide. Records from "
            + NumberText.of(measured.masts().selection().leastSpeed(), "m/s")
            + " with a σ above zero are counted, and give the other columns.",
        List.of(
            "mast",
            "sector",
            "records",
            "counted",
            "speed (m/s)",
            "mean TI",
            "asymptotic TI",
            "from"),
        rows.size(),
        rows::get);
  }

  private static String basis(SectorTurbulence sector) {
    return switch (sector.fit().basis()) {
      case DECAY -> "fitted decay";
      case FASTER_HALF ->
          "faster half: "
              + (sector.count() < IntensityDecay.FEWEST_FITTED ? "few records" : "no decay");
      case FIT_BELOW_RECORDS -> "faster half: the fit ends below every record";
      case FASTEST_TENTH -> "fastest tenth: TI rises in strong wind";
      case TOO_FEW_RECORDS -> "too few records";
    };
  }

  /** Lists tables that are already by direction, as they were understood. */
  static Optional<Table> rows(Masts masts) {
    List<MastData.Row> rows =
        masts.files().values().stream().flatMap(data -> data.rows().stream()).toList();
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(
            ScoreTables.capped(
                "Masts by direction",
                "TI as a fraction.",
                List.of("mast", "x (m)", "y (m)", "z (m)", "direction", "weight", "TI"),
                rows.size(),
                i -> {
                  MastData.Row row = rows.get(i);
                  Sensor at = row.sensor();
                  return List.of(
                      at.name(),
                      NumberText.fixed(at.x(), 1),
                      NumberText.fixed(at.y(), 1),
                      NumberText.fixed(at.z(), 2),
                      ScoreText.degrees(row.direction()),
                      NumberText.exact(row.weight()),
                      ScoreText.intensity(row.intensity()));
                }));
  }

  private static Optional<Rose> rose(Path file, MastData data, Measurements measured) {
    Map<Double, Double> weights = new TreeMap<>();
    data.rows().forEach(row -> weights.merge(row.direction(), row.weight(), Double::sum));
    List<Sector> sectors =
        data.series().isEmpty()
            ? Measurements.around(List.copyOf(weights.keySet()))
            : Sector.evenly(
                (int) measured.masts().selection().sectors().orElse(Measurements.USUAL_SECTORS));
    for (MastData.Series series : data.series()) {
      measured
          .sort(series, sectors)
          .forEach(
              each -> weights.merge(each.sector().centre(), (double) each.records(), Double::sum));
    }
    double total = weights.values().stream().mapToDouble(weight -> weight).sum();
    return total == 0
        ? Optional.empty()
        : Optional.of(
            new Rose(
                "Wind rose: " + file.getFileName(),
                "The share of "
                    + (data.series().isEmpty()
                        ? "the table's counts"
                        : "all records, at any speed,")
                    + " by the direction that the wind comes from, over all masts in use.",
                sectors.stream()
                    .map(
                        each ->
                            new Rose.Petal(
                                each.centre(),
                                each.width(),
                                weights.getOrDefault(each.centre(), 0.0) / total))
                    .toList()));
  }

  private static Stream<Chart> fits(String mast, List<SectorTurbulence> all) {
    List<SectorTurbulence> fitted =
        all.stream().filter(each -> !Double.isNaN(each.fit().asymptote())).toList();
    return IntStream.iterate(0, i -> i < fitted.size(), i -> i + SECTORS_IN_A_PLOT)
        .mapToObj(
            i -> fit(mast, fitted.subList(i, Math.min(i + SECTORS_IN_A_PLOT, fitted.size()))));
  }

  private static Chart fit(String mast, List<SectorTurbulence> sectors) {
    List<Layer> layers = new ArrayList<>();
    for (int colour = 0; colour < sectors.size(); colour++) {
      SectorTurbulence sector = sectors.get(colour);
      String name =
          ScoreText.degrees(sector.sector().centre())
              + ": "
              + ScoreText.intensity(sector.fit().asymptote());
      List<SectorTurbulence.Bin> bins =
          sector.bins().stream().filter(bin -> bin.count() >= FEWEST_IN_A_BIN).toList();
      double slowest = sector.bins().get(0).speed();
      double span = sector.bins().get(sector.bins().size() - 1).speed() - slowest;
      double[] speeds =
          IntStream.rangeClosed(0, CURVE_STEPS)
              .mapToDouble(i -> slowest + span * i / CURVE_STEPS)
              .toArray();
      layers.add(
          Layer.of(
              name,
              Layer.Mark.POINTS,
              colour,
              Layer.values(bins, SectorTurbulence.Bin::speed),
              Layer.values(bins, SectorTurbulence.Bin::intensity)));
      layers.add(
          Layer.of(
              name,
              sector.fit().basis() == IntensityDecay.Basis.DECAY
                  ? Layer.Mark.LINE
                  : Layer.Mark.DASHED,
              colour,
              speeds,
              DoubleStream.of(speeds).map(sector.fit()::at).toArray()));
    }
    return new Chart(
        "TI against speed: "
            + mast
            + ", "
            + sectors.stream()
                .map(each -> ScoreText.degrees(each.sector().centre()))
                .collect(Collectors.joining(", ")),
        "Points are means of "
            + FEWEST_IN_A_BIN
            + " records or more in steps of 1 m/s. Lines are the fits, with WindTCK's own weights U², and dashed where a mean of the faster records stands in. The legend gives the asymptotes.",
        Axis.linear("mean speed (m/s)"),
        Axis.linear("turbulence intensity"),
        layers);
  }
}
