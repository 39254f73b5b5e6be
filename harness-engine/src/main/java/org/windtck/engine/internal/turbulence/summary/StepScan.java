package org.windtck.engine.internal.turbulence.summary;

import java.util.ArrayList;
import java.util.List;

/**
 * Follows one component at every point from step to step. Such changes have next to no sampling
 * noise, so a single record shows a point or a stretch of time that is unlike the rest.
 */
final class StepScan {
  /**
   * The squared changes by stretch of time and point; the last stretches may lie after the record.
   */
  final List<double[]> stretches = new ArrayList<>();

  /**
   * For each point its largest squared change, the step at which that ends, and the values around
   * it.
   */
  final double[] largest;

  final int[] largestAt;
  final double[] before;
  final double[] after;

  /** For each point the most samples in a row that are equal, and the step at which they end. */
  final int[] longestFlat;

  final int[] flatEnd;
  long flatSteps;

  private final int[] flatStart;
  private final int[] lastFlat;
  private final double[] previous;
  private double[] squares;

  StepScan(double[] firstFrame) {
    int points = firstFrame.length;
    previous = firstFrame.clone();
    squares = new double[points];
    largest = new double[points];
    largestAt = new int[points];
    before = new double[points];
    after = new double[points];
    longestFlat = new int[points];
    flatEnd = new int[points];
    flatStart = new int[points];
    lastFlat = new int[points];
  }

  /** Takes a frame after the first. */
  void take(double[] values, int step) {
    double[] last = previous;
    double[] sums = squares;
    double[] most = largest;
    for (int point = 0; point < values.length; point++) {
      double change = values[point] - last[point];
      double square = change * change;
      sums[point] += square;
      if (square > most[point] || square == 0) {
        note(point, step, square, values[point]);
      }
    }
    System.arraycopy(values, 0, last, 0, values.length);
  }

  private void note(int point, int step, double square, double value) {
    if (square > 0) {
      largest[point] = square;
      largestAt[point] = step;
      before[point] = previous[point];
      after[point] = value;
      return;
    }
    flatSteps++;
    if (lastFlat[point] != step - 1) {
      flatStart[point] = step - 1;
    }
    lastFlat[point] = step;
    if (step - flatStart[point] >= longestFlat[point]) {
      longestFlat[point] = step - flatStart[point] + 1;
      flatEnd[point] = step;
    }
  }

  /** Ends a stretch that had so many changes, and keeps their mean squares. */
  void endStretch(int changes) {
    for (int point = 0; point < squares.length; point++) {
      squares[point] /= Math.max(1, changes);
    }
    stretches.add(squares);
    squares = new double[squares.length];
  }
}
