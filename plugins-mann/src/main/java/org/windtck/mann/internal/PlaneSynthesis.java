package org.windtck.mann.internal;

import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jtransforms.fft.FloatFFT_1D;
import org.windtck.analysis.internal.mann.ComponentPair;

/**
 * Draws the random amplitudes of a plane of constant k₁ and transforms them from (k₂, k₃) to the
 * grid. Not thread-safe: it holds the work space.
 *
 * <p>The wind carries the box past the grid, so x = −Ut. A wave e^(i(k₁x + k₂y + k₃z)) is thus the
 * conjugate of e^(i(ωt − k₂y − k₃z)): the transforms are forward in y and z, and inverse in time.
 */
final class PlaneSynthesis {
  private final OctaveFactors factors;
  private final int columns;
  private final int rows;
  private final FloatFFT_1D lateralPlan;
  private final FloatFFT_1D verticalPlan;
  private final float[] matrices;
  private final float[] noise;

  /** One k₂, as [component][complex k₃]. */
  private final float[][] column;

  /** As [component][node in z][complex k₂ or y]. Rows in the padding are never transformed. */
  private final float[][][] field;

  PlaneSynthesis(OctaveFactors factors) {
    this.factors = factors;
    columns = factors.octave().lateral().cells();
    rows = factors.octave().vertical().cells();
    lateralPlan = Transforms.plan(columns);
    verticalPlan = Transforms.plan(rows);
    matrices = new float[factors.size()];
    noise = new float[6 * rows];
    column = new float[3][2 * rows];
    field = new float[3][factors.octave().vertical().nodes()][2 * columns];
  }

  /**
   * Returns the plane as [component][node in z][complex node in y], valid until the next call. The
   * real and the imaginary part each have the dimensionless spectrum as their variance.
   */
  float[][][] draw(long seed, int plane) {
    ZigguratSampler.NormalizedGaussian normal = stream(seed, plane);
    factors.interpolate(plane, matrices);
    for (int k2 = 0; k2 < columns; k2++) {
      for (int i = 0; i < noise.length; i++) {
        noise[i] = (float) normal.sample();
      }
      colour(k2);
      for (int c = 0; c < 3; c++) {
        verticalPlan.complexForward(column[c]);
        for (int z = 0; z < field[c].length; z++) {
          field[c][z][2 * k2] = column[c][2 * z];
          field[c][z][2 * k2 + 1] = column[c][2 * z + 1];
        }
      }
    }
    for (float[][] component : field) {
      for (float[] row : component) {
        lateralPlan.complexForward(row);
      }
    }
    return field;
  }

  /** Each plane has a stream of its own, so that no result depends on how work is shared out. */
  private static ZigguratSampler.NormalizedGaussian stream(long seed, int plane) {
    SplitMix64 mixer = new SplitMix64(new SplitMix64(seed).nextLong() ^ plane);
    return ZigguratSampler.NormalizedGaussian.of(
        new XoShiRo256PlusPlus(
            mixer.nextLong(), mixer.nextLong(), mixer.nextLong(), mixer.nextLong()));
  }

  /** Multiplies the noise by the factors of one k₂. */
  private void colour(int k2) {
    float mirror = 2 * k2 > columns ? -1 : 1;
    int start = Math.min(k2, columns - k2) * rows * ComponentPair.COUNT;
    float[] u = column[0];
    float[] v = column[1];
    float[] w = column[2];
    for (int i = 0; i < 2 * rows; i++) {
      int at = start + (i >> 1) * ComponentPair.COUNT;
      float uw = matrices[at + 3];
      float uv = matrices[at + 4];
      float vw = matrices[at + 5];
      float a = noise[3 * i];
      float b = noise[3 * i + 1];
      float c = noise[3 * i + 2];
      u[i] = matrices[at] * a + uv * b + uw * c;
      v[i] = mirror * (uv * a + matrices[at + 1] * b + vw * c);
      w[i] = uw * a + vw * b + matrices[at + 2] * c;
    }
  }
}
