package org.windtck.analysis.internal.synthesis;

import java.util.List;
import org.windtck.analysis.internal.model.WindModel;
import org.windtck.api.Component;
import org.windtck.api.Point;

/** Mixes any points by the Cholesky factor of their coherence matrix; the cost is cubic in them. */
final class CholeskyMixer implements LineMixer {
  private final WindModel model;
  private final Component component;
  private final List<Point> points;
  private final double duration;
  private final int endLine;
  private final FactorCache factors;

  CholeskyMixer(
      WindModel model, Component component, List<Point> points, double duration, int lines) {
    this.model = model;
    this.component = component;
    this.points = points;
    this.duration = duration;
    // Coherence dies away with frequency, so bisection finds where it has become negligible.
    int coherent = 0;
    int end = lines;
    while (end - coherent > 1) {
      int middle = (coherent + end) / 2;
      if (isCoherent(middle)) {
        coherent = middle;
      } else {
        end = middle;
      }
    }
    this.endLine = end;
    this.factors = new FactorCache(end, this::factorise);
  }

  @Override
  public int endLine() {
    return endLine;
  }

  @Override
  public double[] draw(int line, Amplitudes amplitudes, long seed) {
    double[] factor = factors.get(line);
    double[] values = new double[2 * points.size()];
    amplitudes.draw(seed, values, 0, values.length);
    // From the last row up, each row reads only values that are not yet replaced.
    for (int row = points.size() - 1; row >= 0; row--) {
      int start = rowStart(row);
      double real = 0;
      double imaginary = 0;
      for (int column = 0; column <= row; column++) {
        real += factor[start + column] * values[2 * column];
        imaginary += factor[start + column] * values[2 * column + 1];
      }
      values[2 * row] = real;
      values[2 * row + 1] = imaginary;
    }
    return values;
  }

  private boolean isCoherent(int line) {
    for (int row = 1; row < points.size(); row++) {
      for (int column = 0; column < row; column++) {
        if (Math.abs(coherence(line, row, column)) >= NEGLIGIBLE) {
          return true;
        }
      }
    }
    return false;
  }

  private double coherence(int line, int first, int second) {
    double dy = points.get(first).y() - points.get(second).y();
    double dz = points.get(first).z() - points.get(second).z();
    return dy == 0 && dz == 0 ? 1 : model.coherence(component, line / duration, dy, dz);
  }

  /** Commons Math's decomposition refuses the singular matrices that coincident points give. */
  private double[] factorise(int line) {
    double[] factor = new double[rowStart(points.size())];
    for (int row = 0; row < points.size(); row++) {
      int start = rowStart(row);
      for (int column = 0; column <= row; column++) {
        int other = rowStart(column);
        double rest = coherence(line, row, column);
        for (int k = 0; k < column; k++) {
          rest -= factor[start + k] * factor[other + k];
        }
        if (column == row) {
          factor[start + row] = rest > 1e-12 ? Math.sqrt(rest) : 0;
        } else if (factor[other + column] > 0) {
          factor[start + column] = rest / factor[other + column];
        }
      }
    }
    return factor;
  }

  private static int rowStart(int row) {
    return Math.toIntExact((long) row * (row + 1) / 2);
  }
}
