package org.windtck.mann.internal;

import org.windtck.analysis.internal.mann.ComponentPair;

/** The dimensionless cross-spectra that a box's factors give on average. */
final class Expected {
  private Expected() {}

  /** Returns [pair][real, imaginary] for one plane and a separation in nodes. */
  static double[][] crossSpectra(MannBox box, int plane, int lateralLag, int verticalLag) {
    OctaveFactors factors =
        box.factors().stream().filter(f -> plane <= f.octave().last()).findFirst().orElseThrow();
    float[] roots = new float[factors.size()];
    factors.interpolate(plane, roots);
    int columns = factors.octave().lateral().cells();
    int rows = factors.octave().vertical().cells();
    int[][] entry = {{0, 4, 3}, {4, 1, 5}, {3, 5, 2}};
    double[][] sums = new double[ComponentPair.COUNT][2];
    ComponentPair[] pairs = ComponentPair.values();
    for (int a = 0; a < columns; a++) {
      for (int b = 0; b < rows; b++) {
        int at = (Math.min(a, columns - a) * rows + b) * ComponentPair.COUNT;
        double phase =
            2 * Math.PI * ((double) a * lateralLag / columns + (double) b * verticalLag / rows);
        double cos = Math.cos(phase);
        double sin = Math.sin(phase);
        for (ComponentPair pair : pairs) {
          double product = 0;
          for (int k = 0; k < 3; k++) {
            product +=
                roots[at + entry[pair.first().ordinal()][k]]
                    * (double) roots[at + entry[pair.second().ordinal()][k]];
          }
          product *= pair.isOdd() && 2 * a > columns ? -1 : 1;
          sums[pair.ordinal()][0] += product * cos;
          sums[pair.ordinal()][1] += product * sin;
        }
      }
    }
    return sums;
  }
}
