package org.windtck.analysis.internal.stats;

/**
 * Derives unrelated seeds from one, so that parallel work draws the same numbers as serial work.
 */
public final class Seeds {
  private Seeds() {}

  /** Returns the seed of a part of the work. Neighbouring inputs give unrelated results. */
  public static long derive(long seed, long part) {
    return mix(mix(seed) + part);
  }

  /** The output function of SplitMix64 (Steele, Lea and Flood 2014). */
  private static long mix(long value) {
    long z = value + 0x9e3779b97f4a7c15L;
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
