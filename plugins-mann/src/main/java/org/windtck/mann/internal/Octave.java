package org.windtck.mann.internal;

import java.util.stream.IntStream;

/**
 * Up to an octave of the box's planes of constant k₁, which share their padding. Plane n has k₁ =
 * 2πn/(UT).
 *
 * @param first the lowest plane
 * @param last the highest plane
 */
record Octave(int first, int last, PaddedAxis lateral, PaddedAxis vertical) {
  /** Interpolating factors over this ratio of k₁ changes a spectrum by about 0.2 %. */
  private static final double KNOT_RATIO = 1.08;

  /** Returns the planes whose factors are computed; those between are interpolated. */
  int[] knots() {
    IntStream below =
        IntStream.iterate(first, n -> n < last, n -> Math.max(n + 1, (int) (n * KNOT_RATIO)));
    return IntStream.concat(below, IntStream.of(last)).toArray();
  }

  /** Returns the number of wavenumbers in a plane. */
  long cells() {
    return (long) lateral.cells() * vertical.cells();
  }

  /** Returns the number of k₂ ≥ 0. The factors for k₂ &lt; 0 differ only in the sign of v. */
  int storedColumns() {
    return lateral.cells() / 2 + 1;
  }
}
