package org.windtck.engine.internal.steady;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.windtck.api.InputException;
import org.windtck.api.Sensor;
import org.windtck.api.SteadyFlow;
import org.windtck.api.SteadySource;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.exhibit.Exhibit;
import org.windtck.engine.internal.certificate.exhibit.GridMap;
import org.windtck.engine.internal.certificate.exhibit.Shortlist;
import org.windtck.engine.internal.examination.ConfiguredSource;
import org.windtck.engine.internal.source.SourceCalls;
import org.windtck.engine.internal.source.SourceFailure;

/**
 * One model's maps of TI, for its most frequent directions. Nothing that happens here changes a
 * verdict.
 *
 * @param missing the directions that have no map, by the reason
 */
record SiteMaps(String model, List<GridMap> maps, Map<String, List<Double>> missing) {
  private static final int MOST_OF_A_MODEL = 3;
  private static final int MOST_IN_A_REPORT = 6;

  static SiteMaps ask(ConfiguredSource<SteadySource> configured, ScoredFlowModel model) {
    SiteMaps found = new SiteMaps(model.name(), new ArrayList<>(), new LinkedHashMap<>());
    if (!model.settings().mapped()) {
      return found;
    }
    try (SourceCalls calls = configured.serialCalls()) {
      boolean broken = false;
      for (double direction : model.directions()) {
        if (broken || found.maps.size() == MOST_OF_A_MODEL) {
          found.miss(
              direction,
              broken
                  ? "the source was not asked again after it failed"
                  : "a model gets "
                      + MOST_OF_A_MODEL
                      + " maps at most; choose others with 'directions'");
          continue;
        }
        try {
          found.add(calls, configured.source(), model, direction);
        } catch (InputException fault) {
          found.miss(direction, String.valueOf(fault.getMessage()));
        } catch (SourceFailure failure) {
          found.miss(direction, String.valueOf(failure.getMessage()));
          broken = true;
        }
      }
    }
    return found;
  }

  private void add(SourceCalls calls, SteadySource source, ScoredFlowModel scored, double direction)
      throws SourceFailure {
    String work = "its map";
    List<String> known = calls.call(work, () -> List.copyOf(source.notes()));
    List<Sensor> corners = calls.call(work, () -> List.copyOf(source.mapCorners(direction)));
    if (corners.isEmpty()) {
      miss(
          direction,
          calls.call(work, () -> Objects.requireNonNull(source.mapGapReason(direction))));
      return;
    }
    MapGrid grid = new MapGrid(scored, corners);
    List<Sensor> places = grid.places();
    List<Optional<SteadyFlow>> flows =
        calls.call(work, () -> List.copyOf(source.mapFlows(places, direction)));
    if (flows.size() != places.size()) {
      throw new SourceFailure(
          "mapFlows gave " + flows.size() + " values for " + places.size() + " places", "");
    }
    // What the source has read or assumed for the map alone is told with the map.
    String notes =
        calls.call(
            work,
            () ->
                source.notes().stream()
                    .filter(note -> !known.contains(note))
                    .map(note -> " " + note)
                    .collect(Collectors.joining()));
    grid.map(flows, direction, notes)
        .ifPresentOrElse(
            maps::add,
            () ->
                miss(
                    direction,
                    "the model has no value at "
                        + NumberText.of(places.get(0).z(), "m")
                        + " above ground, as below the first cell centre or above the mesh; set 'map-height'"));
  }

  private void miss(double direction, String reason) {
    missing.computeIfAbsent(reason, key -> new ArrayList<>()).add(direction);
  }

  /** Shows each model's first map before any second one, and says what has no map and why. */
  static List<Exhibit> exhibits(List<SiteMaps> ranked) {
    List<GridMap> shown =
        Shortlist.inTurns(ranked.stream().map(SiteMaps::maps).toList(), MOST_IN_A_REPORT);
    List<List<String>> rows = new ArrayList<>();
    for (SiteMaps each : ranked) {
      each.missing.forEach(
          (reason, directions) ->
              rows.add(
                  List.of(
                      each.model,
                      ScoreText.some(
                          directions.stream().sorted().map(ScoreText::degrees).toList(), ", "),
                      reason)));
      long cut = each.maps.stream().filter(map -> !shown.contains(map)).count();
      if (cut > 0) {
        rows.add(
            List.of(
                each.model,
                cut + " more",
                "a report holds " + MOST_IN_A_REPORT + " maps at most; score this model alone"));
      }
    }
    List<Exhibit> exhibits = new ArrayList<>(shown);
    if (!rows.isEmpty()) {
      exhibits.add(
          ScoreTables.capped(
              "Cases without a map",
              "",
              List.of("model", "directions", "why"),
              rows.size(),
              rows::get));
    }
    return exhibits;
  }
}
