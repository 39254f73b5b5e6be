package org.windtck.engine.internal.steady;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.windtck.analysis.internal.site.Comparison;
import org.windtck.analysis.internal.site.Conversion;
import org.windtck.analysis.internal.site.MeshConvergence;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.exhibit.Exhibit;
import org.windtck.engine.internal.certificate.exhibit.Table;

/** Shows whether the models' meshes are good enough. */
final class MeshTables {
  private MeshTables() {}

  /** Returns a table and a plot for each series of runs that has two resolutions or more. */
  static List<Exhibit> convergence(List<ScoredFlowModel> models) {
    Map<String, NavigableMap<Double, ScoredFlowModel>> series = new TreeMap<>();
    for (ScoredFlowModel model : models) {
      SiteSettings.Mesh mesh = model.settings().mesh();
      mesh.cellSize()
          .ifPresent(
              size ->
                  series.computeIfAbsent(mesh.series(), name -> new TreeMap<>()).put(size, model));
    }
    return series.values().stream()
        .filter(runs -> runs.size() > 1)
        .flatMap(MeshTables::convergence)
        .toList();
  }

  private static Stream<Exhibit> convergence(NavigableMap<Double, ScoredFlowModel> runs) {
    ScoredFlowModel finest = runs.firstEntry().getValue();
    Conversion conversion = Score.best(finest);
    Map<Double, List<Comparison>> comparisons = new TreeMap<>();
    List<String> header = new ArrayList<>(List.of("mast"));
    runs.forEach(
        (size, model) -> {
          header.add("TI, " + NumberText.of(size, "m") + " cells");
          if (!comparisons.isEmpty()) {
            header.add("change");
          }
          comparisons.put(size, model.comparisons(conversion));
        });
    boolean extrapolated = runs.size() > 2;
    if (extrapolated) {
      header.addAll(List.of("order", "extrapolated TI"));
    }
    List<MeshConvergence> masts = MeshConvergence.of(comparisons);
    Table table =
        new Table(
            "Mesh convergence: "
                + runs.values().stream()
                    .map(ScoredFlowModel::name)
                    .collect(Collectors.joining(", ")),
            "Modelled TI ("
                + finest.label(conversion)
                + ") by cell size, over the directions that all runs have, with its change from the finest mesh."
                + (extrapolated
                    ? " The order and Richardson's extrapolation are given where the three finest converge steadily."
                    : ""),
            header,
            masts.stream().map(mast -> row(mast, extrapolated)).toList());
    return Stream.of(table, MeshPlot.of(table.title(), finest.label(conversion), masts));
  }

  private static List<String> row(MeshConvergence mast, boolean extrapolated) {
    List<String> row =
        new ArrayList<>(
            List.of(mast.mast(), ScoreText.intensity(mast.levels().get(0).intensity())));
    mast.levels().stream()
        .skip(1)
        .forEach(
            level ->
                row.addAll(
                    List.of(
                        ScoreText.intensity(level.intensity()),
                        ScoreText.percent(level.change()))));
    if (extrapolated) {
      row.addAll(
          List.of(NumberText.fixed(mast.order(), 2), ScoreText.intensity(mast.extrapolated())));
    }
    return row;
  }

  static Optional<Table> walls(List<ScoredFlowModel> models) {
    List<List<String>> rows =
        models.stream()
            .flatMap(
                model ->
                    model.wall().stream()
                        .map(
                            wall ->
                                List.of(
                                    model.name(),
                                    NumberText.of(wall.roughnessLength()),
                                    NumberText.of(wall.sandGrainHeight()),
                                    NumberText.of(wall.leastNodeHeight()),
                                    NumberText.of(wall.firstNodeHeight()),
                                    wall.holds() ? "holds" : "too low")))
            .toList();
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Table(
                "Wall roughness",
                "A sand-grain wall function, with k_s = 20 z₀, needs the first node above 0.4 k_s. The check changes no verdict.",
                List.of("model", "z₀ (m)", "k_s (m)", "0.4 k_s (m)", "first node (m)", "check"),
                rows));
  }
}
