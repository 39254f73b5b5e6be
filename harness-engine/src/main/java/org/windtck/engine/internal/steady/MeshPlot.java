package org.windtck.engine.internal.steady;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.windtck.analysis.internal.site.MeshConvergence;
import org.windtck.engine.internal.certificate.exhibit.Axis;
import org.windtck.engine.internal.certificate.exhibit.Chart;
import org.windtck.engine.internal.certificate.exhibit.Layer;

/** Plots each mast's TI against the cell size (Casella et al., figure 3). */
final class MeshPlot {
  /** As many as there are colours. */
  private static final int MOST_MASTS = 7;

  private static final int CURVE_STEPS = 12;

  private MeshPlot() {}

  static Chart of(String title, String conversion, List<MeshConvergence> masts) {
    List<MeshConvergence> shown =
        masts.stream()
            .sorted(Comparator.comparingDouble(MeshPlot::largestChange).reversed())
            .limit(MOST_MASTS)
            .toList();
    List<Layer> layers = new ArrayList<>();
    for (int colour = 0; colour < shown.size(); colour++) {
      MeshConvergence mast = shown.get(colour);
      double[] sizes = Layer.values(mast.levels(), MeshConvergence.Level::cellSize);
      double[] values = Layer.values(mast.levels(), MeshConvergence.Level::intensity);
      layers.add(Layer.of(mast.mast(), Layer.Mark.LINE, colour, sizes, values));
      layers.add(Layer.of(mast.mast(), Layer.Mark.POINTS, colour, sizes, values));
      if (Double.isFinite(mast.order())) {
        double[] finer =
            IntStream.rangeClosed(0, CURVE_STEPS)
                .mapToDouble(i -> sizes[0] * i / CURVE_STEPS)
                .toArray();
        double error = values[0] - mast.extrapolated();
        layers.add(
            Layer.of(
                "",
                Layer.Mark.DASHED,
                colour,
                finer,
                DoubleStream.of(finer)
                    .map(
                        size ->
                            mast.extrapolated() + error * Math.pow(size / sizes[0], mast.order()))
                    .toArray()));
      }
    }
    return new Chart(
        title,
        "The mesh is fine enough where a line is level between the two finest meshes."
            + (shown.stream().anyMatch(mast -> Double.isFinite(mast.order()))
                ? " Dashes are Richardson's extrapolation."
                : "")
            + (masts.size() > MOST_MASTS
                ? " These are the "
                    + MOST_MASTS
                    + " of "
                    + masts.size()
                    + " masts that change most."
                : ""),
        Axis.linear("cell size (m)"),
        Axis.linear("modelled TI (" + conversion + ")"),
        layers);
  }

  private static double largestChange(MeshConvergence mast) {
    return mast.levels().stream().mapToDouble(level -> Math.abs(level.change())).max().orElse(0);
  }
}
