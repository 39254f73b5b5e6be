package org.windtck.mann.internal;

import java.util.Arrays;
import org.windtck.analysis.internal.mann.ComponentPair;
import org.windtck.analysis.internal.mann.TensorPlane;
import org.windtck.analysis.internal.mann.WavenumberAxis;

/**
 * For each wavenumber of an octave, the symmetric matrix that turns three independent normal
 * numbers into amplitudes of u, v and w. Its square is the dimensionless tensor, integrated over
 * the wavenumber's cell in k₂ and k₃. Immutable.
 */
final class OctaveFactors {
  private final Octave octave;
  private final int[] knots;

  /** For each knot: the entries of a matrix, then k₃, then k₂ ≥ 0, from fastest to slowest. */
  private final float[][] factors;

  /**
   * Integrates and factorises the tensor.
   *
   * @param step k₁L of the first plane
   */
  OctaveFactors(Octave octave, MannSettings settings, double step) {
    this.octave = octave;
    knots = octave.knots();
    factors = new float[knots.length][];
    double lowest = octave.first() * step;
    double highest = octave.last() * step;
    WavenumberAxis k2 = octave.lateral().quadrature(lowest, highest, settings.compensation());
    WavenumberAxis k3 = octave.vertical().quadrature(lowest, highest, settings.compensation());
    double[][] lateral = octave.lateral().cellWeights(k2, settings, lowest);
    float[][] vertical = byNode(octave.vertical().cellWeights(k3, settings, lowest));
    for (int i = 0; i < knots.length; i++) {
      factors[i] =
          integrate(new TensorPlane(settings.gamma(), knots[i] * step, k2, k3), lateral, vertical);
      new MatrixRoot().replaceAll(factors[i]);
    }
  }

  Octave octave() {
    return octave;
  }

  /** Returns the length of a plane's factors. */
  int size() {
    return factors[0].length;
  }

  /** Writes a plane's factors into an array of {@link #size}. */
  void interpolate(int plane, float[] into) {
    int found = Arrays.binarySearch(knots, plane);
    if (found >= 0) {
      System.arraycopy(factors[found], 0, into, 0, into.length);
      return;
    }
    int above = -found - 1;
    float share = (float) (plane - knots[above - 1]) / (knots[above] - knots[above - 1]);
    float[] lower = factors[above - 1];
    float[] upper = factors[above];
    for (int i = 0; i < into.length; i++) {
      into[i] = lower[i] + share * (upper[i] - lower[i]);
    }
  }

  /** Turns [cell][node] into [node][cell], with the negative nodes after the positive ones. */
  private static float[][] byNode(double[][] weights) {
    int cells = weights.length;
    int nodes = weights[0].length;
    float[][] result = new float[2 * nodes][cells];
    for (int node = 0; node < nodes; node++) {
      for (int cell = 0; cell < cells; cell++) {
        result[node][cell] = (float) weights[cell][node];
        result[nodes + node][cell] = (float) weights[(cells - cell) % cells][node];
      }
    }
    return result;
  }

  private float[] integrate(TensorPlane tensor, double[][] lateral, float[][] vertical) {
    int rows = octave.vertical().cells();
    float[] matrices = new float[octave.storedColumns() * rows * ComponentPair.COUNT];
    double[] across = new double[lateral[0].length];
    double[] up = new double[vertical.length];
    for (int column = 0; column < octave.storedColumns(); column++) {
      double[] direct = lateral[column];
      double[] mirrored = lateral[(lateral.length - column) % lateral.length];
      for (ComponentPair pair : ComponentPair.values()) {
        double parity = pair.isOdd() ? -1 : 1;
        Arrays.setAll(across, node -> direct[node] + parity * mirrored[node]);
        float[] overK2 = tensor.sumLaterally(pair, across);
        Arrays.setAll(up, node -> overK2[node]);
        float[] overBoth = TensorPlane.combine(vertical, up);
        for (int row = 0; row < rows; row++) {
          matrices[(column * rows + row) * ComponentPair.COUNT + pair.ordinal()] = overBoth[row];
        }
      }
    }
    return matrices;
  }
}
