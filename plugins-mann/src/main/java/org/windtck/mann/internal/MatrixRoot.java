package org.windtck.mann.internal;

import org.windtck.analysis.internal.mann.ComponentPair;

/**
 * Symmetric square roots of 3 × 3 matrices, by Jacobi rotations. A box needs millions, so this
 * allocates nothing, unlike a general eigensolver. Not thread-safe.
 */
final class MatrixRoot {
  private static final ComponentPair[] PAIRS = ComponentPair.values();
  private static final int MOST_SWEEPS = 12;

  private final double[][] matrix = new double[3][3];
  private final double[][] vectors = new double[3][3];

  /**
   * Replaces matrices by their roots. The small negative eigenvalues that the integration can leave
   * are taken as zero.
   *
   * @param entries one matrix after another, each in the order of {@link ComponentPair}
   */
  void replaceAll(float[] entries) {
    for (int at = 0; at < entries.length; at += ComponentPair.COUNT) {
      replace(entries, at);
    }
  }

  private void replace(float[] entries, int at) {
    for (ComponentPair pair : PAIRS) {
      int i = pair.first().ordinal();
      int j = pair.second().ordinal();
      matrix[i][j] = entries[at + pair.ordinal()];
      matrix[j][i] = matrix[i][j];
      vectors[i][j] = i == j ? 1 : 0;
      vectors[j][i] = vectors[i][j];
      entries[at + pair.ordinal()] = 0;
    }
    double negligible = 1e-7 * Math.abs(matrix[0][0] + matrix[1][1] + matrix[2][2]);
    for (int sweep = 0; sweep < MOST_SWEEPS && offDiagonal() > negligible; sweep++) {
      rotate(0, 2);
      rotate(0, 1);
      rotate(1, 2);
    }
    for (int k = 0; k < 3; k++) {
      double[] vector = vectors[k];
      double root = Math.sqrt(Math.max(0, matrix[k][k]));
      for (ComponentPair pair : PAIRS) {
        entries[at + pair.ordinal()] +=
            (float) (root * vector[pair.first().ordinal()] * vector[pair.second().ordinal()]);
      }
    }
  }

  private double offDiagonal() {
    return Math.abs(matrix[0][1]) + Math.abs(matrix[0][2]) + Math.abs(matrix[1][2]);
  }

  /** Turns the axes p and q so that their entry vanishes. */
  private void rotate(int p, int q) {
    double entry = matrix[p][q];
    if (entry == 0) {
      return;
    }
    double gap = (matrix[q][q] - matrix[p][p]) / 2;
    double tan = entry / (gap + Math.copySign(Math.sqrt(gap * gap + entry * entry), gap));
    double cos = 1 / Math.sqrt(1 + tan * tan);
    double sin = tan * cos;
    int r = 3 - p - q;
    matrix[p][p] -= tan * entry;
    matrix[q][q] += tan * entry;
    matrix[p][q] = 0;
    matrix[q][p] = 0;
    matrix[p][r] = cos * matrix[r][p] - sin * matrix[r][q];
    matrix[q][r] = sin * matrix[r][p] + cos * matrix[r][q];
    matrix[r][p] = matrix[p][r];
    matrix[r][q] = matrix[q][r];
    for (int i = 0; i < 3; i++) {
      double before = vectors[p][i];
      vectors[p][i] = cos * before - sin * vectors[q][i];
      vectors[q][i] = sin * before + cos * vectors[q][i];
    }
  }
}
