package org.windtck.analysis.internal.synthesis;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.windtck.analysis.internal.field.Lattice;
import org.windtck.analysis.internal.model.WindModel;
import org.windtck.analysis.internal.spectral.Fourier;
import org.windtck.api.Component;
import org.windtck.api.Point;

/**
 * Mixes u for a coherence that changes with height, and that no wind can have exactly: NPD's matrix
 * is not positive definite on fine grids. Negative eigenvalues are set to zero, and each point is
 * scaled back to its variance.
 *
 * <p>The rows of a large grid are closed into rings, which leaves one small matrix, of the rows
 * against each other, for each wavenumber round the ring. Other points are rings of one.
 */
final class RepairingMixer implements LineMixer {
  /** Lines within this factor share their matrices, which moves a coherence by at most 0.003. */
  private static final double RUNG = 1.015;

  private final WindModel model;
  private final List<Point> points;
  private final double duration;
  private final int lines;
  private final int[][] rings;
  private final int places;
  private final double spacing;
  private final FactorCache factors;

  /** Spares the lines of a rung their own factors where the cache is full. */
  private final Map<Thread, Rung> latest = Collections.synchronizedMap(new WeakHashMap<>());

  private record Rung(int number, double[] factors) {}

  RepairingMixer(
      WindModel model, List<Point> points, Optional<Lattice> grid, double duration, int lines) {
    this.model = model;
    this.points = points;
    this.duration = duration;
    this.lines = lines;
    rings =
        grid.map(Lattice::indices)
            .orElseGet(
                () ->
                    IntStream.range(0, points.size())
                        .mapToObj(point -> new int[] {point})
                        .toArray(int[][]::new));
    places = Fourier.quickLength(2 * (rings[0].length - 1));
    spacing = grid.map(even -> Lattice.spacing(even.ys())).orElse(0.0);
    factors = new FactorCache(rungOf(lines) + 1, this::factorise);
  }

  private static int rungOf(int line) {
    return (int) Math.round(Math.log(line) / Math.log(RUNG));
  }

  @Override
  public int endLine() {
    return lines;
  }

  @Override
  public double[] draw(int line, Amplitudes amplitudes, long seed) {
    double[] factor = factorsOf(rungOf(line));
    int count = rings.length;
    double[] noise = new double[2 * count * places];
    amplitudes.draw(seed, noise, 0, noise.length);
    double[] values = new double[2 * points.size()];
    double[] ring = new double[2 * places];
    for (int row = 0; row < count; row++) {
      for (int wave = 0; wave < places; wave++) {
        int start = (Math.min(wave, places - wave) * count + row) * count;
        double real = 0;
        double imaginary = 0;
        for (int k = 0; k < count; k++) {
          real += factor[start + k] * noise[2 * (wave * count + k)];
          imaginary += factor[start + k] * noise[2 * (wave * count + k) + 1];
        }
        ring[2 * wave] = real;
        ring[2 * wave + 1] = imaginary;
      }
      Fourier.of(places).forwardComplex(ring, 0);
      for (int column = 0; column < rings[row].length; column++) {
        System.arraycopy(ring, 2 * column, values, 2 * rings[row][column], 2);
      }
    }
    return values;
  }

  private double[] factorsOf(int number) {
    Rung rung = latest.get(Thread.currentThread());
    if (rung == null || rung.number() != number) {
      rung = new Rung(number, factors.get(number));
      latest.put(Thread.currentThread(), rung);
    }
    return rung.factors();
  }

  /** Returns the root of each wavenumber's matrix, one after another. */
  private double[] factorise(int rung) {
    int count = rings.length;
    double[][][] matrices = matrices(Math.pow(RUNG, rung) / duration);
    double[] all = new double[matrices.length * count * count];
    double[] variances = new double[count];
    for (int wave = 0; wave < matrices.length; wave++) {
      double[][] root = root(MatrixUtils.createRealMatrix(matrices[wave])).getData();
      for (int row = 0; row < count; row++) {
        System.arraycopy(root[row], 0, all, (wave * count + row) * count, count);
        variances[row] += (wave == 0 || 2 * wave == places ? 1 : 2) * StatUtils.sumSq(root[row]);
      }
    }
    Arrays.setAll(all, i -> all[i] / Math.sqrt(variances[i / count % count]));
    return all;
  }

  private double[][][] matrices(double frequency) {
    double[][][] matrices = new double[places / 2 + 1][rings.length][rings.length];
    double[] round = new double[Fourier.bufferLength(places)];
    for (int row = 0; row < rings.length; row++) {
      for (int other = 0; other <= row; other++) {
        Point first = points.get(rings[row][0]);
        Point second = points.get(rings[other][0]);
        WindModel pair = model.between(first, second);
        for (int place = 0; place < places; place++) {
          double dy = first.y() - second.y() + spacing * Math.min(place, places - place);
          round[place] = pair.coherence(Component.U, frequency, dy, first.z() - second.z());
        }
        Fourier.of(places).forward(round);
        for (int wave = 0; wave < matrices.length; wave++) {
          matrices[wave][row][other] = round[2 * wave];
          matrices[wave][other][row] = round[2 * wave];
        }
      }
    }
    return matrices;
  }

  private static RealMatrix root(RealMatrix matrix) {
    try {
      return new CholeskyDecomposition(matrix).getL();
    } catch (NonPositiveDefiniteMatrixException needsRepair) {
      EigenDecomposition eigen = new EigenDecomposition(matrix);
      return eigen
          .getV()
          .multiply(
              MatrixUtils.createRealDiagonalMatrix(
                  Arrays.stream(eigen.getRealEigenvalues())
                      .map(value -> Math.sqrt(Math.max(0, value)))
                      .toArray()));
    }
  }
}
