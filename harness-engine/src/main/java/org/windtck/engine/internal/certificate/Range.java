package org.windtck.engine.internal.certificate;

/** A closed range of numbers. An infinite end means that there is no bound on that side. */
public record Range(double low, double high) {

  /** Returns the range that holds one value. */
  public static Range at(double value) {
    return new Range(value, value);
  }

  /** Says whether a value lies inside. */
  public boolean contains(double value) {
    return low <= value && value <= high;
  }

  /** Says whether another range lies wholly inside. */
  public boolean contains(Range other) {
    return low <= other.low && other.high <= high;
  }

  /** Says whether the two ranges share no value. */
  public boolean excludes(Range other) {
    return other.high < low || other.low > high;
  }

  /** Returns the value inside that is closest to the given one. */
  public double nearest(double value) {
    return Math.max(low, Math.min(high, value));
  }
}
