package org.windtck.mann.internal;

import java.util.OptionalDouble;
import org.windtck.analysis.internal.mann.WavenumberAxis;
import org.windtck.analysis.internal.spectral.Fourier;

/**
 * The periodic box along y or z: the grid's nodes and the padding after them.
 *
 * @param nodes the grid's nodes
 * @param cells nodes and padding together, which is the length of the transform
 * @param spacing between nodes, in units of L
 */
record PaddedAxis(int nodes, int cells, double spacing) {
  /** All coherences are below 0.01 beyond this many times 1/k₁. */
  private static final double COHERENT_RANGE = 9;

  /**
   * In units of L. The coherence that is left here varies too slowly for the wrap to disturb it.
   */
  private static final double WIDEST_GAP = 40;

  /** A fine grid is small against L, and a gap of this many times its size serves as well. */
  private static final int WIDEST_GAP_IN_GRIDS = 8;

  /** That limit is kept between these numbers of cells: fewer save nothing, more cost too much. */
  private static final int CHEAP_GAP = 72;

  private static final int COSTLY_GAP = 256;

  /** Without compensation the spectrum ends abruptly, and its covariance rings over many cells. */
  private static final int RINGING_CELLS = 16;

  private static final double PANEL_GROWTH = 0.7;

  /**
   * Pads a grid by a factor or, without one, by the distance over which the wind is coherent.
   *
   * @param length L in metres
   * @param k1 the lowest k₁L to be served
   */
  static PaddedAxis of(GridAxis grid, double length, double k1, MannSettings settings) {
    OptionalDouble factor = settings.padding();
    int nodes = grid.nodes();
    double spacing = grid.spacing() / length;
    if (nodes == 1) {
      return new PaddedAxis(1, 1, 0);
    }
    if (factor.isPresent()) {
      return new PaddedAxis(nodes, (int) Math.ceil(nodes * factor.getAsDouble() - 1e-9), spacing);
    }
    double gap = Math.min(WIDEST_GAP, COHERENT_RANGE / k1) / spacing;
    if (!settings.compensation()) {
      gap = Math.max(gap, Math.max(nodes, RINGING_CELLS));
    }
    int limit =
        Math.max(Math.max(CHEAP_GAP, nodes), Math.min(COSTLY_GAP, WIDEST_GAP_IN_GRIDS * nodes));
    int padding = (int) Math.ceil(Math.min(gap, limit));
    return new PaddedAxis(nodes, Fourier.quickLength(nodes + padding), spacing);
  }

  /**
   * Returns the quadrature rule for a range of k₁L. With compensation it runs on past the grid's
   * Nyquist wavenumber, and {@link #cellWeights} folds that part back.
   */
  WavenumberAxis quadrature(double lowestK1, double highestK1, boolean compensation) {
    double end = WavenumberAxis.reach(highestK1);
    if (nodes > 1) {
      double nyquist = Math.PI / spacing;
      end = compensation ? Math.max(end, 20 * nyquist) : nyquist;
    }
    return WavenumberAxis.of(lowestK1, end, PANEL_GROWTH);
  }

  /**
   * Returns the share of each quadrature node that each wavenumber of the box takes, as
   * [cell][node]. The node −k has the same share in the mirrored cell.
   *
   * <p>The kernel around each wavenumber enters through its transform, a window on the covariances
   * at the grid's lags. Since only whole lags enter, every alias of a wavenumber falls into its
   * cell.
   */
  double[][] cellWeights(WavenumberAxis rule, MannSettings settings, double k1) {
    double sufficiency =
        settings.compensation() ? Math.min(1, (cells - nodes) * spacing * k1 / COHERENT_RANGE) : 0;
    double[][] lags = new double[rule.size()][2 * cells];
    for (int lag = 0; lag < cells; lag++) {
      // The negative lags are the conjugates: count each positive one twice and keep the real part.
      double window =
          (lag == 0 ? 1 : 2)
              * settings.integration().window(lag, nodes, cells, sufficiency)
              / cells;
      WavenumberAxis.Weights weights = rule.weights(lag * spacing);
      for (int node = 0; node < lags.length; node++) {
        lags[node][2 * lag] = window * weights.cos()[node];
        lags[node][2 * lag + 1] = window * weights.sin()[node];
      }
    }
    Transforms.forwardEach(lags);
    double[][] shares = new double[cells][rule.size()];
    for (int cell = 0; cell < cells; cell++) {
      for (int node = 0; node < lags.length; node++) {
        shares[cell][node] = lags[node][2 * cell];
      }
    }
    return shares;
  }
}
