package org.windtck.engine.internal.turbulence.summary;

/** The mean vector and covariance matrix of the wind at one point, in m/s and m²/s². */
record Moments(double[] mean, double[][] covariance) {

  /** Returns a variance, which rounding cannot make negative. */
  double variance(int component) {
    return Math.max(0, covariance[component][component]);
  }

  /**
   * Returns the unit vectors along the mean wind, to its left and above it (double rotation). Wind
   * with hardly any mean has no direction, and keeps its axes.
   */
  double[][] windAxes() {
    if (mean.length == 1) {
      return new double[][] {{1}};
    }
    double level = Math.hypot(mean[0], mean[1]);
    if (!(level > 0.5 * Math.sqrt(variance(0)))) {
      return new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    }
    double speed = Math.hypot(level, mean[2]);
    double cosYaw = mean[0] / level;
    double sinYaw = mean[1] / level;
    double cosTilt = level / speed;
    double sinTilt = mean[2] / speed;
    return new double[][] {
      {cosYaw * cosTilt, sinYaw * cosTilt, sinTilt},
      {-sinYaw, cosYaw, 0},
      {-cosYaw * sinTilt, -sinYaw * sinTilt, cosTilt}
    };
  }

  /** Returns the moments in the axes of the mean wind. */
  Moments inWindAxes() {
    double[][] axes = windAxes();
    int size = mean.length;
    Moments turned = new Moments(new double[size], new double[size][size]);
    for (int i = 0; i < size; i++) {
      for (int k = 0; k < size; k++) {
        turned.mean[i] += axes[i][k] * mean[k];
        for (int j = 0; j < size; j++) {
          for (int l = 0; l < size; l++) {
            turned.covariance[i][j] += axes[i][k] * covariance[k][l] * axes[j][l];
          }
        }
      }
    }
    return turned;
  }
}
