package org.windtck.engine.internal.steady;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.windtck.analysis.internal.measured.Compass;
import org.windtck.analysis.internal.site.IntensityDecay;
import org.windtck.analysis.internal.site.Sector;
import org.windtck.analysis.internal.site.SectorTurbulence;
import org.windtck.api.Sensor;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.formats.internal.mast.MastData;

/** What the masts show by direction, with ten-minute records sorted into sectors. */
public final class Measurements {
  static final int USUAL_SECTORS = 12;

  /** Fewer even runs than this are too far apart to stand for the directions between them. */
  private static final int FEWEST_AROUND = 6;

  private final Masts masts;
  private final List<Observation> observations = new ArrayList<>();
  private final List<Gap> gaps = new ArrayList<>();
  private final Map<String, List<SectorTurbulence>> sectorsByMast = new LinkedHashMap<>();

  /** Sorts records around a model's directions, unless the plan chooses or there are none. */
  public Measurements(Masts masts, List<Double> modelDirections) {
    this.masts = masts;
    List<MastData.Row> rows =
        masts.files().values().stream().flatMap(data -> data.rows().stream()).toList();
    List<MastData.Series> records =
        masts.files().values().stream().flatMap(data -> data.series().stream()).toList();
    Map<String, Double> totals = new HashMap<>();
    rows.forEach(row -> totals.merge(row.sensor().name(), row.weight(), Double::sum));
    List<Sector> sectors = records.isEmpty() ? List.of() : sectors(modelDirections);
    for (MastData.Series series : records) {
      List<SectorTurbulence> own = sort(series, sectors);
      sectorsByMast.put(series.sensor().name(), own);
      // Records in directions that the model leaves out still count, unless the plan drops them.
      int total =
          count(masts.selection().directions().isEmpty() ? sort(series, Sector.evenly(1)) : own);
      if (total > 0) {
        totals.put(series.sensor().name(), (double) total);
      } else {
        gaps.add(
            new Gap(
                series.sensor().name(),
                "any direction",
                0,
                "it has no record from "
                    + NumberText.of(masts.selection().leastSpeed(), "m/s")
                    + " with a σ above zero"));
      }
    }
    for (MastData.Row row : rows) {
      double whole = Objects.requireNonNull(totals.get(row.sensor().name())) * totals.size();
      observations.add(
          new Observation(
              row.sensor(),
              row.direction(),
              row.weight() / whole,
              row.intensity(),
              true,
              row.turning()));
    }
    for (MastData.Series series : records) {
      Double total = totals.get(series.sensor().name());
      if (total != null) {
        add(series, total, total * totals.size());
      }
    }
  }

  private List<Sector> sectors(List<Double> modelDirections) {
    SiteSettings.Selection selection = masts.selection();
    if (selection.sectors().isPresent()) {
      return Sector.evenly((int) selection.sectors().getAsLong()).stream()
          .filter(each -> masts.isSelected(each.centre()))
          .toList();
    }
    List<Double> centres =
        selection.directions().isEmpty()
            ? modelDirections.stream()
                .map(each -> new Sector(each, 1).centre())
                .distinct()
                .sorted()
                .toList()
            : selection.directions();
    return centres.isEmpty() ? Sector.evenly(USUAL_SECTORS) : around(centres);
  }

  /** Takes rising directions. Those that go evenly round the compass share all of it. */
  static List<Sector> around(List<Double> centres) {
    double step = 360.0 / centres.size();
    boolean even =
        centres.size() >= FEWEST_AROUND
            && IntStream.range(0, centres.size())
                .allMatch(i -> Math.abs(centres.get(i) - centres.get(0) - i * step) < 1e-6);
    return even
        ? centres.stream().map(centre -> new Sector(centre, step)).toList()
        : Sector.around(centres);
  }

  List<SectorTurbulence> sort(MastData.Series series, List<Sector> sectors) {
    return SectorTurbulence.of(
        sectors,
        series.speeds(),
        series.sigmas(),
        masts.inflowAt(series).orElse(series.directions()),
        masts.selection().leastSpeed());
  }

  private static int count(List<SectorTurbulence> sectors) {
    return sectors.stream().mapToInt(SectorTurbulence::count).sum();
  }

  /** Averages, record by record, how far the wind has turned since the inflow's mast. */
  private double turning(MastData.Series series, Sector sector) {
    double[] inflow = masts.inflowAt(series).orElse(new double[0]);
    double[] turns =
        IntStream.range(0, inflow.length)
            .filter(
                i ->
                    sector.contains(inflow[i])
                        && series.speeds()[i] >= masts.selection().leastSpeed())
            .mapToDouble(i -> series.directions()[i] - inflow[i])
            .filter(Double::isFinite)
            .toArray();
    return turns.length < IntensityDecay.FEWEST_RECORDS
        ? Double.NaN
        : Math.IEEEremainder(Compass.mean(turns), 360);
  }

  private void add(MastData.Series series, double total, double whole) {
    Sensor sensor = series.sensor();
    List<SectorTurbulence> own = Objects.requireNonNull(sectorsByMast.get(sensor.name()));
    for (SectorTurbulence each : own) {
      double direction = each.sector().centre();
      if (!Double.isNaN(each.fit().asymptote())) {
        observations.add(
            new Observation(
                sensor,
                direction,
                each.count() / whole,
                each.fit().asymptote(),
                each.count() >= IntensityDecay.FEWEST_FITTED,
                turning(series, each.sector())));
      } else if (each.count() > 0) {
        gaps.add(
            new Gap(
                sensor.name(),
                ScoreText.degrees(direction),
                each.count() / whole,
                "the sector has fewer than " + IntensityDecay.FEWEST_RECORDS + " records"));
      }
    }
    if (count(own) < total) {
      gaps.add(
          new Gap(
              sensor.name(),
              "other directions",
              (total - count(own)) / whole,
              "the records lie outside the "
                  + ScoreText.degrees(own.get(0).sector().width())
                  + " sectors around the model's directions"));
    }
  }

  /** Returns what a model is asked for, in the files' order. */
  public List<Observation> observations() {
    return List.copyOf(observations);
  }

  List<Gap> gaps() {
    return List.copyOf(gaps);
  }

  Masts masts() {
    return masts;
  }

  Map<String, List<SectorTurbulence>> sectorsByMast() {
    return sectorsByMast;
  }
}
