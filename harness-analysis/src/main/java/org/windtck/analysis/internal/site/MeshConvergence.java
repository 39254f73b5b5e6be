package org.windtck.analysis.internal.site;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * How one mast's modelled intensity changes with the mesh.
 *
 * @param levels finest first
 * @param order the observed order p of TI = TI₀ + c hᵖ through the three finest meshes; NaN with
 *     fewer, or where they do not converge steadily
 * @param extrapolated Richardson's TI₀, or NaN likewise
 */
public record MeshConvergence(String mast, List<Level> levels, double order, double extrapolated) {
  private static final double LEAST_ORDER = 0.25;
  private static final double MOST_ORDER = 8;

  /**
   * The result on one mesh.
   *
   * @param change the intensity's relative difference from the finest mesh's
   */
  public record Level(double cellSize, double intensity, double change) {}

  /**
   * Tabulates each mast, over the directions that every run has, so that a gap in one run does not
   * pass for an effect of its mesh.
   *
   * @param runs by cell size, in any one unit
   */
  public static List<MeshConvergence> of(Map<Double, List<Comparison>> runs) {
    Map<List<?>, Long> uses =
        runs.values().stream()
            .flatMap(List::stream)
            .collect(Collectors.groupingBy(MeshConvergence::place, Collectors.counting()));
    Map<String, List<Level>> byMast = new LinkedHashMap<>();
    new TreeMap<>(runs)
        .forEach(
            (size, run) -> {
              List<Comparison> shared =
                  run.stream().filter(c -> uses.getOrDefault(place(c), 0L) == runs.size()).toList();
              for (MastScore mast :
                  shared.isEmpty() ? List.<MastScore>of() : SiteScore.of(shared).masts()) {
                List<Level> levels = byMast.computeIfAbsent(mast.mast(), name -> new ArrayList<>());
                double change =
                    levels.isEmpty() ? 0 : mast.modelled() / levels.get(0).intensity() - 1;
                levels.add(new Level(size, mast.modelled(), change));
              }
            });
    return byMast.entrySet().stream()
        .map(e -> extrapolate(e.getKey(), List.copyOf(e.getValue())))
        .toList();
  }

  private static List<?> place(Comparison comparison) {
    return List.of(comparison.mast(), comparison.direction());
  }

  private static MeshConvergence extrapolate(String mast, List<Level> levels) {
    if (levels.size() >= 3) {
      double fine = levels.get(0).intensity();
      double step = levels.get(1).intensity() - fine;
      double ratio = (levels.get(2).intensity() - fine) / step;
      double middle = levels.get(1).cellSize() / levels.get(0).cellSize();
      double coarse = levels.get(2).cellSize() / levels.get(0).cellSize();
      UnivariateFunction misfit =
          p -> (Math.pow(coarse, p) - 1) / (Math.pow(middle, p) - 1) - ratio;
      if (misfit.value(LEAST_ORDER) < 0 && misfit.value(MOST_ORDER) > 0) {
        double order = new BrentSolver(1e-9).solve(200, misfit, LEAST_ORDER, MOST_ORDER);
        return new MeshConvergence(
            mast, levels, order, fine - step / (Math.pow(middle, order) - 1));
      }
    }
    return new MeshConvergence(mast, levels, Double.NaN, Double.NaN);
  }
}
