package org.windtck.analysis.internal.site;

/**
 * Measured and modelled turbulence intensity, as fractions, at one mast for one direction.
 *
 * @param weight the direction's count or frequency at this mast, above zero
 */
public record Comparison(
    String mast, double direction, double weight, double measured, double modelled) {

  /** Checks that the values can be averaged. */
  public Comparison {
    if (!(weight > 0) || !Double.isFinite(weight + measured + modelled)) {
      throw new IllegalArgumentException(
          mast + " at " + direction + "° needs finite values and a positive weight");
    }
  }

  /** Returns modelled minus measured. */
  public double error() {
    return modelled - measured;
  }
}
