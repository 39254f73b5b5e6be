package org.windtck.analysis.internal.mann;

/**
 * The dimensionless tensor at one k₁, sampled at the nodes of two quadrature rules. Only k₂ &gt; 0
 * is held, since each entry is even or odd in k₂. Immutable.
 */
public final class TensorPlane {
  private final WavenumberAxis lateral;
  private final WavenumberAxis vertical;

  /** As [pair][k₂][k₃], with the positive k₃ first and then their negatives. */
  private final float[][][] samples;

  /** Samples the tensor at k₁L &gt; 0. */
  public TensorPlane(double gamma, double k1, WavenumberAxis lateral, WavenumberAxis vertical) {
    this.lateral = lateral;
    this.vertical = vertical;
    double[] k2 = lateral.nodes();
    double[] k3 = vertical.nodes();
    samples = new float[ComponentPair.COUNT][k2.length][2 * k3.length];
    for (int i = 0; i < k2.length; i++) {
      sampleRow(gamma, k1, k2[i], k3, i);
    }
  }

  private void sampleRow(double gamma, double k1, double k2, double[] k3, int row) {
    double[] tensor = new double[ComponentPair.COUNT];
    for (int j = 0; j < 2 * k3.length; j++) {
      MannTensor.evaluate(gamma, k1, k2, j < k3.length ? k3[j] : -k3[j - k3.length], tensor);
      for (int pair = 0; pair < tensor.length; pair++) {
        samples[pair][row][j] = (float) tensor[pair];
      }
    }
  }

  /**
   * Sums an entry over the positive k₂, with a weight for each.
   *
   * @return a sum for each positive node of k₃, followed by one for each negative node
   */
  public float[] sumLaterally(ComponentPair pair, double[] weights) {
    return combine(samples[pair.ordinal()], weights);
  }

  /** Returns Σ weights[i] rows[i]. */
  public static float[] combine(float[][] rows, double[] weights) {
    float[] sum = new float[rows[0].length];
    for (int i = 0; i < rows.length; i++) {
      float weight = (float) weights[i];
      float[] row = rows[i];
      for (int j = 0; j < sum.length; j++) {
        sum[j] += weight * row[j];
      }
    }
    return sum;
  }

  /**
   * Returns ∫∫ Φ e^(i(k₂dy + k₃dz)) dk₂dk₃ for separations in units of L, as [pair][real,
   * imaginary].
   */
  double[][] crossSpectra(double dy, double dz) {
    WavenumberAxis.Weights across = lateral.weights(dy);
    WavenumberAxis.Weights up = vertical.weights(dz);
    int half = vertical.size();
    double[][] result = new double[ComponentPair.COUNT][];
    for (ComponentPair pair : ComponentPair.values()) {
      float[] row = sumLaterally(pair, pair.isOdd() ? across.sin() : across.cos());
      double real = 0;
      double imaginary = 0;
      for (int j = 0; j < half; j++) {
        real += 2 * up.cos()[j] * (row[j] + row[half + j]);
        imaginary += 2 * up.sin()[j] * (row[j] - row[half + j]);
      }
      result[pair.ordinal()] =
          pair.isOdd() ? new double[] {-imaginary, real} : new double[] {real, imaginary};
    }
    return result;
  }
}
