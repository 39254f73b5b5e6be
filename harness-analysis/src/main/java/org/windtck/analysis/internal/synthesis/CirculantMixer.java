package org.windtck.analysis.internal.synthesis;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.windtck.analysis.internal.field.Lattice;
import org.windtck.analysis.internal.spectral.Fourier;
import org.windtck.analysis.internal.stats.Seeds;

/**
 * Mixes an even grid with exponential coherence by embedding it in a torus, whose coherence matrix
 * a Fourier transform diagonalises.
 *
 * <p>The coherence exp(−a r) is kept out to the grid's diagonal, or to where it is negligible, and
 * then falls to zero as a parabola over a further 2/a. This cut-off keeps it positive definite
 * (Gneiting, Ševčíková, Percival, Schlather and Jiang 2006). The torus is so large that no point
 * comes within the cut-off of another's image.
 */
final class CirculantMixer implements LineMixer {
  private static final double REACH = -Math.log(NEGLIGIBLE);

  /** Beyond this many cells on the first line, a Cholesky factor is the cheaper way. */
  private static final double MOST_CELLS = 1 << 23;

  private final Lattice grid;
  private final DoubleUnaryOperator decayAt;
  private final double duration;
  private final double dy;
  private final double dz;
  private final int endLine;
  private final FactorCache roots;

  CirculantMixer(Lattice grid, DoubleUnaryOperator decayAt, double duration, int lines) {
    this.grid = grid;
    this.decayAt = decayAt;
    this.duration = duration;
    this.dy = Lattice.spacing(grid.ys());
    this.dz = Lattice.spacing(grid.zs());
    double nearest = dy == 0 || dz == 0 ? Math.max(dy, dz) : Math.min(dy, dz);
    this.endLine =
        IntStream.range(1, lines)
            .filter(line -> decayAt.applyAsDouble(line / duration) * nearest > REACH)
            .findFirst()
            .orElse(lines);
    this.roots = new FactorCache(endLine, line -> eigenvalueRoots(torus(line)));
  }

  private record Torus(int columns, int rows, double decay, double kept, double support) {

    double coherence(double y, double z) {
      double distance = Math.sqrt(y * y + z * z);
      if (distance >= support) {
        return 0;
      }
      double taper = Math.min(1, (support - distance) / (support - kept));
      return Math.exp(-decay * Math.min(distance, kept)) * taper * taper;
    }
  }

  /** Says whether the largest torus is of a manageable size. */
  boolean isAffordable() {
    double support = diagonal() + 2 / decayAt.applyAsDouble(1 / duration);
    return cells(grid.ys().length, dy, support) * cells(grid.zs().length, dz, support)
        <= MOST_CELLS;
  }

  @Override
  public int endLine() {
    return endLine;
  }

  @Override
  public double[] draw(int line, Amplitudes amplitudes, long seed) {
    Torus torus = torus(line);
    double[] root = roots.get(line);
    int width = torus.columns() / 2 + 1;
    int columns = grid.ys().length;
    double[] row = new double[2 * torus.columns()];
    double[][] keptColumns = new double[columns][2 * torus.rows()];
    Fourier alongRow = Fourier.of(torus.columns());
    for (int k = 0; k < torus.rows(); k++) {
      amplitudes.draw(Seeds.derive(seed, k), row, 0, row.length);
      int start = Math.min(k, torus.rows() - k) * width;
      for (int j = 0; j < torus.columns(); j++) {
        double scale = root[start + Math.min(j, torus.columns() - j)];
        row[2 * j] *= scale;
        row[2 * j + 1] *= scale;
      }
      alongRow.forwardComplex(row, 0);
      for (int j = 0; j < columns; j++) {
        keptColumns[j][2 * k] = row[2 * j];
        keptColumns[j][2 * k + 1] = row[2 * j + 1];
      }
    }
    double[] values = new double[2 * columns * grid.zs().length];
    Fourier alongColumn = Fourier.of(torus.rows());
    for (int j = 0; j < columns; j++) {
      alongColumn.forwardComplex(keptColumns[j], 0);
      for (int k = 0; k < grid.zs().length; k++) {
        int point = grid.indices()[k][j];
        values[2 * point] = keptColumns[j][2 * k];
        values[2 * point + 1] = keptColumns[j][2 * k + 1];
      }
    }
    return values;
  }

  private double diagonal() {
    return Math.hypot(dy * (grid.ys().length - 1), dz * (grid.zs().length - 1));
  }

  private Torus torus(int line) {
    double decay = decayAt.applyAsDouble(line / duration);
    double kept = Math.min(diagonal(), REACH / decay);
    double support = kept + 2 / decay;
    return new Torus(
        Fourier.quickLength((int) cells(grid.ys().length, dy, support)),
        Fourier.quickLength((int) cells(grid.zs().length, dz, support)),
        decay,
        kept,
        support);
  }

  private static double cells(int count, double spacing, double support) {
    return count == 1 ? 1 : count - 1 + Math.ceil(support / spacing);
  }

  /** Returns one quadrant, row by row; the torus's coherence is even along both axes. */
  private double[] eigenvalueRoots(Torus torus) {
    int width = torus.columns() / 2 + 1;
    int height = torus.rows() / 2 + 1;
    double[][] rows = new double[height][];
    for (int k = 0; k < height; k++) {
      double[] half = new double[width];
      for (int j = 0; j < width; j++) {
        half[j] = withImages(torus, j, k);
      }
      rows[k] = evenTransform(half, torus.columns());
    }
    double[] root = new double[width * height];
    double[] column = new double[height];
    double cells = (double) torus.columns() * torus.rows();
    for (int j = 0; j < width; j++) {
      for (int k = 0; k < height; k++) {
        column[k] = rows[k][2 * j];
      }
      double[] eigenvalues = evenTransform(column, torus.rows());
      for (int k = 0; k < height; k++) {
        root[k * width + j] = Math.sqrt(Math.max(0, eigenvalues[2 * k]) / cells);
      }
    }
    return root;
  }

  private double withImages(Torus torus, int j, int k) {
    double sum = 0;
    for (int imageY = 0; imageY < Math.min(2, torus.columns()); imageY++) {
      for (int imageZ = 0; imageZ < Math.min(2, torus.rows()); imageZ++) {
        sum +=
            torus.coherence((j - imageY * torus.columns()) * dy, (k - imageZ * torus.rows()) * dz);
      }
    }
    return sum;
  }

  private static double[] evenTransform(double[] half, int length) {
    Fourier fourier = Fourier.of(length);
    double[] buffer = new double[Fourier.bufferLength(length)];
    for (int i = 0; i < length; i++) {
      buffer[i] = half[Math.min(i, length - i)];
    }
    fourier.forward(buffer);
    return buffer;
  }
}
