package org.windtck.engine.internal.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.windtck.analysis.internal.site.Comparison;
import org.windtck.analysis.internal.site.Conversion;
import org.windtck.analysis.internal.site.MeshConvergence;
import org.windtck.engine.internal.exhibit.Table;
import org.windtck.engine.internal.plan.SiteSettings;
import org.windtck.engine.internal.result.Figures;

/** Shows whether the models' meshes are good enough. */
final class MeshTables {
  private MeshTables() {}

  /** Returns a table for each series of runs that has two resolutions or more. */
  static List<Table> convergence(List<Model> models) {
    Map<String, NavigableMap<Double, Model>> series = new TreeMap<>();
    for (Model model : models) {
      SiteSettings.Mesh mesh = model.settings().mesh();
      mesh.cellSize()
          .ifPresent(
              size ->
                  series.computeIfAbsent(mesh.series(), name -> new TreeMap<>()).put(size, model));
    }
    return series.values().stream()
        .filter(runs -> runs.size() > 1)
        .map(MeshTables::convergence)
        .toList();
  }

  private static Table convergence(NavigableMap<Double, Model> runs) {
    Model finest = runs.firstEntry().getValue();
    Conversion conversion = Score.best(finest);
    Map<Double, List<Comparison>> comparisons = new TreeMap<>();
    List<String> header = new ArrayList<>(List.of("mast"));
    runs.forEach(
        (size, model) -> {
          header.add("TI at " + Figures.of(size, "m"));
          if (!comparisons.isEmpty()) {
            header.add("change");
          }
          comparisons.put(size, model.comparisons(conversion));
        });
    boolean extrapolated = runs.size() > 2;
    if (extrapolated) {
      header.addAll(List.of("order", "TI at 0 m"));
    }
    return new Table(
        "Mesh convergence: "
            + runs.values().stream().map(Model::name).collect(Collectors.joining(", ")),
        "Modelled TI ("
            + finest.label(conversion)
            + ") by cell size, over the directions that all runs have, with its change from the finest mesh."
            + (extrapolated
                ? " The order and Richardson's extrapolation are given where the three finest converge steadily."
                : ""),
        header,
        MeshConvergence.of(comparisons).stream().map(mast -> row(mast, extrapolated)).toList());
  }

  private static List<String> row(MeshConvergence mast, boolean extrapolated) {
    List<String> row =
        new ArrayList<>(List.of(mast.mast(), Words.intensity(mast.levels().get(0).intensity())));
    mast.levels().stream()
        .skip(1)
        .forEach(
            level ->
                row.addAll(
                    List.of(Words.intensity(level.intensity()), Words.percent(level.change()))));
    if (extrapolated) {
      row.addAll(List.of(Words.fixed(mast.order(), 2), Words.intensity(mast.extrapolated())));
    }
    return row;
  }

  static Optional<Table> walls(List<Model> models) {
    List<List<String>> rows =
        models.stream()
            .flatMap(
                model ->
                    model.wall().stream()
                        .map(
                            wall ->
                                List.of(
                                    model.name(),
                                    Figures.of(wall.roughnessLength()),
                                    Figures.of(wall.sandGrainHeight()),
                                    Figures.of(wall.leastNodeHeight()),
                                    Figures.of(wall.firstNodeHeight()),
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
