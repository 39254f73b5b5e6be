package org.windtck.mann.internal;

/**
 * How the tensor is averaged around each wavenumber of the box. A kernel in wavenumber is a window
 * on the covariances. Each window here sums to 1 with its periodic images, so no variance is lost.
 */
enum Integration {
  /**
   * Mann (1998): the sinc² kernel at low wavenumbers. Its window is a triangle, which draws a
   * coherence towards that of the wrapped separation by the share lag/period.
   */
  SINC_SQUARED,

  /** The same with that first-order error removed: the triangle is rounded into a raised cosine. */
  CORRECTED;

  /**
   * Returns the window at a lag from 0 to {@code cells - 1}.
   *
   * @param sufficiency the padding as a share of the distance over which the wind is coherent, at
   *     most 1
   */
  double window(int lag, int nodes, int cells, double sufficiency) {
    boolean triangle = this == SINC_SQUARED && sufficiency < 1;
    // A flat top keeps the grid's own lags exact, but it makes spectra negative where the wind is
    // coherent across the padding. So it grows in as the padding becomes sufficient.
    double flat = triangle ? 0 : sufficiency * sufficiency * Math.min(nodes - 1, cells - nodes);
    double ramp = Math.max(0, Math.min(1, (cells - flat - lag) / (cells - 2 * flat)));
    return triangle ? ramp : (1 - Math.cos(Math.PI * ramp)) / 2;
  }
}
