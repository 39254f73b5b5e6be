package org.windtck.analysis.internal.extremes;

import java.util.List;

/**
 * Moves a speed over flat ground to another height and roughness under the same geostrophic wind
 * (section 2.5). In neutral air U = (u★/κ) ln(z/z₀) and G = (u★/κ) √((ln(u★/(f z₀)) − A)² + B²).
 *
 * @param latitude degrees; it plays no part, and may be NaN, where the roughness stays the same
 */
public record DragLaw(Exposure from, Exposure to, double latitude) {
  // The paper gives no constants; these are the wind atlas method's.
  private static final double KARMAN = 0.4;
  private static final double A = 1.8;
  private static final double B = 4.5;

  /** The earth's rotation in rad/s. */
  private static final double ROTATION = 7.2921e-5;

  /** Each step cuts the error to a ninth or less. */
  private static final int STEPS = 20;

  /** A height above ground and the roughness length upwind, both in m. */
  public record Exposure(double height, double roughnessLength) {
    private double speedPerFriction() {
      return Math.log(height / roughnessLength) / KARMAN;
    }
  }

  /** Returns the speed in m/s at the new place. */
  public double speed(double measured) {
    return movedFriction(measured / from.speedPerFriction()) * to.speedPerFriction();
  }

  /** Moves a level, and its standard error by the slope of {@link #speed} there. */
  public ReturnLevel level(ReturnLevel measured) {
    double step = 1e-4;
    double slope = (speed(measured.level() + step) - speed(measured.level() - step)) / (2 * step);
    return new ReturnLevel(measured.years(), speed(measured.level()), slope * measured.sigma());
  }

  /** Returns a fit whose storms and levels are those at the new place. */
  public ExtremeFit fit(ExtremeFit measured) {
    List<Storm> moved =
        measured.storms().stream()
            .map(storm -> new Storm(storm.time(), speed(storm.speed())))
            .toList();
    return new ExtremeFit() {
      @Override
      public List<Storm> storms() {
        return moved;
      }

      @Override
      public ReturnLevel level(double years) {
        return DragLaw.this.level(measured.level(years));
      }

      @Override
      public double plottingPeriod(int index) {
        return measured.plottingPeriod(index);
      }
    };
  }

  /** Says whether the roughness changes, so that the latitude counts. */
  public boolean changesRoughness() {
    return from.roughnessLength() != to.roughnessLength();
  }

  private double movedFriction(double friction) {
    if (!changesRoughness() || friction <= 0) {
      return friction;
    }
    double geostrophic = friction * geostrophicPerFriction(friction, from);
    double moved = friction;
    for (int i = 0; i < STEPS; i++) {
      moved = geostrophic / geostrophicPerFriction(moved, to);
    }
    return moved;
  }

  private double geostrophicPerFriction(double friction, Exposure over) {
    double coriolis = 2 * ROTATION * Math.abs(Math.sin(Math.toRadians(latitude)));
    return Math.hypot(Math.log(friction / (coriolis * over.roughnessLength())) - A, B) / KARMAN;
  }
}
